// The IEEE 754 tools that JavaScript lacks. Engines do not keep the sign of a NaN, so every NaN
// counts as positive here.
import {
  decompose,
  dyadicToFlonum,
  exponentOf,
  hasMinusSign,
  MIN_NORMAL,
  powerOfTwo,
  scale,
} from "@numtower/core/internal";

/** The kinds of flonum. */
export type FlonumClass = "zero" | "subnormal" | "normal" | "infinite" | "nan";

/** The flonum below 1. Multiplying a normal flonum by it takes one step towards zero. */
const BELOW_ONE = 0.9999999999999999;

/**
 * Whether `x` is NaN.
 *
 * @example
 * flo.isNan(0 / 0); // => true
 */
export function isNan(x: number): boolean {
  return Number.isNaN(x);
}

/**
 * Whether `x` is neither an infinity nor NaN.
 *
 * @example
 * flo.isFinite(1e308 * 10); // => false
 */
// biome-ignore lint/suspicious/noShadowRestrictedNames: it is the camelCase of Scheme's flo:finite?
export function isFinite(x: number): boolean {
  return Number.isFinite(x);
}

/**
 * Whether `x` is negative or -0.
 *
 * @example
 * flo.isSignNegative(-0); // => true
 */
export function isSignNegative(x: number): boolean {
  return hasMinusSign(x);
}

/**
 * Which kind of flonum `x` is.
 *
 * @example
 * flo.classify(5e-324); // => "subnormal"
 */
export function classify(x: number): FlonumClass {
  const size = Math.abs(x);
  if (size < MIN_NORMAL) return size === 0 ? "zero" : "subnormal";
  if (size < Infinity) return "normal";
  return size === Infinity ? "infinite" : "nan";
}

/**
 * x < y in the total order, where -0 comes before 0 and NaN after everything.
 *
 * @example
 * flo.totalLessThan(-0, 0); // => true
 */
export function totalLessThan(x: number, y: number): boolean {
  if (x === y) return hasMinusSign(x) && !hasMinusSign(y);
  return x < y || (Number.isNaN(y) && !Number.isNaN(x));
}

/**
 * The size of `x` with the sign of `y`.
 *
 * @example
 * flo.copysign(2, -0); // => -2
 */
export function copysign(x: number, y: number): number {
  return hasMinusSign(y) ? -Math.abs(x) : Math.abs(x);
}

/**
 * The distance from |x| to the next flonum above it.
 *
 * @example
 * flo.ulp(1); // => 2.220446049250313e-16
 */
export function ulp(x: number): number {
  const size = Math.abs(x);
  if (!(size < Number.MAX_VALUE)) return size * 2;
  return scale(1, Math.max(exponentOf(x), -1022) - 52);
}

/**
 * The flonum next to `x` in the direction of `y`; `y` if they are equal.
 *
 * @example
 * flo.nextafter(1, 2); // => 1.0000000000000002
 */
export function nextafter(x: number, y: number): number {
  if (!(x < y || x > y)) return x === y ? y : NaN;
  if (x === 0) return copysign(Number.MIN_VALUE, y);
  const size = Math.abs(x);
  if (x < y === x > 0) return copysign(size + ulp(size), x);
  if (size === Infinity) return copysign(Number.MAX_VALUE, x);
  return copysign(size > MIN_NORMAL ? size * BELOW_ONE : size - Number.MIN_VALUE, x);
}

/**
 * x · 2^exponent, rounded once. The exponent is an integer of either kind.
 *
 * @example
 * flo.ldexp(1.5, 4n); // => 24
 */
export function ldexp(x: number, exponent: bigint | number): number {
  const shift = Number(exponent);
  if (Math.floor(shift) !== shift) return NaN;
  if (Math.abs(shift) <= 1022) return x * powerOfTwo(shift);
  if (x === 0 || !Number.isFinite(x)) return x;
  const [integer, own] = decompose(x);
  return dyadicToFlonum(integer, own + shift);
}
