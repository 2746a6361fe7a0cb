// The gcd, by the method that suits each length: the half-gcd, Lehmer's algorithm on bigints, the same
// on limbs, and at last plain steps.
import { fromWord, toWord } from "../machine/word.js";
import { wordGcd } from "../machine/word-gcd.js";
import { bigintAbs, bitLength } from "./bits.js";
import { reduceAbove } from "./half-gcd.js";
import { lehmer } from "./lehmer.js";
import { LIMB_GCD_BITS, limbGcd } from "./limb-gcd.js";

/** `WORD_LIMIT` as a bigint, which compares with other bigints three times as fast. */
const LARGEST_WORD = 0x10_0000_0000_0000n;

/** Up to 2^64, plain division steps reach a word sooner than limbs do. */
const LIMBS_FROM = 0x1_0000_0000_0000_0000n;

/**
 * Denominators often share nearly all their factors, and then a few steps finish. From 2^400, taking such
 * a pair apart would cost more than those steps, so the first part of the work is done on bigints.
 */
const LONG_FROM = /* @__PURE__ */ (() => 1n << 400n)();
const PART_BEFORE_LIMBS = 1 / 32;

/** Above this many bits the half-gcd is faster than Lehmer's algorithm alone. */
const HALF_GCD_BITS = 40_000;

/** The greatest common divisor, never negative. */
export function bigintGcd(a: bigint, b: bigint): bigint {
  const u = bigintAbs(a);
  const v = bigintAbs(b);
  return u < v ? orderedGcd(v, u) : orderedGcd(u, v);
}

function orderedGcd(u: bigint, v: bigint): bigint {
  if (v <= LARGEST_WORD) return gcdWithWord(u, v);
  return v > LONG_FROM ? longGcd(u, v) : mediumGcd(u, v);
}

function gcdWithWord(u: bigint, v: bigint): bigint {
  if (v <= 1n) return v === 0n ? u : v;
  return fromWord(wordGcd(toWord(u > LARGEST_WORD ? u % v : u), toWord(v)));
}

/** For a second number that is short enough for limbs. */
function mediumGcd(first: bigint, second: bigint): bigint {
  let u = first;
  let v = second;
  while (v > LARGEST_WORD) {
    const rest = u % v;
    if (rest > LIMBS_FROM) return limbGcd(v, rest) ?? shrunkGcd(v, rest, bitLength(v), LIMBS_FROM);
    u = v;
    v = rest;
  }
  return gcdWithWord(u, v);
}

/** Shrinks a pair of `size` bits by Lehmer's algorithm until the second is within `bound`, and goes on. */
function shrunkGcd(u: bigint, v: bigint, size: number, bound: bigint): bigint {
  const pair = lehmer(u, v, size, bound);
  return mediumGcd(bigintAbs(pair[0]), bigintAbs(pair[1]));
}

function longGcd(first: bigint, second: bigint): bigint {
  let u = first;
  let v = second;
  let size = bitLength(u);
  while (size > HALF_GCD_BITS && v !== 0n) {
    const length = bitLength(v);
    [u, v] = reduceAbove(v, u % v, Math.ceil(length / 2));
    size = bitLength(u);
  }
  const goal = Math.min(Math.floor(size - size * PART_BEFORE_LIMBS), LIMB_GCD_BITS);
  return shrunkGcd(u, v, size, 1n << fromWord(goal));
}
