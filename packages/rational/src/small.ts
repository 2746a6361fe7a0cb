// The formulas of ./big.ts in machine numbers, for parts below 2^30.
//
// A product of two parts can reach 2^60, where doubles are no longer exact. But rounding is
// monotonic, so a product that comes out within 2^52 was within it before rounding, and is exact.
// Where that check fails these functions return `undefined`, and the caller uses bigints.
import {
  type ExactRational,
  fromCoprimeNumbers,
  smallGcd,
  WORD_LIMIT,
  wordGcd,
} from "@numtower/core/internal";

/** a/b + c/d. */
export function addSmall(a: number, b: number, c: number, d: number): ExactRational | undefined {
  const g = smallGcd(b, d);
  const bShare = b / g;
  const left = a * (d / g);
  const right = c * bShare;
  if (Math.abs(left) + Math.abs(right) + bShare * d > WORD_LIMIT) return undefined;
  const t = left + right;
  if (g === 1) return fromCoprimeNumbers(t, b * d);
  const h = wordGcd(Math.abs(t), g);
  return fromCoprimeNumbers(t / h, bShare * (d / h));
}

/** a/b · c/d. */
export function multiplySmall(
  a: number,
  b: number,
  c: number,
  d: number,
): ExactRational | undefined {
  const g = smallGcd(Math.abs(a), d);
  const h = smallGcd(Math.abs(c), b);
  const numerator = (a / g) * (c / h);
  const denominator = (b / h) * (d / g);
  if (Math.abs(numerator) + denominator > WORD_LIMIT) return undefined;
  return fromCoprimeNumbers(numerator, denominator);
}
