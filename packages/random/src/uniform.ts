// From uniform words to uniform numbers. Stored seeds depend on every detail of this file.
import {
  bitLength,
  fromHalves,
  lowerHalf,
  MIN_NORMAL,
  type Ratnum,
  type Real,
  reduce,
} from "@numtower/core/internal";
import type { Generator } from "./state.js";

const TWO_TO_32 = 0x1_0000_0000n;
const TWO_TO_53 = 0x20_0000_0000_0000;

/** Up to this many words, shifting each one in is faster than joining their digits. */
const MOST_SHIFTED_WORDS = 16;

/**
 * Draws just enough bits for modulus - 1, and starts again if they are too large, so there is no bias.
 * The first word is the most significant, and gives its top bits.
 */
export function uniformInteger(modulus: bigint, generator: Generator): bigint {
  if (modulus > TWO_TO_32) return uniformLong(modulus, generator);
  return modulus === 1n
    ? 0n
    : fromHalves(0, uniformWord((lowerHalf(modulus) - 1) >>> 0, generator));
}

function uniformLong(modulus: bigint, generator: Generator): bigint {
  const bits = bitLength(modulus - 1n);
  const lowerWords = (bits - 1) >>> 5;
  for (;;) {
    const value = appendWords(BigInt(generator.nextWord() >>> -bits), lowerWords, generator);
    if (value < modulus) return value;
  }
}

function uniformWord(largest: number, generator: Generator): number {
  const unusedBits = Math.clz32(largest);
  for (;;) {
    const value = generator.nextWord() >>> unusedBits;
    if (value <= largest) return value;
  }
}

function appendWords(top: bigint, count: number, generator: Generator): bigint {
  if (count > MOST_SHIFTED_WORDS) {
    const digits = Array.from({ length: count }, () =>
      (generator.nextWord() >>> 0).toString(16).padStart(8, "0"),
    );
    return BigInt(`0x${top.toString(16)}${digits.join("")}`);
  }
  let value = top;
  for (let index = 0; index < count; index++)
    value = (value << 32n) | BigInt(generator.nextWord() >>> 0);
  return value;
}

export function uniformFlonum(modulus: number, generator: Generator): number {
  const unit = generator.nextUnit();
  if (modulus > MIN_NORMAL) return unit * modulus;
  // Here the product could round up to the modulus, so count in the smallest flonum instead.
  return Math.floor(unit * (modulus / Number.MIN_VALUE)) * Number.MIN_VALUE;
}

/** One of 2^53 evenly spaced fractions of the modulus. */
export function uniformFraction(modulus: Ratnum, generator: Generator): Real {
  const steps = BigInt(generator.nextUnit() * TWO_TO_53);
  return reduce(steps * modulus.numerator, modulus.denominator << 53n);
}
