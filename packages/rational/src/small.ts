// The formulas of ./big.ts in machine numbers, for parts below 2^30.
//
// A product of two parts can reach 2^60, where doubles are no longer exact. But rounding is
// monotonic, so a result that comes out within 2^52 had exact terms, with a bit to spare.
// Where that check fails these functions return `undefined`, and the caller uses bigints.
import {
  areSmall,
  type ExactRational,
  fromCoprimeNumbers,
  nearestQuotient,
  reduceSmall,
  smallGcd,
  WORD_LIMIT,
  wordGcd,
} from "@numtower/core/internal";

type Operation = (a: number, b: number, c: number, d: number) => ExactRational | undefined;

/** a/b + c/d. */
export const addSmall: Operation = (a, b, c, d) => {
  const g = smallGcd(b, d);
  if (Math.abs(a * d) + Math.abs(c * b) + b * d > WORD_LIMIT * g) return undefined;
  if (g === 1) return fromCoprimeNumbers(a * d + c * b, b * d);
  const bShare = b / g;
  const t = a * (d / g) + c * bShare;
  const h = smallGcd(Math.abs(t - nearestQuotient(t, g) * g) | 0, g);
  return fromCoprimeNumbers(t / h, bShare * (d / h));
};

/** a/b · c/d. While the unreduced product is small, one gcd of it is faster than two. */
export const multiplySmall: Operation = (a, b, c, d) =>
  areSmall(a * c, b * d) ? reduceSmall(a * c, b * d) : multiplyInWords(a, b, c, d);

const multiplyInWords: Operation = (a, b, c, d) => {
  const g = wordGcd(a, d);
  const h = wordGcd(c, b);
  const numerator = (a / g) * (c / h);
  const denominator = (b / h) * (d / g);
  return Math.abs(numerator) + denominator > WORD_LIMIT
    ? undefined
    : fromCoprimeNumbers(numerator, denominator);
};
