// Errors from a running formula. The code that throws one does not know its place in the text, so
// `advice` adds that, and what to do about it.
import { CLASSES, type Condition } from "./classes.js";
import { clip, inPlainWords } from "./words.js";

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
