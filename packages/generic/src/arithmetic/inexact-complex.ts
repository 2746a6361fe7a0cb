// Products and quotients of inexact complex numbers, accurate in each part.
//
// Both are made of sums ab + cd. Plain arithmetic is good unless such a sum cancels, and then the
// products' own rounding errors are added back. Near the ends of the range, wide numbers take over.
import { InexactRecnum, isModerate, productError, Wide } from "@numtower/core/internal";

/** A sum that keeps over a quarter of the size of its terms is off by less than 5 ulp. */
const TOLERATED_CANCELLATION = 4;

function isTrustworthy(sum: number, p: number, q: number): boolean {
  return TOLERATED_CANCELLATION * Math.abs(sum) > Math.abs(p) + Math.abs(q);
}

function areModerate(a: number, b: number, c: number, d: number): boolean {
  return isModerate(a) && isModerate(b) && isModerate(c) && isModerate(d);
}

/** ab + cd, for moderate flonums. */
function productSum(a: number, b: number, c: number, d: number): number {
  const p = a * b;
  const q = c * d;
  const sum = p + q;
  if (isTrustworthy(sum, p, q) || p === 0) return sum;
  return sum + (productError(a, b, p) + productError(c, d, q));
}

/** (ab + cd) / divisor, for finite flonums. A zero gets the sign that IEEE arithmetic gives it. */
function wideProductSum(
  a: number,
  b: number,
  c: number,
  d: number,
  divisor: Wide | number,
): number {
  const sum = Wide.of(a).times(b).plus(Wide.of(c).times(d));
  if (sum.sign) return sum.over(divisor).toFlonum();
  return Math.sign(a) * Math.sign(b) + Math.sign(c) * Math.sign(d);
}

/** (a + bi)(c + di). */
export function multiplyInexact(a: number, b: number, c: number, d: number): InexactRecnum {
  const real = a * c - b * d;
  const imag = a * d + b * c;
  if (isTrustworthy(real, a * c, b * d) && isTrustworthy(imag, a * d, b * c)) {
    return new InexactRecnum(real, imag);
  }
  return multiplyCarefully(a, b, c, d);
}

function multiplyCarefully(a: number, b: number, c: number, d: number): InexactRecnum {
  if (areModerate(a, b, c, d))
    return new InexactRecnum(productSum(a, c, -b, d), productSum(a, d, b, c));
  if ([a, b, c, d].every(Number.isFinite)) {
    return new InexactRecnum(wideProductSum(a, c, -b, d, 1), wideProductSum(a, d, b, c, 1));
  }
  const plain = scaledProduct([a, b], [c, d], 1);
  if (!isAllNan(plain) || !(hasInfinity(a, b) || hasInfinity(c, d))) return plain;
  return scaledProduct(directionOf(a, b), directionOf(c, d), Infinity);
}

/** (a + bi) / (c + di). */
export function divideInexact(a: number, b: number, c: number, d: number): InexactRecnum {
  const norm = c * c + d * d;
  if (norm === 0 || !areModerate(a, b, c, d)) return divideCarefully(a, b, c, d);
  return new InexactRecnum(productSum(a, c, b, d) / norm, productSum(b, c, -a, d) / norm);
}

function divideCarefully(a: number, b: number, c: number, d: number): InexactRecnum {
  if (c === 0 && d === 0) return new InexactRecnum(a / c, b / c);
  const isDividendFinite = Number.isFinite(a) && Number.isFinite(b);
  if (!Number.isFinite(c) || !Number.isFinite(d)) {
    const factor = isDividendFinite && hasInfinity(c, d) ? 0 : NaN;
    return scaledProduct([a / 2, b / 2], directionOf(c, -d), factor);
  }
  if (isDividendFinite) {
    const norm = Wide.of(c).times(c).plus(Wide.of(d).times(d));
    return new InexactRecnum(wideProductSum(a, c, b, d, norm), wideProductSum(b, c, -a, d, norm));
  }
  const plain = scaledProduct([a, b], [Math.sign(c), -Math.sign(d)], 1);
  if (!isAllNan(plain) || !hasInfinity(a, b)) return plain;
  return scaledProduct(directionOf(a, b), [c, -d], Infinity);
}

// C99 Annex G: a number with an infinite part is an infinity even if its other part is NaN. Where
// the plain formula loses that, it is redone on directions and scaled to an infinity or a zero.

type Pair = readonly [number, number];

function hasInfinity(x: number, y: number): boolean {
  return Math.abs(x) === Infinity || Math.abs(y) === Infinity;
}

function isAllNan({ re, im }: InexactRecnum): boolean {
  return Number.isNaN(re) && Number.isNaN(im);
}

function directionOf(x: number, y: number): Pair {
  const factor = hasInfinity(x, y) ? 0 : 1;
  const reduce = (part: number) => (Number.isFinite(part) ? part * factor : Math.sign(part) || 0);
  return [reduce(x), reduce(y)];
}

function scaledProduct([a, b]: Pair, [c, d]: Pair, factor: number): InexactRecnum {
  return new InexactRecnum(factor * (a * c - b * d), factor * (a * d + b * c));
}
