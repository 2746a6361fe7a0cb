// Slow and obvious versions of things that the library does cleverly.
import { type ExactRational, isRatnum, isRecnum, type SchemeNumber } from "numtower";

export function plainGcd(a: bigint, b: bigint): bigint {
  let [u, v] = [a, b];
  while (v !== 0n) [u, v] = [v, u % v];
  return u < 0n ? -u : u;
}

export function partsOf(x: ExactRational): [bigint, bigint] {
  return isRatnum(x) ? [x.numerator, x.denominator] : [x, 1n];
}

export function lowestTerms(n: bigint, d: bigint): [bigint, bigint] {
  const common = d < 0n ? -plainGcd(n, d) : plainGcd(n, d);
  return [n / common, d / common];
}

export function isCanonical(z: SchemeNumber): boolean {
  if (isRatnum(z)) return z.denominator > 1n && plainGcd(z.numerator, z.denominator) === 1n;
  if (!isRecnum(z)) return typeof z === "bigint" || typeof z === "number";
  const isAlike = (typeof z.real === "number") === (typeof z.imag === "number");
  return isAlike && z.imag !== 0n && isCanonical(z.real) && isCanonical(z.imag);
}

/** The place of a flonum in the ordered list of all flonums, with both zeros at 0. */
export function rankOf(x: number): bigint {
  const [bits = 0n] = new BigInt64Array(Float64Array.of(Math.abs(x)).buffer);
  return x < 0 ? -bits : bits;
}

/** How many flonums apart two inexact numbers are, in the part where they are furthest. */
export function ulpsApart(a: SchemeNumber, b: SchemeNumber): number {
  if (isRecnum(a) && isRecnum(b))
    return Math.max(ulpsApart(a.real, b.real), ulpsApart(a.imag, b.imag));
  if (typeof a !== "number" || typeof b !== "number" || Number.isNaN(a) || Number.isNaN(b))
    return Infinity;
  return Math.abs(Number(rankOf(a) - rankOf(b)));
}
