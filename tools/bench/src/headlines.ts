// The README's table. Each line repeats a whole program, or a kind of work, from docs/performance.md.
import { markdownTable } from "../../checks/src/markdown.js";
import { type Group, type Outcome, typicalRatio } from "./outcomes.js";
import { ratioText } from "./report.js";

/** What the README calls the work, the program or the kind that it is, and the peer. */
export const HEADLINES = [
  ["small fractions", "small fractions", "Fraction.js"],
  ["invoices, from text to text", "100 invoices of 10 lines, from text to text", "big.js"],
  [
    "a pricing rule on 100,000 rows",
    "check a pricing rule, list its variables and price 100,000 rows",
    "mathjs on BigNumber",
  ],
  ["functions to 34, 100 and 1,000 digits", "many digits", "decimal.js"],
  ["random numbers", "random numbers", "pure-rand"],
  ["complex arithmetic", "complex arithmetic", "Complex.js"],
  ["complex functions", "complex functions", "Complex.js"],
  ["real functions", "real functions", "Math"],
] as const;

export function headlineTable(programs: Outcome[], groups: Group[], engines: string[]): string {
  const rows = HEADLINES.map(([label, source, peer]) => {
    const program = programs.find((one) => one.work === source && one.peer === peer);
    const group: Group | undefined = program
      ? [program]
      : groups.find(([one]) => one.kind === source && one.peer === peer);
    if (!group) throw new Error(`The README needs ${source} beside ${peer}`);
    return [label, peer, ...engines.map((_, index) => ratioText(typicalRatio(group, index)))];
  });
  return markdownTable(["work", "compared with", ...engines], rows);
}
