// Where Scheme's conventions differ from the TypeScript API's.
import { checkBigint, type SchemeNumber, wrongType } from "@numtower/core/internal";
import * as tower from "../index.js";
import type { Target } from "./bind.js";

type Division = (n: SchemeNumber, d: SchemeNumber) => readonly unknown[];

/** In Scheme a radix is an exact integer, never a flonum or an options object. */
function exactRadix(radix: unknown): bigint | undefined {
  return radix === undefined ? radix : checkBigint("radix", 2, radix);
}

export function numberToString(z: SchemeNumber, radix?: unknown): string {
  return tower.numberToString(z, exactRadix(radix));
}

export function stringToNumber(text: string, radix?: unknown): SchemeNumber | false {
  return tower.stringToNumber(text, exactRadix(radix)) ?? false;
}

/** One of the two values of a division. */
export function valueAt(index: 0 | 1, divide: Division) {
  return (n: SchemeNumber, d: SchemeNumber) => divide(n, d)[index];
}

/** A variable as a procedure: no argument reads it, and one sets it. */
export function variable<Value>(get: () => Value, set: (value: Value) => void) {
  return (...given: [] | [Value]) => (given.length === 0 ? get() : set(given[0]));
}

/**
 * The primitives do not check types, but a Scheme program must not meet the engine's own errors. So
 * here each operand must at least be of the right JavaScript type.
 */
export function typed(
  type: "bigint" | "number",
  primitives: Record<string, Target>,
): Record<string, Target> {
  const guard =
    (name: string, primitive: Target): Target =>
    (...operands) => {
      const index = operands.findIndex((operand) => typeof operand !== type);
      if (index < 0) return primitive(...operands);
      throw wrongType(
        name,
        index + 1,
        operands[index],
        type === "bigint" ? "a fixnum" : "a flonum",
      );
    };
  return Object.fromEntries(
    Object.entries(primitives).map(([name, primitive]) => [name, guard(name, primitive)]),
  );
}

export function ldexp(x: unknown, exponent: unknown): number {
  if (typeof x !== "number") throw wrongType("flo:ldexp", 1, x, "a flonum");
  return tower.flo.ldexp(x, checkBigint("flo:ldexp", 2, exponent));
}
