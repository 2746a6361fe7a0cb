// `npm run bench -- [--only PATTERN] [--engine NAMES] [--rounds N] [--minutes N] [--write]` times
// numtower beside its peers. docs/performance.md describes the options.
import { parseArgs } from "node:util";
import { allRows } from "./catalogue.js";
import { engineNames } from "./engines.js";
import { measure, type Plan } from "./measure.js";
import { outcomesOf } from "./outcomes.js";
import { compileScripts } from "./processes.js";
import { publish } from "./publish.js";
import { loadRecord } from "./records.js";
import { growthTable, memoryTable, shortTitle, startupTable, tablesByKind } from "./report.js";

const { values: options } = parseArgs({
  options: {
    only: { type: "string" },
    engine: { type: "string" },
    rounds: { type: "string", default: "3" },
    minutes: { type: "string", default: "Infinity" },
    write: { type: "boolean", default: false },
  },
});
if (!/^\d+$/.test(options.rounds)) throw new Error("--rounds needs a whole number");
if (!(Number(options.minutes) > 0)) throw new Error("--minutes needs a positive number");

const isChosen = (name: string) => new RegExp(options.only ?? "").test(name);

const rows = await allRows();
const plan: Plan = {
  engines: engineNames(options.engine ?? (options.write ? "all" : "node")),
  rows: rows.filter(({ name, kind }) => isChosen(name) || isChosen(kind)),
  memory: isChosen("memory"),
  growth: isChosen("growth"),
  startup: isChosen("startup"),
  rounds: Number(options.rounds),
  minutes: Number(options.minutes),
};
compileScripts();
await measure(plan);

const records = plan.engines.map(loadRecord);
const tables = [
  tablesByKind(outcomesOf(plan.rows, records), records.map(shortTitle)),
  ...(plan.memory ? records.map(memoryTable) : []),
  ...(plan.growth ? records.map(growthTable) : []),
  plan.startup ? startupTable(records) : "",
];
console.log(tables.filter(Boolean).join("\n\n") || "No row matches.");

if (options.write) publish(rows);
