// `npm run costliest [-- --only PATTERN] [--write]` searches for the formula that takes longest under the
// default budget. Every call is tried at a small budget, and the slowest of each function goes on to
// further rounds. The last is at the whole budget, in fresh processes.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { replaceSection } from "../../../checks/src/markdown.js";
import { type Candidate, candidates } from "./candidates.js";
import { type Cost, costOf } from "./measure.js";

const { values: options } = parseArgs({
  options: { only: { type: "string", default: "" }, write: { type: "boolean", default: false } },
});

const FINALISTS = 12;
const TRIES = 3;

/** The quickest of a few tries, since a busy machine only adds time. */
function leastOf(tries: number, measure: () => number): number {
  return Math.min(...Array.from({ length: tries }, measure));
}

function slowest(field: Candidate[], count: number, time: (one: Candidate) => number): Candidate[] {
  const timed = field.map((one) => ({ one, time: time(one) }));
  return timed
    .sort((a, b) => b.time - a.time)
    .slice(0, count)
    .map(({ one }) => one);
}

/** Time for each unit of budget. A long operand needs a larger budget before it can be built at all. */
function pace(one: Candidate, tries: number, share: number): number {
  const digits = Math.max(0, ...(one.term.match(/(?<=\^-?)\d+/g) ?? []).map(Number));
  const budget = Math.min(Math.max(share, digits / 200_000), 1);
  return leastOf(tries, () => costOf(one, budget, Math.ceil(4000 * budget)).running) / budget;
}

function inFreshProcess(one: Candidate): Cost {
  const script = fileURLToPath(new URL("measure.ts", import.meta.url));
  const run = (): Cost =>
    JSON.parse(
      execFileSync(process.execPath, [...process.execArgv, script], {
        input: JSON.stringify(one),
        encoding: "utf8",
      }),
    );
  return Array.from({ length: TRIES }, run).reduce((a, b) =>
    a.compiling + a.running <= b.compiling + b.running ? a : b,
  );
}

function search(field: Candidate[]): (readonly [Candidate, Cost])[] {
  const calls = field.filter((one) => one.text === undefined);
  const names = new Set(calls.map(({ term }) => term.split("(")[0]));
  const leaders = [...names].flatMap((name) => {
    const own = calls.filter(({ term }) => term.startsWith(`${name}(`));
    const quick = slowest(own, 4, (one) => pace(one, 1, 0.005));
    return slowest(quick, 1, (one) => pace(one, 2, 0.05));
  });
  const whole = (one: Candidate) =>
    leastOf(2, () => {
      const { compiling, running, printing } = costOf(one, 1);
      return compiling + running + printing;
    });
  const finalists = [
    ...slowest(leaders, FINALISTS / 2, whole),
    ...slowest(
      field.filter((one) => one.text !== undefined),
      FINALISTS / 2,
      whole,
    ),
  ];
  return finalists.map((one) => [one, inFreshProcess(one)] as const);
}

const field = candidates().filter(({ entry, term }) =>
  new RegExp(options.only).test(`${entry} ${term}`),
);
const lines = ["| the most found | in | of | formula |", "| --- | --- | --- | --- |"];
for (const entry of ["compile", "compilePrecise"]) {
  const results = search(field.filter((one) => one.entry === entry));
  for (const [{ term }, { outcome, ...figures }] of results) {
    const shown = Object.entries(figures).map(([name, figure]) => `${name} ${figure.toFixed(0)}`);
    console.error(`${entry} ${term}: ${shown.join(", ")}, ${outcome}`);
  }
  for (const figure of ["compiling", "running", "printing", "megabytes"] as const) {
    const [worst] = results.toSorted(([, a], [, b]) => b[figure] - a[figure]);
    if (!worst) continue;
    const [{ term, text }, cost] = worst;
    const [unit, what] = figure === "megabytes" ? ["MB", "memory"] : ["ms", figure];
    const formula = `\`${term}\`${text === undefined ? ", repeated" : ""}`;
    lines.push(`| ${cost[figure].toFixed(0)} ${unit} | \`${entry}\` | ${what} | ${formula} |`);
  }
}
const method = `${field.length.toLocaleString("en")} candidates, Node ${process.versions.node}.`;
const report = `${lines.join("\n")}\n\n${method}`;
console.log(report);
if (options.write) replaceSection("docs/performance.md", "costliest", report);
