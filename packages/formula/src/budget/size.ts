// How large a number is, as far as the cost of computing with it goes.
import {
  bitLength,
  exponentOf,
  isRatnum,
  isRecnum,
  isSmallBigint,
  isSmallRatnum,
  type Real,
  type SchemeNumber,
} from "@numtower/core/internal";

/** The bits of a numerator and of a denominator. Those of a complex number are sums over its parts. */
export interface Size {
  readonly above: number;
  readonly below: number;
  readonly isComplex: boolean;
}

/** A flonum, or an exact real with parts below 2^30, which computes in machine numbers. */
export function isSmall(value: unknown): boolean {
  if (typeof value === "bigint") return isSmallBigint(value);
  return typeof value === "number" || isSmallRatnum(value);
}

const TWO_TO_128 = 0x1_0000_0000_0000_0000_0000_0000_0000_0000n;

/** Of both parts of a real. Measuring such a number would take as long as computing with it. */
export function fitsIn128Bits(z: SchemeNumber | undefined): boolean {
  if (isSmall(z)) return true;
  if (typeof z === "bigint") return z < TWO_TO_128 && z > -TWO_TO_128;
  return isRatnum(z) && fitsIn128Bits(z.numerator) && z.denominator < TWO_TO_128;
}

function wordBits(n: number): number {
  return 32 - Math.clz32(Math.abs(n));
}

/** A flonum counts as its exact value, which some functions work on. */
function sizeOfReal(x: Real): Size {
  if (isSmallRatnum(x)) return { above: wordBits(x.n), below: wordBits(x.d), isComplex: false };
  if (typeof x === "bigint") return { above: bitLength(x), below: 0, isComplex: false };
  if (typeof x !== "number")
    return { above: bitLength(x.numerator), below: bitLength(x.denominator), isComplex: false };
  const exponent = x !== 0 && Number.isFinite(x) ? exponentOf(x) : 0;
  return { above: Math.max(exponent, 53), below: Math.max(53 - exponent, 0), isComplex: false };
}

export function sizeOf(z: SchemeNumber): Size {
  if (!isRecnum(z)) return sizeOfReal(z);
  const [x, y] = [sizeOfReal(z.real), sizeOfReal(z.imag)];
  return { above: x.above + y.above, below: x.below + y.below, isComplex: true };
}

export function longerPart({ above, below }: Size): number {
  return Math.max(above, below);
}

export function bothParts({ above, below }: Size): number {
  return above + below;
}
