import {
  checkBigint,
  checkExact,
  type ExactRational,
  exactSign,
  isSmallRatnum,
} from "@numtower/core/internal";

/**
 * Whether `x` is zero.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * rational.isZero(ratio(0, 3)); // => true
 */
export function isZero(x: ExactRational): boolean {
  return !isSmallRatnum(x) && checkExact("isZero", 1, x) === 0n;
}

/**
 * Whether `x` is above zero.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * rational.isPositive(ratio(1, 3)); // => true
 */
export function isPositive(x: ExactRational): boolean {
  return (isSmallRatnum(x) ? x.n : exactSign(checkExact("isPositive", 1, x))) > 0;
}

/**
 * Whether `x` is below zero.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * rational.isNegative(0n); // => false
 */
export function isNegative(x: ExactRational): boolean {
  return (isSmallRatnum(x) ? x.n : exactSign(checkExact("isNegative", 1, x))) < 0;
}

/**
 * Whether `x` is whole, which makes it a bigint.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * rational.isInteger(ratio(6, 3)); // => true
 */
export function isInteger(x: ExactRational): x is bigint {
  return !isSmallRatnum(x) && typeof checkExact("isInteger", 1, x) === "bigint";
}

/**
 * Whether `n` is odd.
 *
 * @throws `wrong-type-argument` unless `n` is a bigint.
 * @example
 * rational.isOdd(-3n); // => true
 */
export function isOdd(n: ExactRational): boolean {
  return (checkBigint("isOdd", 1, n) & 1n) === 1n;
}

/**
 * Whether `n` is even.
 *
 * @throws `wrong-type-argument` unless `n` is a bigint.
 * @example
 * rational.isEven(0n); // => true
 */
export function isEven(n: ExactRational): boolean {
  return (checkBigint("isEven", 1, n) & 1n) === 0n;
}
