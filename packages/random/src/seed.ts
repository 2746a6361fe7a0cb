// From an integer of any size, or a text, to a state. Stored seeds depend on every detail of this file.
//
// The right lane starts as a header, which tells the seed's kind and length, and the seed is absorbed 64
// bits at a time. Stirring is a permutation, so seeds of up to 64 bits never share lanes.
import { bigintAbs, lowerHalf, upperHalf } from "@numtower/core/internal";
import { ALGORITHMS, DEFAULT_ALGORITHM, isDegenerate } from "./algorithms.js";
import { Xoshiro128StarStar } from "./generators/xoshiro128-star-star.js";
import { Lanes } from "./lanes.js";
import type { Generator, RandomAlgorithm } from "./state.js";

declare const crypto: { getRandomValues(target: Uint32Array): Uint32Array };

const HEX_DIGITS_PER_LIMB = 16;
const UNITS_PER_LIMB = 4;
const TWO_TO_32 = 0x1_0000_0000;
const TWO_TO_64 = 0x1_0000_0000_0000_0000n;

/** The top bit sets the header of a text apart from that of any integer. */
const TEXT_MARK = 1 << 31;

function lanesForInteger(limbs: number, isNegative: boolean): Lanes {
  return new Lanes(0, 2 * limbs + +isNegative);
}

export function absorbSafeInteger(seed: number): Lanes {
  const size = Math.abs(seed);
  return lanesForInteger(1, seed < 0).absorb((size / TWO_TO_32) | 0, size | 0);
}

export function absorbBigint(seed: bigint): Lanes {
  const size = bigintAbs(seed);
  if (size < TWO_TO_64)
    return lanesForInteger(1, seed < 0n).absorb(upperHalf(size), lowerHalf(size));
  const hex = size.toString(16);
  const lanes = lanesForInteger(Math.ceil(hex.length / HEX_DIGITS_PER_LIMB), seed < 0n);
  for (let end = hex.length; end > 0; end -= HEX_DIGITS_PER_LIMB) {
    const limb = BigInt(`0x${hex.slice(Math.max(end - HEX_DIGITS_PER_LIMB, 0), end)}`);
    lanes.absorb(upperHalf(limb), lowerHalf(limb));
  }
  return lanes;
}

/** Two UTF-16 code units, the first lowest. Past the end they are zero. */
function pairAt(text: string, index: number): number {
  const first = index < text.length ? text.charCodeAt(index) : 0;
  return index + 1 < text.length ? first | (text.charCodeAt(index + 1) << 16) : first;
}

/** The text is padded with at least one zero to fill the last limb. */
export function absorbText(text: string): Lanes {
  const lanes = new Lanes(TEXT_MARK, text.length);
  for (let index = 0; index <= text.length; index += UNITS_PER_LIMB)
    lanes.absorb(pairAt(text, index + 2), pairAt(text, index));
  return lanes;
}

/** The lanes are the first four words, and each further stir gives four more. */
export function seededState(lanes: Lanes, algorithm: RandomAlgorithm): Generator {
  const { leftLow, leftHigh, rightLow, rightHigh } = lanes;
  return algorithm === DEFAULT_ALGORITHM && (leftLow | leftHigh | rightLow | rightHigh) !== 0
    ? new Xoshiro128StarStar(leftLow, leftHigh, rightLow, rightHigh)
    : firstSoundState(lanes, algorithm);
}

function firstSoundState(lanes: Lanes, algorithm: RandomAlgorithm): Generator {
  const { make, wordCount, base } = ALGORITHMS[algorithm];
  for (const supply: number[] = []; ; lanes.absorb(0, 0)) {
    const { leftLow, leftHigh, rightLow, rightHigh } = lanes;
    supply.push(leftLow >>> 0, leftHigh >>> 0, rightLow >>> 0, rightHigh >>> 0);
    if (supply.length < wordCount) continue;
    const words = supply.splice(0, wordCount).map((word) => (word < base ? word : word - base));
    if (!isDegenerate(algorithm, { words })) return make({ words });
  }
}

export function unpredictableState(algorithm: RandomAlgorithm): Generator {
  const { make, wordCount, base } = ALGORITHMS[algorithm];
  // React Native's usual polyfill fills no array of words wider than these.
  const entropy = crypto.getRandomValues(new Uint32Array(wordCount));
  const words = Array.from(entropy, (word) => word % base);
  // All zeros would repeat for ever.
  words[0] ||= 1;
  return make({ words });
}
