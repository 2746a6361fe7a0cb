// Argument checks. Each takes the procedure and the argument's position, and returns the argument.

import { ROUNDING_MODES, type RoundingMode } from "../integer/rounding.js";
import {
  isExactRational,
  isNumber,
  isRecnum,
  isRecord,
  isWhole,
  withoutZeroImag,
} from "../kinds/brand.js";
import type { ExactRational, Real, SchemeNumber } from "../kinds/types.js";
import { AN_EXACT_INTEGER, AN_EXACT_RATIONAL, badRange, wrongType } from "./signal.js";

/**
 * The key of the fewest and the most arguments of a function. One that overlooks extra ones, for the
 * sake of `map`, has it so that a formula can still refuse them.
 */
export const ARITY: unique symbol = /* @__PURE__ */ Symbol.for("numtower.arity");

/** Refuses extra arguments, which is how an index from `map` or `reduce` gives itself away. */
export function checkArity(procedure: string, count: number, most: number): void {
  if (count > most) refuseArity(procedure, count, most);
}

// Apart from the test, so that the test is small enough for engines to inline everywhere.
function refuseArity(procedure: string, count: number, most: number): never {
  throw wrongType(
    procedure,
    0,
    BigInt(count),
    `at most ${most} arguments`,
    "for map or reduce, use an arrow",
  );
}

export function checkNumber(procedure: string, position: number, value: unknown): SchemeNumber {
  if (typeof value === "number" || isExactRational(value) || isRecnum(value)) return value;
  throw wrongType(procedure, position, value, "a number");
}

/** A recnum whose imaginary part is an inexact zero counts as its real part. */
export function checkReal(procedure: string, position: number, value: unknown): Real {
  if (typeof value === "number" || isExactRational(value)) return value;
  const real = withoutZeroImag(value);
  if (typeof real === "number") return real;
  throw wrongType(procedure, position, value, "a real number");
}

export function checkExact(procedure: string, position: number, value: unknown): ExactRational {
  if (isExactRational(value)) return value;
  const hint =
    "write 3n, ratio(1, 3) or exactDecimal(0.1), which is in numtower and @numtower/rational";
  throw wrongType(procedure, position, value, AN_EXACT_RATIONAL, hint);
}

export function checkBigint(procedure: string, position: number, value: unknown): bigint {
  if (typeof value === "bigint") return value;
  const hint = Number.isSafeInteger(value) ? `write ${value}n` : undefined;
  throw wrongType(procedure, position, value, AN_EXACT_INTEGER, hint);
}

/** A radix, width or count of digits. These may be written as either kind of integer. */
export function checkCount(
  procedure: string,
  position: number,
  value: unknown,
  noun: string,
  least: number,
  most = Infinity,
): number {
  const isInteger = isWhole(value);
  const count = isInteger ? Number(value) : NaN;
  if (count >= least && count <= most) return count;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  const expected = `${noun}, an integer ${range}`;
  throw (isInteger ? badRange : wrongType)(procedure, position, value, expected);
}

export function checkChoice<const Choice>(
  procedure: string,
  position: number,
  value: unknown,
  noun: string,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const expected = `${noun} to be ${choices.map((choice) => JSON.stringify(choice)).join(" or ")}`;
  const signal = typeof value === typeof choices[0] ? badRange : wrongType;
  throw signal(procedure, position, value, expected);
}

/** An option that is on or off, and off by default. */
export function checkFlag(
  procedure: string,
  position: number,
  value: unknown,
  name: string,
): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  return checkChoice(procedure, position, value, name, [true, false]);
}

/** An options object, or nothing. A misspelt option is refused, so it cannot be ignored. */
export function checkOptions<const Key extends string>(
  procedure: string,
  position: number,
  value: unknown,
  keys: readonly Key[],
): { readonly [key in Key]?: unknown } {
  if (value === undefined) return {};
  if (!isRecord(value) || isNumber(value)) {
    throw wrongType(procedure, position, value, "an options object");
  }
  for (const key in value) checkChoice(procedure, position, key, "an option", keys);
  return value as object;
}

export function checkFunction(procedure: string, position: number, value: unknown): void {
  if (typeof value !== "function") throw wrongType(procedure, position, value, "a function");
}

/** A rounding mode, `halfExpand` by default as in `Intl.NumberFormat`. */
export function checkRoundingMode(
  procedure: string,
  position: number,
  value: unknown,
): RoundingMode {
  if (value === undefined) return "halfExpand";
  return checkChoice(procedure, position, value, "the rounding mode", ROUNDING_MODES);
}
