import { bigintAbs, bitLength } from "./bits.js";
import { reduceAbove } from "./half-gcd.js";
import { lehmer } from "./lehmer.js";
import { WORD_LIMIT, wordGcd } from "./word-gcd.js";

/** Above this many bits the half-gcd is faster than Lehmer's algorithm alone. */
const HALF_GCD_BITS = 6000;

/** The greatest common divisor, never negative. */
export function bigintGcd(a: bigint, b: bigint): bigint {
  let u = bigintAbs(a);
  let v = bigintAbs(b);
  if (u < v) [u, v] = [v, u];
  if (v > WORD_LIMIT) {
    for (let size = bitLength(v); size > HALF_GCD_BITS; size = bitLength(v)) {
      [u, v] = reduceAbove(v, u % v, size >> 1);
    }
    [u, v] = lehmer(u, v, 52);
    v = bigintAbs(v);
  }
  if (v === 0n) return bigintAbs(u);
  return v === 1n ? v : BigInt(wordGcd(Number(v), Math.abs(Number(u % v))));
}
