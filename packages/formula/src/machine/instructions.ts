// A formula compiles to a list of instructions for a small register machine. One loop runs them all, so
// no formula's depth reaches the stack, and no value is boxed between two operators.
import type { Meter } from "../budget/meter.js";
import type { Value } from "../numbers/arithmetic.js";
import type { Place } from "../syntax/tree.js";
import type { Register } from "./registers.js";
import type { Shortcut } from "./shortcuts.js";

// The four operators of ./unboxed.ts have the codes before these.
/** target = operation(operands) */
export const CALL = 4;
/** target = read(scope), unless this run has loaded variable number `left` already */
export const LOAD = 5;
/** target = left */
export const MOVE = 6;
export const JUMP = 7;
/** Jump if the order of left and right is among the `orders`. */
export const BRANCH = 8;
/** target = -left */
export const NEGATE = 9;
/** target = left ^ right, where right holds 2 */
export const SQUARE = 10;

/** Computes from boxed operands, and charges the meter. */
export type Operation = (operands: Value[], meter: Meter) => Value;

export type Read = (scope: object, meter: Meter) => Value;

export interface Label {
  index: number;
  /** How many instructions lead to it. */
  jumps: number;
}

export function newLabel(): Label {
  return { index: 0, jumps: 0 };
}

/** All have every field, so that the loop sees objects of one shape. */
export class Instruction {
  operands: readonly Register[] | undefined = undefined;
  /** What to do with operands that the cells cannot settle. */
  operation: Operation | undefined = undefined;
  /** For a call, with the work that it is charged. */
  shortcut: Shortcut | undefined = undefined;
  work = 0;
  read: Read | undefined = undefined;
  label: Label | undefined = undefined;
  /** Those in which a relation holds, or their complement, which is negative. */
  orders = 0;

  constructor(
    readonly code: number,
    /** For its errors. A move and a jump have none. */
    readonly place: Place | undefined,
    readonly target: Register,
    readonly left: Register = 0,
    readonly right: Register = 0,
  ) {}
}
