// From uniform words to uniform numbers. Stored seeds depend on every detail of this file.
import { bitLength, fromHalves, type Ratnum, type Real, reduce } from "@numtower/core/internal";
import type { Generator } from "./state.js";

const TWO_TO_53 = 0x20_0000_0000_0000;

/** The smallest normal flonum. */
const TINY_MODULUS = 2.2250738585072014e-308;

/** Up to this many words, shifting each one in is faster than joining their digits. */
const MOST_SHIFTED_WORDS = 16;

// An integer takes just enough bits for modulus - 1, and starts again if they are too large, so there
// is no bias. The first word is the most significant, and gives its top bits.

/** For a modulus from 1 to 2^32 - 1. */
export function uniformShort(modulus: number, generator: Generator): bigint {
  if (modulus === 1) return 0n;
  const unusedBits = Math.clz32(modulus - 1);
  for (;;) {
    const value = generator.nextWord() >>> unusedBits;
    if (value < modulus) return fromHalves(0, value);
  }
}

/** For a modulus of at least 2^32. */
export function uniformLong(modulus: bigint, generator: Generator): bigint {
  const bits = bitLength(modulus - 1n);
  const lowerWords = (bits - 1) >>> 5;
  for (;;) {
    const value = appendWords(BigInt(generator.nextWord() >>> -bits), lowerWords, generator);
    if (value < modulus) return value;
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
  if (modulus > TINY_MODULUS) return unit * modulus;
  // Here the product could round up to the modulus, so count in the smallest flonum instead.
  return Math.floor(unit * (modulus / Number.MIN_VALUE)) * Number.MIN_VALUE;
}

/** One of 2^53 evenly spaced fractions of the modulus. */
export function uniformFraction(modulus: Ratnum, generator: Generator): Real {
  const steps = BigInt(generator.nextUnit() * TWO_TO_53);
  return reduce(steps * modulus.numerator, modulus.denominator << 53n);
}
