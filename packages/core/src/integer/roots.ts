// Integer roots by Newton's method. The root of the leading half gives half of the bits and one step
// doubles them, so the whole costs about two steps at full size.
import { approximateLog2, bitLength } from "./bits.js";

/** A root of up to this many bits is estimated to within 1 in doubles. */
const ESTIMATE_BITS = 40;

/** The largest integer whose `degree`th power is at most n, for n >= 0 and degree >= 2. */
export function integerRoot(n: bigint, degree: number): bigint {
  if (n === 0n) return n;
  const k = BigInt(degree);
  const rootBits = Math.ceil(bitLength(n) / degree);
  let root: bigint;
  if (rootBits <= ESTIMATE_BITS) {
    root = BigInt(Math.floor(2 ** (approximateLog2(n) / degree) + 0.5));
  } else {
    // A step's error is about degree · error² / root, which these spare bits keep below 1.
    const dropped = BigInt((rootBits - bitLength(k) - 3) >> 1);
    const above = (integerRoot(n >> (k * dropped), degree) + 1n) << dropped;
    root = ((k - 1n) * above + n / above ** (k - 1n)) / k;
  }
  // Neither estimate is ever too low.
  while (root ** k > n) root--;
  return root;
}
