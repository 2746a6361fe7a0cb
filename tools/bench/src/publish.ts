// Puts the kept figures into the docs.
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { replaceSection } from "../../checks/src/markdown.js";
import { chart } from "./chart.js";
import { PUBLISHED } from "./engines.js";
import { headlineTable } from "./headlines.js";
import { groupsOf, outcomesOf } from "./outcomes.js";
import { type EngineRecord, loadRecord } from "./records.js";
import {
  growthTable,
  memoryTable,
  rowTable,
  shortTitle,
  startupTable,
  summaryTable,
  tablesByKind,
} from "./report.js";
import type { Row } from "./row.js";

/** Such as `Bun 1.2.3 (rounds: 1 to 2)`. */
function described({ title, rows: measured }: EngineRecord, rows: Row[]): string {
  const counts = rows.map(({ name }) => measured[name]?.rounds ?? 0).filter(Boolean);
  const range = new Set([Math.min(...counts), Math.max(...counts)]);
  return `${title} (${counts.length > 0 ? `rounds: ${[...range].join(" to ")}` : "not run"})`;
}

export function publish(rows: Row[]): void {
  const records = PUBLISHED.map(loadRecord);
  const headline = loadRecord(PUBLISHED[0]);
  const missing = rows.filter(({ name }) => !headline.rows[name]).map(({ name }) => name);
  for (const part of ["memory", "growth", "startup"] as const)
    if (!headline[part]) missing.push(part);
  if (missing.length > 0)
    throw new Error(
      `--write needs a whole run first: ${missing.length} rows have no figure in the LTS, such as ${missing[0]}`,
    );

  const engines = records.map(shortTitle);
  const outcomes = outcomesOf(rows, records);
  const programs = outcomes.filter(({ kind }) => kind === "whole programs");
  const groups = groupsOf(outcomes.filter((outcome) => !programs.includes(outcome)));
  const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, ${process.platform}`;
  const sections = {
    programs: rowTable(programs, engines),
    kinds: summaryTable(groups, engines),
    memory: memoryTable(headline),
    growth: growthTable(headline),
    startup: startupTable(records),
    machine: `Measured on ${machine}, in ${records.map((record) => described(record, rows)).join(", ")}.`,
  };
  for (const [name, content] of Object.entries(sections))
    replaceSection("docs/performance.md", name, content);
  replaceSection("docs/benchmarks.md", "rows", tablesByKind(outcomes, engines));
  replaceSection("README.md", "figures", headlineTable(programs, groups, engines));
  writeFileSync("docs/performance.svg", chart(groups, engines));
}
