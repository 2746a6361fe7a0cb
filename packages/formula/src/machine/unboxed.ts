// Arithmetic and order within the cells. It gives what the tower does, or declines.
//
// A product of two parts may pass 2^53, where doubles are no longer exact. But rounding is monotonic, so
// a result that comes out within 2^52 had exact terms.
import { WORD_LIMIT } from "@numtower/core/internal";
import { BOXED, FLONUM, type Register } from "./registers.js";

export const ADD = 0;
export const SUBTRACT = 1;
export const MULTIPLY = 2;
export const DIVIDE = 3;

/** Puts left `operator` right in the target, and says whether it could. */
export function operate(
  cells: number[],
  operator: number,
  target: Register,
  left: Register,
  right: Register,
): boolean {
  const a = cells[left] as number;
  const b = cells[left + 1] as number;
  const c = cells[right] as number;
  const d = cells[right + 1] as number;
  if (b === BOXED || d === BOXED) return false;

  if (b === FLONUM || d === FLONUM) {
    // Exact zero has no sign to give, and cannot divide.
    if ((b !== FLONUM && a === 0) || (d !== FLONUM && c === 0)) return false;
    const x = b > 1 ? a / b : a;
    const y = d > 1 ? c / d : c;
    if (operator === MULTIPLY) cells[target] = x * y;
    else if (operator === DIVIDE) cells[target] = x / y;
    else cells[target] = operator === ADD ? x + y : x - y;
    cells[target + 1] = FLONUM;
    return true;
  }

  let above: number;
  let below: number;
  let largestTerm = 0;
  if (operator === MULTIPLY) {
    above = a * c;
    below = b * d;
  } else if (operator === DIVIDE) {
    if (c === 0) return false;
    above = c < 0 ? -a * d : a * d;
    below = b * Math.abs(c);
  } else {
    const first = b === d ? a : a * d;
    const second = b === d ? c : c * b;
    above = operator === ADD ? first + second : first - second;
    below = b === d ? b : b * d;
    largestTerm = Math.abs(first) + Math.abs(second);
  }
  if (Math.abs(above) + below > WORD_LIMIT || largestTerm > WORD_LIMIT) return false;
  cells[target] = above;
  cells[target + 1] = below;
  return true;
}

export function negate(cells: number[], target: Register, source: Register): boolean {
  const below = cells[source + 1] as number;
  if (below === BOXED) return false;
  cells[target] = -(cells[source] as number);
  cells[target + 1] = below;
  return true;
}

export function square(cells: number[], target: Register, source: Register): boolean {
  return operate(cells, MULTIPLY, target, source, source);
}

/** Bits, so that a relation is the set of orders in which it holds. */
export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;
export const UNORDERED = 8;
export const UNKNOWN = 0;

export function orderOf(cells: number[], left: Register, right: Register): number {
  const a = cells[left] as number;
  const b = cells[left + 1] as number;
  const c = cells[right] as number;
  const d = cells[right + 1] as number;
  if (b === BOXED || d === BOXED) return UNKNOWN;
  // Values that differ as doubles differ in the same way as they are.
  const x = b > 1 ? a / b : a;
  const y = d > 1 ? c / d : c;
  if (x < y) return LESS;
  if (x > y) return GREATER;
  if (x !== y) return UNORDERED;
  return (b <= 1 && d <= 1) || (a === c && b === d) ? EQUAL : UNKNOWN;
}
