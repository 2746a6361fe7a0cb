import { expect, test } from "vitest";
import { runNode } from "./run-node.js";

test.each([
  "expt(10n, 10n ** 12n)",
  "expt(3n, 2n ** 28n)",
  "expt(ratio(1, 3), -(10n ** 400n))",
  "expt(4n, ratio(10n ** 12n + 1n, 2n))",
  "expt(makeRectangular(1n, 2n), 10n ** 9n)",
  "arithmeticShift(1n, 2n ** 28n + 1n)",
  'stringToNumber("#e1e1000001")',
  'stringToNumber("#e1+1e-99999999999999999999i")',
  'stringToNumber("1".repeat(10_000_001))',
  'parseNumber("1e1000000000", { exact: true })',
  "numberToString(1n << 200_000_000n)",
  "numberToString(1n << 10_000_000n, 2)",
  "formatFixed(ratio(1, 3), 1e9)",
  "formatFixed(ratio(1n << 200_000_000n, 3n), 2)",
  "formatSignificant(1n, 10n ** 400n)",
  "formatRepeating(ratio(1, 3), { maxPeriod: 1e9 })",
  "formatRepeating(ratio(1n, 1n << 1_000_001n))",
  "formatMixed(1n << 200_000_000n)",
  "formatLatex(1n << 200_000_000n)",
  "formatLocale(1n << 200_000_000n)",
])("%s is refused under a heap of 256 MB", (request) => {
  const program = `Object.assign(globalThis, await import("numtower"));
    try { ${request}; } catch (error) { console.log(error.condition); }`;
  expect(runNode(program, ["--max-old-space-size=256"]).stdout).toBe(
    "implementation-restriction\n",
  );
});
