import { badRange, roundHalfEven } from "@numtower/core/internal";

function toExact(procedure: string, integer: number): bigint {
  if (Number.isFinite(integer)) return BigInt(integer);
  throw badRange(procedure, 1, integer, "a finite number");
}

/**
 * The largest integer not above `x`.
 *
 * @example
 * flo.floor(-4.3); // => -5
 */
export function floor(x: number): number {
  return Math.floor(x);
}

/**
 * The smallest integer not below `x`.
 *
 * @example
 * flo.ceiling(-4.3); // => -4
 */
export function ceiling(x: number): number {
  return Math.ceil(x);
}

/**
 * `x` without its fractional part.
 *
 * @example
 * flo.truncate(-4.7); // => -4
 */
export function truncate(x: number): number {
  return Math.trunc(x);
}

/**
 * The nearest integer; the even one on a tie.
 *
 * @example
 * flo.round(2.5); // => 2
 */
export function round(x: number): number {
  return roundHalfEven(x);
}

/**
 * `floor`, as a bigint.
 *
 * @throws `bad-range-argument` for an infinity or NaN.
 * @example
 * flo.floorToExact(-4.3); // => -5n
 */
export function floorToExact(x: number): bigint {
  return toExact("flo.floorToExact", Math.floor(x));
}

/**
 * `ceiling`, as a bigint.
 *
 * @throws `bad-range-argument` for an infinity or NaN.
 * @example
 * flo.ceilingToExact(-4.3); // => -4n
 */
export function ceilingToExact(x: number): bigint {
  return toExact("flo.ceilingToExact", Math.ceil(x));
}

/**
 * `truncate`, as a bigint.
 *
 * @throws `bad-range-argument` for an infinity or NaN.
 * @example
 * flo.truncateToExact(-4.7); // => -4n
 */
export function truncateToExact(x: number): bigint {
  return toExact("flo.truncateToExact", Math.trunc(x));
}

/**
 * `round`, as a bigint.
 *
 * @throws `bad-range-argument` for an infinity or NaN.
 * @example
 * flo.roundToExact(2.5); // => 2n
 */
export function roundToExact(x: number): bigint {
  return toExact("flo.roundToExact", roundHalfEven(x));
}
