// `pnpm accuracy [--points N] [--seed N] [--only LABEL] [--write]` compares the functions with MPFR and
// MPC, and fails if a result is misrounded or past its bound. `--only` takes a function, a kind of
// argument or a section. `--write` puts the tables into the docs.
import { parseArgs } from "node:util";
import { replaceSection } from "../../checks/src/markdown.js";
import { misrounded } from "./misrounded.js";
import { preciseDigits } from "./precise-digits.js";
import { preciseFormulas } from "./precise-formulas.js";
import type { Settings } from "./survey.js";
import { worstErrors } from "./worst-errors.js";

const { values: options } = parseArgs({
  options: {
    points: { type: "string", default: "100000" },
    seed: { type: "string", default: "1" },
    only: { type: "string", multiple: true },
    write: { type: "boolean", default: false },
  },
});

const SECTIONS = [
  { name: "misrounded", page: "docs/accuracy.md", survey: misrounded },
  { name: "worst-errors", page: "docs/accuracy.md", survey: worstErrors },
  { name: "precise", page: "docs/precise.md", survey: preciseDigits },
  { name: "formulas", page: "docs/accuracy.md", survey: preciseFormulas },
];

let passed = 0;
let failed = 0;
for (const { name, page, survey } of SECTIONS) {
  const isWhole = options.only?.includes(name) ?? true;
  const settings: Settings = {
    points: Number(options.points),
    seed: BigInt(options.seed),
    isChosen: (...labels) => isWhole || labels.some((label) => options.only?.includes(label)),
  };
  const { verdicts, report } = await survey(settings);
  if (verdicts.length === 0) continue;
  passed += verdicts.filter(Boolean).length;
  failed += verdicts.filter((verdict) => !verdict).length;
  const text = `${report} Seed ${options.seed}, Node ${process.versions.node}.`;
  console.log(`${text}\n`);
  if (options.write && isWhole) replaceSection(page, name, text);
}
if (passed + failed === 0)
  throw new Error(`No function, kind of argument or section is called ${options.only}`);
console.log(`accuracy: ${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
