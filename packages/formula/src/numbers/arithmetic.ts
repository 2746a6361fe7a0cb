// What a formula computes with. The tower's numbers are one choice, and true reals another.
import type { SchemeNumber } from "@numtower/core/internal";
import type { Meter } from "../budget/meter.js";
import type { Builtin } from "../functions/table.js";
import type { Literal } from "../syntax/tree.js";

/** A number of the tower, or an object that only its own arithmetic understands. */
export type Value = number | bigint | object;

/**
 * The machine computes with small numbers of the tower by itself, so every arithmetic must agree with the
 * tower on their sums, products, quotients and order. It applies functions of flonums too, so an arithmetic
 * that must not round never gives it one. Methods throw errors that have no place yet.
 */
export interface Arithmetic {
  literal(literal: Pick<Literal, "digits" | "isImaginary">, meter: Meter): Value;
  apply(builtin: Builtin, operands: readonly Value[], meter: Meter): Value;
  /** What the caller's program gave as `role`: a variable, a hole or a function's result. */
  input(value: unknown, role: string, meter: Meter): Value;
  /** The operands for the caller's function `name`. */
  output(operands: readonly Value[], name: string, meter: Meter): readonly SchemeNumber[];
}
