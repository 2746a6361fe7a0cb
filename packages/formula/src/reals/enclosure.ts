// Interval arithmetic (Moore, "Interval Analysis", 1966). The ends are integers at one shared scale. They
// are computed exactly, and then cut outward to the precision, so the true value is never lost.
//
// Where nothing can be said at this precision, as for a divisor that may be zero, a function gives
// `undefined`.
import { bitLength, type ExactRational, squareRootAndRest } from "@numtower/core/internal";
import { failure } from "../errors/failure.js";

/** From low · 2^exponent to high · 2^exponent. */
export interface Enclosure {
  readonly low: bigint;
  readonly high: bigint;
  readonly exponent: number;
  /** Neither end is above 2^order in size. It is -Infinity if both are zero. */
  readonly order: number;
}

export type MaybeEnclosure = Enclosure | undefined;

/** No end is above 2^this in size, and no unit is below 2^-this. */
const RANGE = 0x8000_0000;

const ZERO: Enclosure = { low: 0n, high: 0n, exponent: 0, order: -Infinity };

/** n · 2^shift, rounded down. */
export function shiftedDown(n: bigint, shift: number): bigint {
  return shift === 0 || n === 0n ? n : n << BigInt(Math.max(shift, -RANGE));
}

export function shiftedUp(n: bigint, shift: number): bigint {
  return shift >= 0 ? shiftedDown(n, shift) : -shiftedDown(-n, shift);
}

/** The enclosure of exact ends, with at most `precision` bits. */
export function between(
  low: bigint,
  high: bigint,
  exponent: number,
  precision: number,
): MaybeEnclosure {
  const length = bitLength(low >= 0n || high > -low ? high : low);
  if (length === 0) return ZERO;
  const order = length + exponent;
  if (order > RANGE) {
    const nearest = low > 0n ? low : high < 0n ? high : 0n;
    if (nearest === 0n || bitLength(nearest) + exponent <= RANGE) return undefined;
    throw failure("implementation-restriction", "a number on the way is too large");
  }
  const excess = Math.max(length - precision, -RANGE - exponent, 0);
  return {
    low: shiftedDown(low, -excess),
    high: shiftedUp(high, -excess),
    exponent: exponent + excess,
    order: Math.max(order, -RANGE),
  };
}

export function enclose(x: Enclosure | ExactRational, precision: number): Enclosure {
  if (typeof x === "bigint") return between(x, x, 0, precision) as Enclosure;
  if ("low" in x) return x;
  const { numerator, denominator } = x;
  const shift = precision - 1 + bitLength(denominator) - bitLength(numerator);
  const cut =
    shift < 0
      ? numerator / shiftedDown(denominator, -shift)
      : shiftedDown(numerator, shift) / denominator;
  const low = numerator < 0n ? cut - 1n : cut;
  return between(low, low + 1n, -shift, precision) as Enclosure;
}

export function holdsZero({ low, high }: Enclosure): boolean {
  return low <= 0n && high >= 0n;
}

/** The width is below 2^this. */
export function widthOrder({ low, high, exponent }: Enclosure): number {
  return low === high ? -Infinity : bitLength(high - low) + exponent;
}

export function negation({ low, high, exponent, order }: Enclosure): Enclosure {
  return { low: -high, high: -low, exponent, order };
}

export function magnitude(x: Enclosure): Enclosure {
  if (x.low >= 0n) return x;
  if (x.high <= 0n) return negation(x);
  return { low: 0n, high: larger(-x.low, x.high), exponent: x.exponent, order: x.order };
}

function larger(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

/** The finest scale that matters to both. What lies far below the larger one is cut off. */
function sharedExponent(x: Enclosure, y: Enclosure, precision: number): number {
  return Math.max(Math.min(x.exponent, y.exponent), Math.max(x.order, y.order) - precision - 2);
}

function lowAt(x: Enclosure, exponent: number): bigint {
  return shiftedDown(x.low, x.exponent - exponent);
}

function highAt(x: Enclosure, exponent: number): bigint {
  return shiftedUp(x.high, x.exponent - exponent);
}

export function sum(x: Enclosure, y: Enclosure, precision: number): MaybeEnclosure {
  const at = sharedExponent(x, y, precision);
  return between(lowAt(x, at) + lowAt(y, at), highAt(x, at) + highAt(y, at), at, precision);
}

export function difference(x: Enclosure, y: Enclosure, precision: number): MaybeEnclosure {
  return sum(x, negation(y), precision);
}

export function maximum(x: Enclosure, y: Enclosure, precision: number): MaybeEnclosure {
  const at = sharedExponent(x, y, precision);
  if (highAt(x, at) <= lowAt(y, at)) return y;
  if (highAt(y, at) <= lowAt(x, at)) return x;
  const low = larger(lowAt(x, at), lowAt(y, at));
  return between(low, larger(highAt(x, at), highAt(y, at)), at, precision);
}

export function minimum(x: Enclosure, y: Enclosure, precision: number): MaybeEnclosure {
  const opposite = maximum(negation(x), negation(y), precision);
  return opposite && negation(opposite);
}

export function product(x: Enclosure, y: Enclosure, precision: number): MaybeEnclosure {
  const exponent = x.exponent + y.exponent;
  if (y.low >= 0n) {
    const low = x.low * (x.low < 0n ? y.high : y.low);
    return between(low, x.high * (x.high < 0n ? y.low : y.high), exponent, precision);
  }
  if (y.high <= 0n) return product(negation(x), negation(y), precision);
  const low = -larger(-x.low * y.high, -x.high * y.low);
  return between(low, larger(x.low * y.low, x.high * y.high), exponent, precision);
}

export function quotient(x: Enclosure, y: Enclosure, precision: number): MaybeEnclosure {
  if (holdsZero(y)) return undefined;
  if (y.low < 0n) return quotient(negation(x), negation(y), precision);
  if (x.order === -Infinity) return x;
  const shift = Math.max(precision + (y.order - y.exponent) - (x.order - x.exponent), 0);
  const [least, most] = [shiftedDown(x.low, shift), shiftedDown(x.high, shift)];
  // Division cuts toward zero.
  const low = least < 0n ? least / y.low - 1n : least / y.high;
  const high = most > 0n ? most / y.low + 1n : most / y.high;
  return between(low, high, x.exponent - y.exponent - shift, precision);
}

/** For a positive `count`, by squaring. */
export function power(x: Enclosure, count: bigint, precision: number): MaybeEnclosure {
  let result: MaybeEnclosure = x;
  for (const bit of count.toString(2).slice(1)) {
    result &&= product(magnitude(result), magnitude(result), precision);
    if (bit === "1") result &&= product(result, x, precision);
  }
  return result;
}

/** A root lies below its tangent, so the root of the low end gives the high one too. */
export function squareRoot(x: Enclosure, precision: number): MaybeEnclosure {
  if (x.low < 0n) return undefined;
  if (x.high === 0n) return x;
  const exponent = Math.min(Math.floor(x.order / 2) - precision + 1, Math.floor(x.exponent / 2));
  const [least, most] = [lowAt(x, 2 * exponent), highAt(x, 2 * exponent)];
  if (least === 0n) return between(0n, squareRootAndRest(most)[0] + 1n, exponent, precision);
  const [low, rest] = squareRootAndRest(least);
  return between(low, low + (most - least + rest) / (2n * low) + 1n, exponent, precision);
}
