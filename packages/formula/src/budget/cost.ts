// What a function costs at worst, given its operands. A cost checks no operand: one of the wrong kind
// costs little, and the function then refuses it.
import type { SchemeNumber } from "@numtower/core/internal";
import type { Meter } from "./meter.js";
import { bothParts, sizeOf } from "./size.js";

export type Operands = readonly SchemeNumber[];

export interface Cost {
  /** The work if every operand `isSmall`, unless their values make it large. */
  readonly ofSmall?: (operands: Operands) => number | undefined;
  readonly charge: (operands: Operands, meter: Meter) => void;
  /** Whether the function may raise its precision until its rounding is sure. */
  readonly mayRetry?: true;
}

export const BITS_PER_DIGIT = 3.3219280948873626;

/** A real function, if doubles cannot settle it and it falls back on bigints. */
export const FUNCTION_WORK = 30_000;
/** The same for a complex result, which takes several real functions. */
export const COMPLEX_WORK = 100_000;

export function totalBits(operands: Operands): number {
  return operands.reduce<number>((bits, z) => bits + bothParts(sizeOf(z)), 0);
}
