// Errors from a running formula. The code that throws one does not know its place in the text, so
// `advice` adds that, and what to do about it.
import { bitLength, describe, isObject, isRatnum, isRecnum } from "@numtower/core/internal";
import { CLASSES, type Condition } from "./classes.js";

/** What `advice` needs to know beyond the reason. */
export type Trouble =
  | { readonly kind: "missing"; readonly scope: object }
  | { readonly kind: "given"; readonly value: unknown }
  /** The operand of this index is not known to be a fraction. */
  | { readonly kind: "irrational"; readonly operand: number };

/** Apart from the errors, so that a logged `cause` shows nothing of a scope. */
const troubles = /* @__PURE__ */ new WeakMap<object, Trouble>();

export function failure(condition: Condition, reason: string, trouble?: Trouble): Error {
  const error = Object.assign(new CLASSES[condition](reason), { reason });
  if (trouble) troubles.set(error, trouble);
  return error;
}

export function troubleOf(error: Error): Trouble | undefined {
  return troubles.get(error);
}

export const DIVISION_BY_ZERO = "division by zero";

export function divisionByZero(): Error {
  return failure("divide-by-zero", DIVISION_BY_ZERO);
}

/** For a `value` that the caller's program gave as `role`. */
export function notA(kind: string, role: string, value: unknown, condition?: Condition): Error {
  const reason = `expected ${clip(role)} to be ${kind}, got ${inPlainWords(value)}`;
  return failure(condition ?? "wrong-type-argument", reason, { kind: "given", value });
}

/** About 40 digits. */
const MOST_BITS_SHOWN = 133;

/** A value, described without the words of this library or of JavaScript. */
export function inPlainWords(value: unknown, decimalMark = "."): string {
  if (typeof value === "number")
    return `the inexact number ${String(value).replace(".", decimalMark)}`;
  if (typeof value === "bigint") {
    const bits = bitLength(value);
    return bits > MOST_BITS_SHOWN
      ? `${value < 0n ? "-" : ""}(a number of ${bits} bits)`
      : `${value}`;
  }
  if (isRatnum(value)) return `${inPlainWords(value.numerator)}/${inPlainWords(value.denominator)}`;
  if (isRecnum(value)) return "a complex number";
  return isObject(value) && !Array.isArray(value) ? "an object" : describe(value);
}

/** A name or token, cut to a length that fits a message. */
export function clip(text: string, longest = 40): string {
  return text.length > longest ? `${text.slice(0, longest)}...` : text;
}
