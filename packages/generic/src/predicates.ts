import {
  checkNumber,
  checkReal,
  type ExactRational,
  isExactRational,
  isInexactRecnum,
  isNumber,
  isSmallRatnum,
  type Real,
  type Recnum,
  type SchemeNumber,
  SmallRatnum,
  withoutZeroImag,
} from "@numtower/core/internal";
import { areFinite, imagOf, isExactNumber, realOf } from "./parts.js";
import { signOf } from "./signs.js";

// V8 reloads an import or a declared function at each use, but folds a constant. That is a third of the
// time of a test of a sign, so these two are constants.
const Small = SmallRatnum;

/** A number that has the sign of `x`. For the usual kinds, it takes no look at a brand. */
const signedLike = (procedure: string, x: unknown): number => {
  if (typeof x === "object" && x !== null && x.constructor === Small) return (x as SmallRatnum).n;
  return signedLikeOther(procedure, x);
};

/** Apart, so that both functions are short enough for Firefox to inline. */
function signedLikeOther(procedure: string, x: unknown): number {
  return typeof x === "number" ? x : signOf(checkReal(procedure, 1, x));
}

/**
 * Whether `value` is a complex number, which every number is.
 *
 * @example
 * isComplex(3n); // => true
 */
export function isComplex(value: unknown): value is SchemeNumber {
  return isNumber(value);
}

/**
 * Whether `value` is a number whose imaginary part is zero. Infinities and NaN are real.
 *
 * @example
 * isReal(makeRectangular(-2.5, 0)); // => true
 */
export function isReal(value: unknown): boolean {
  const x = withoutZeroImag(value);
  return typeof x === "number" || isExactRational(x);
}

/**
 * Whether `value` is a finite real.
 *
 * @example
 * isRational(0.5); // => true
 * isRational(Infinity); // => false
 */
export function isRational(value: unknown): boolean {
  return isExactRational(value) || Number.isFinite(withoutZeroImag(value));
}

/**
 * Whether `value` is a whole number, exact or not.
 *
 * @example
 * isInteger(3); // => true
 */
export function isInteger(value: unknown): boolean {
  if (isSmallRatnum(value)) return false;
  return typeof value === "bigint" || Number.isInteger(withoutZeroImag(value));
}

/**
 * Whether `value` is a bigint.
 *
 * @example
 * isExactInteger(3); // => false
 */
export function isExactInteger(value: unknown): value is bigint {
  return typeof value === "bigint";
}

/**
 * Whether `value` is a bigint of at least zero.
 *
 * @example
 * isExactNonnegativeInteger(0n); // => true
 */
export function isExactNonnegativeInteger(value: unknown): boolean {
  return typeof value === "bigint" && value >= 0n;
}

/**
 * Whether `z` is exact: a bigint, a ratnum, or a recnum of those.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * isExact(1n); // => true
 * isExact(1); // => false
 */
export function isExact(z: SchemeNumber): z is ExactRational | Recnum<ExactRational> {
  return isSmallRatnum(z) || isExactNumber(checkNumber("isExact", 1, z));
}

/**
 * Whether `z` is a flonum, or a recnum of flonums.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * isInexact(1); // => true
 */
export function isInexact(z: SchemeNumber): z is number | Recnum<number> {
  return !isSmallRatnum(z) && !isExactNumber(checkNumber("isInexact", 1, z));
}

/**
 * Whether `z` is a zero of either exactness and either sign.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * isZero(-0); // => true
 */
export function isZero(z: SchemeNumber): boolean {
  if (typeof z === "bigint") return z === 0n;
  if (isSmallRatnum(z)) return false;
  if (isInexactRecnum(z)) return z.re === 0 && z.im === 0;
  const x = withoutZeroImag(checkNumber("isZero", 1, z));
  return typeof x === "number" && x === 0;
}

/**
 * Whether `x` is above zero.
 *
 * @throws `wrong-type-argument` unless `x` is real.
 * @example
 * isPositive(NaN); // => false
 */
export function isPositive(x: SchemeNumber): boolean {
  return signedLike("isPositive", x) > 0;
}

/**
 * Whether `x` is below zero.
 *
 * @throws `wrong-type-argument` unless `x` is real.
 * @example
 * isNegative(-0); // => false
 */
export function isNegative(x: SchemeNumber): boolean {
  return signedLike("isNegative", x) < 0;
}

/**
 * Whether either part of `z` is NaN.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * isNan(makeRectangular(1, NaN)); // => true
 */
export function isNan(z: SchemeNumber): boolean {
  if (isInexactRecnum(z)) return Number.isNaN(z.re) || Number.isNaN(z.im);
  if (isSmallRatnum(z)) return false;
  checkNumber("isNan", 1, z);
  return Number.isNaN(realOf(z)) || Number.isNaN(imagOf(z));
}

/**
 * Whether neither part of `z` is an infinity or NaN. Every exact number is finite.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * isFinite(10n ** 400n); // => true
 */
// biome-ignore lint/suspicious/noShadowRestrictedNames: it is the camelCase of Scheme's finite?
export function isFinite(z: SchemeNumber): boolean {
  if (isInexactRecnum(z)) return Number.isFinite(z.re) && Number.isFinite(z.im);
  if (isSmallRatnum(z)) return true;
  checkNumber("isFinite", 1, z);
  return areFinite(realOf(z), imagOf(z));
}

/**
 * Whether either part of `z` is an infinity.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * isInfinite(-Infinity); // => true
 */
export function isInfinite(z: SchemeNumber): boolean {
  if (isInexactRecnum(z)) return isInfinity(z.re) || isInfinity(z.im);
  if (isSmallRatnum(z)) return false;
  checkNumber("isInfinite", 1, z);
  return isInfinity(realOf(z)) || isInfinity(imagOf(z));
}

function isInfinity(x: Real): boolean {
  return typeof x === "number" && Math.abs(x) === Infinity;
}
