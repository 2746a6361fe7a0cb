import { expect, test } from "vitest";
import { ROOT, readText } from "../../checks/src/workspace.js";
import { HEADLINES, headlineTable } from "../src/headlines.js";
import { inTime, runHeat } from "../src/heat.js";
import { groupsOf, outcomesOf } from "../src/outcomes.js";
import { rowTable, shortTitle, summaryTable } from "../src/report.js";

/** Runs one contender whose turns take these milliseconds, each of one operation. The last repeats. */
async function heatOf(...times) {
  let turns = 0;
  let isStopped = false;
  const next = async () => {
    const milliseconds = times[Math.min(turns, times.length) - 1];
    return turns === 0 ? [] : { milliseconds, nanoseconds: milliseconds };
  };
  const runner = {
    next,
    askForTurn: () => turns++,
    stop() {
      isStopped = true;
    },
  };
  const [{ nanoseconds }] = await runHeat([["file", "work", "name"]], () => runner);
  expect(isStopped).toBe(true);
  return { time: nanoseconds, turns };
}

test("neither a lull nor a pause sets a contender's time", async () => {
  expect((await heatOf(8, 4, 8, 90, 8)).time).toBe(8);
  expect((await heatOf(300, 5)).time).toBe(5);
});

test("a contender that speeds up late gets more turns, and a slow one fewer", async () => {
  expect(await heatOf(...Array(9).fill(10), 5)).toEqual({ time: 5, turns: 16 });
  expect(await heatOf(900)).toEqual({ time: 900, turns: 1 });
});

test("work that hangs is given up", async () => {
  await expect(inTime(new Promise(() => {}), 0.01)).rejects.toThrow("no answer");
});

test("the tables mark losses and failures, and name the engine of the worst row", () => {
  const rows = ["a", "b"].map((name) => ({
    name,
    kind: "money",
    contenders: { us: {}, them: {} },
  }));
  const ratioOf = (ratio) => ({ times: { us: 10, them: 10 * ratio } });
  const records = [
    { title: "Node 24.1.0", rows: { a: ratioOf(8), b: ratioOf(2) } },
    { title: "Bun 1.4.5", rows: { a: ratioOf(0.5), b: { times: {}, failure: "stopped" } } },
  ];
  const [outcomes, engines] = [outcomesOf(rows, records), records.map(shortTitle)];
  expect(rowTable(outcomes, engines).split("\n").slice(2)).toEqual([
    "| a | them | 8.0 (10 ns) | **0.50** (10 ns) |",
    "| b | them | 2.0 (10 ns) | failed |",
  ]);
  expect(summaryTable(groupsOf(outcomes), engines)).toContain(
    "| money | them | 4.0 | **0.50** | **0.50** in Bun 1.4: a |",
  );
});

test("the README's figures are those of the recorded run", () => {
  const cellsOf = (page) =>
    page
      .split("\n")
      .filter((line) => line.startsWith("| "))
      .map((line) => line.slice(2, -2).split(" | "));
  const recorded = cellsOf(readText(ROOT, "docs/performance.md"));
  const figuresOf = (work, peer) =>
    recorded
      .find((cells) => cells[0] === work && cells[1] === peer)
      .slice(2, 6)
      .map((cell) => cell.replace(/ \(.*/, ""));
  const [header, , ...rows] = cellsOf(readText(ROOT, "README.md").split(/<!-- .?figures -->/)[1]);
  expect(header.slice(2)).toEqual(figuresOf("work", "beside"));
  expect(rows).toEqual(
    HEADLINES.map(([label, work, peer]) => [label, peer, ...figuresOf(work, peer)]),
  );
});

test("a headline that has lost its rows is an error", () => {
  expect(() => headlineTable([], [], ["Node 24"])).toThrow("small fractions beside Fraction.js");
});
