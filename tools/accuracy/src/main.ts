// `pnpm accuracy [--points N] [--seed N] [--only LABEL] [--write]` measures the worst errors against
// MPFR and MPC, and fails if one is past its bound. `--write` puts the table into the docs.
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { markdownTable, replaceSection } from "../../checks/src/markdown.js";
import { measure } from "./measure.js";
import { KINDS, ROWS, type Row } from "./rows.js";

const { values: options } = parseArgs({
  options: {
    points: { type: "string", default: "100000" },
    seed: { type: "string", default: "1" },
    only: { type: "string", multiple: true },
    write: { type: "boolean", default: false },
  },
});

const rows = ROWS.filter(
  ({ label, kind }) => options.only?.some((only) => only === label || only === kind) ?? true,
);
if (rows.length === 0) throw new Error(`No function or kind of argument is called ${options.only}`);
const errors = new Map<Row, number>();
let failed = 0;

async function work(queue: Iterable<Row>): Promise<void> {
  for (const row of queue) {
    const { error, line } = await measure(row, Number(options.points), BigInt(options.seed));
    errors.set(row, error);
    const isWithin = error <= row.bound;
    if (!isWithin) failed++;
    console.error(
      `${row.label}, ${row.kind}: ${error.toFixed(2)}${isWithin ? "" : ` is past ${row.bound} at ${line}`}`,
    );
  }
}

const queue = rows.values();
await Promise.all(Array.from({ length: availableParallelism() }, () => work(queue)));

function cell(label: string, kind: string): string {
  const row = rows.find((one) => one.label === label && one.kind === kind);
  return row ? (Math.ceil((errors.get(row) ?? NaN) * 100) / 100).toFixed(2) : "";
}

const labels = [...new Set(rows.map((row) => row.label))];
const table = markdownTable(
  ["function", ...KINDS],
  labels.map((label) => [label.replace(/^\S+/, "`$&`"), ...KINDS.map((kind) => cell(label, kind))]),
);
const method = `${Number(options.points).toLocaleString("en")} points in each cell, seed ${options.seed}, Node ${process.versions.node}.`;
console.log(`${table}\n\n${method}\n\naccuracy: ${rows.length - failed} passed, ${failed} failed`);
if (options.write) replaceSection("docs/accuracy.md", "worst-errors", `${table}\n\n${method}`);
process.exitCode = failed ? 1 : 0;
