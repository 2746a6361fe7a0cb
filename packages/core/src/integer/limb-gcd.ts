// Lehmer's gcd on limbs that are held in doubles. Up to some thousands of bits, making a bigint costs
// more than the arithmetic in it, so the pair is taken apart once and shrunk in place, 25 bits a step.
//
// As in ./lehmer.ts, any integer matrix of determinant ±1 keeps the gcd, so rounding in the choice of a
// matrix costs time but never the answer.
//
// Limbs have either sign, and a carry moves up only one place, so no limb waits for the one before. With
// the radix R, and rows of less than 0.45R, limbs of up to 1.1R give sums that are exact in 53 bits. Each
// new limb is within R/2 and a carry, which is less than R in all. So zero has only zero limbs.
import {
  fromWord,
  lowerHalf,
  nearestQuotient,
  productSum64,
  upperHalf,
  WORD_LIMIT,
} from "../machine/word.js";
import { wordGcd } from "../machine/word-gcd.js";
import { bigintAbs } from "./bits.js";

const LIMB_BITS = 27;
const LIMB_MASK = 0x7ff_ffff;
const RADIX = 0x800_0000;
const TWO_LIMBS = 54n;

/** Adding 1.5 · 2^79 rounds to a multiple of the radix. */
const ROUNDER = 0x18_0000_0000_0000 * RADIX;

/** The most that the sizes of the entries in a row of a matrix may add up to. */
const ROW_LIMIT = 60_000_000;

/** Once a remainder is this part of the pair, the 53 bits of a double decide no more quotients. */
const STOP = 1 / 0x200_0000;

/** Above this many bits, the engine's own 64-bit products are nearly as fast. */
export const LIMB_GCD_BITS = 5000;

/** Room for `LIMB_GCD_BITS`, and a spare pair. */
const U = /* @__PURE__ */ new Float64Array(188);
const V = /* @__PURE__ */ new Float64Array(188);

/**
 * The gcd of u >= v > 2^64, where u has at most about `LIMB_GCD_BITS`. It is `undefined` if a quotient
 * on the way is too long for a matrix, which takes a pair that was made for it.
 */
export function limbGcd(u: bigint, v: bigint): bigint | undefined {
  let length = split(u, U);
  for (let index = split(v, V); index < length; index++) V[index] = 0;
  for (;;) {
    const x = (U[length - 1] as number) * RADIX + (U[length - 2] as number);
    const y = (V[length - 1] as number) * RADIX + (V[length - 2] as number);
    const size = Math.max(Math.abs(x), Math.abs(y));
    if (length === 2 && size <= WORD_LIMIT) return fromWord(wordGcd(x, y));
    if (size <= RADIX) {
      length--;
      U[length - 1] = x;
      V[length - 1] = y;
    } else if (!shrink(length)) {
      return isZero(V, length) ? bigintAbs(join(U, length)) : undefined;
    }
  }
}

/** Runs Euclid's algorithm on the leading limbs, and applies its steps to all, if there are any. */
function shrink(length: number): boolean {
  let x = leading(U, length);
  let y = leading(V, length);
  const stop = STOP * Math.max(Math.abs(x), Math.abs(y));
  let a = 1;
  let b = 0;
  let c = 0;
  let d = 1;
  while (Math.abs(y) > stop) {
    const q = nearestQuotient(x, y);
    const nextC = a - q * c;
    const nextD = b - q * d;
    if (Math.abs(nextC) + Math.abs(nextD) > ROW_LIMIT) break;
    const nextY = x - q * y;
    x = y;
    y = nextY;
    a = c;
    b = d;
    c = nextC;
    d = nextD;
  }
  if (b === 0) return false;

  let uCarry = 0;
  let vCarry = 0;
  for (let index = 0; index < length; index++) {
    const u = U[index] as number;
    const v = V[index] as number;
    const uSum = a * u + b * v;
    const vSum = c * u + d * v;
    const uHigh = uSum + ROUNDER - ROUNDER;
    const vHigh = vSum + ROUNDER - ROUNDER;
    U[index] = uSum - uHigh + uCarry / RADIX;
    V[index] = vSum - vHigh + vCarry / RADIX;
    uCarry = uHigh;
    vCarry = vHigh;
  }
  // The pair has not grown, so the top limbs have room for their own carries.
  U[length - 1] = (U[length - 1] as number) + uCarry;
  V[length - 1] = (V[length - 1] as number) + vCarry;
  return true;
}

function leading(limbs: Float64Array, length: number): number {
  const third = length > 2 ? (limbs[length - 3] as number) : 0;
  return (limbs[length - 1] as number) * RADIX + (limbs[length - 2] as number) + third / RADIX;
}

function isZero(limbs: Float64Array, length: number): boolean {
  for (let index = 0; index < length; index++) if (limbs[index] !== 0) return false;
  return true;
}

/** Writes the limbs of n, lowest first and two at a time, and gives their count. */
function split(n: bigint, limbs: Float64Array): number {
  let length = 0;
  for (let rest = n; rest !== 0n; rest >>= TWO_LIMBS) {
    const lower = lowerHalf(rest);
    limbs[length++] = lower & LIMB_MASK;
    limbs[length++] = ((upperHalf(rest) << (32 - LIMB_BITS)) | (lower >>> LIMB_BITS)) & LIMB_MASK;
  }
  return length;
}

function join(limbs: Float64Array, length: number): bigint {
  let n = length % 2 === 0 ? 0n : fromWord(limbs[length - 1] as number);
  for (let index = (length & ~1) - 2; index >= 0; index -= 2)
    n =
      (n << TWO_LIMBS) + productSum64(limbs[index + 1] as number, RADIX, limbs[index] as number, 1);
  return n;
}
