// Sums and products in machine numbers, for parts below 2^30.
//
// A product of two parts can reach 2^60, where doubles are no longer exact. But rounding is
// monotonic, so a product that comes out within 2^52 was within it before rounding, and is exact.
// Where that check fails these functions return `undefined`, and the caller uses bigints.
//
// While the unreduced result is small, one gcd of it is faster than the two that ./big.ts takes.
import {
  areSmall,
  type ExactRational,
  fromCoprimeNumbers,
  reduceSmall,
  WORD_LIMIT,
  wordGcd,
} from "@numtower/core/internal";

type Operation = (a: number, b: number, c: number, d: number) => ExactRational | undefined;

/** a/b + c/d. */
export const addSmall: Operation = (a, b, c, d) =>
  areSmall(Math.abs(a * d) + Math.abs(c * b), b * d)
    ? reduceSmall(a * d + c * b, b * d)
    : addInWords(a, b, c, d);

/** a/b · c/d. */
export const multiplySmall: Operation = (a, b, c, d) =>
  areSmall(a * c, b * d) ? reduceSmall(a * c, b * d) : multiplyInWords(a, b, c, d);

const addInWords: Operation = (a, b, c, d) => {
  const g = wordGcd(b, d);
  const bShare = b / g;
  const left = a * (d / g);
  const right = c * bShare;
  if (Math.abs(left) + Math.abs(right) + bShare * d > WORD_LIMIT) return undefined;
  const h = wordGcd(left + right, g);
  return fromCoprimeNumbers((left + right) / h, bShare * (d / h));
};

const multiplyInWords: Operation = (a, b, c, d) => {
  const g = wordGcd(a, d);
  const h = wordGcd(c, b);
  const numerator = (a / g) * (c / h);
  const denominator = (b / h) * (d / g);
  return Math.abs(numerator) + denominator > WORD_LIMIT
    ? undefined
    : fromCoprimeNumbers(numerator, denominator);
};
