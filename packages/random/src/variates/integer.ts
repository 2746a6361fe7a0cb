// Integers from a range, without bias. Stored seeds depend on every detail of this file.
import {
  badRange,
  fromWord,
  lowerHalf,
  nearestQuotient,
  toWord,
  wrongType,
} from "@numtower/core/internal";
import { stateOrAmbient } from "../ambient.js";
import type { Generator, RandomState } from "../state.js";
import { KEPT_BIGINTS, keptBigint, uniformLong } from "../uniform.js";

const NAME = "randomInteger";
const TWO_TO_32 = 0x1_0000_0000;

/** Up to this size, its product with a word is an exact flonum. */
const SMALL_SIZE = 0x20_0000;

/**
 * An integer below a `size` from 1 to 2^32: the upper half of word · size (Lemire, "Fast Random Integer
 * Generation in an Interval", 2019). Refusing 2^32 mod size of the lower halves leaves each result the
 * same number of words. For a small size that almost never happens, and no branch is mispredicted.
 */
export function indexBelow(size: number, generator: Generator): number {
  if (size > SMALL_SIZE) return largeIndexBelow(size, generator);
  for (;;) {
    const word = generator.nextWord();
    const lower = Math.imul(word, size) >>> 0;
    if (lower >= size || lower >= refusedFor(size)) return (((word >>> 0) * size) / TWO_TO_32) | 0;
  }
}

function largeIndexBelow(size: number, generator: Generator): number {
  const refused = refusedFor(size);
  for (;;) {
    const word = generator.nextWord();
    const lower = Math.imul(word, size) >>> 0;
    // The product is rounded, but by far less than one unit of its upper half.
    if (lower >= refused) return nearestQuotient((word >>> 0) * size - lower, TWO_TO_32) >>> 0;
  }
}

/** 2^32 mod size. A quotient that is not whole is too far from whole for its rounding to matter. */
function refusedFor(size: number): number {
  return TWO_TO_32 - size * Math.floor(TWO_TO_32 / size);
}

/** What `uniformLong` would add to `low`. The size may not be a safe integer, so it is held in halves. */
function fromLongRange(low: number, high: number, generator: Generator): number {
  const last = high - 1;
  const lastLower = ((last >>> 0) - (low >>> 0)) >>> 0;
  const lastUpper = nearestQuotient(last - low - lastLower, TWO_TO_32);
  const unusedBits = Math.clz32(lastUpper);
  for (;;) {
    const upper = generator.nextWord() >>> unusedBits;
    const lower = generator.nextWord() >>> 0;
    if (upper < lastUpper || (upper === lastUpper && lower <= lastLower))
      return low + upper * TWO_TO_32 + lower;
  }
}

/**
 * A uniform integer from `low` up to, but not including, `high`. There is no bias at any size.
 *
 * @throws `wrong-type-argument` unless the bounds are two safe integers or two bigints, and `state` is
 * a random state.
 * @throws `bad-range-argument` unless `high` is above `low`.
 * @example
 * const state = makeRandomState(42n);
 * randomInteger(1, 7, state); // => 6
 * randomInteger(-1000n, 1000n, state); // => -229n
 */
export function randomInteger(low: number, high: number, state?: RandomState | false): number;
/** Two bigints give a bigint, the same integer that two numbers would give. */
export function randomInteger(low: bigint, high: bigint, state?: RandomState | false): bigint;
export function randomInteger(low: unknown, high: unknown, state?: unknown): number | bigint {
  if (isSafeInteger(low) && isSafeInteger(high) && low < high) {
    const generator = stateOrAmbient(NAME, 3, state);
    const size = high - low;
    if (size > TWO_TO_32) return fromLongRange(low, high, generator);
    // Choosing here keeps the generator near enough for JavaScriptCore to inline it.
    return (
      low + (size > SMALL_SIZE ? largeIndexBelow(size, generator) : indexBelow(size, generator))
    );
  }
  if (typeof low !== "bigint" || typeof high !== "bigint" || low >= high) throw faultOf(low, high);
  return fromBigintRange(low, high, stateOrAmbient(NAME, 3, state));
}

function fromBigintRange(low: bigint, high: bigint, generator: Generator): bigint {
  if (BigInt.asIntN(32, low) === low && BigInt.asIntN(32, high) === high) {
    const start = lowerHalf(low);
    const end = lowerHalf(high);
    const draw = start + indexBelow(end - start, generator);
    return start >= 0 && end <= KEPT_BIGINTS ? keptBigint(draw) : fromWord(draw);
  }
  const size = high - low;
  return (
    low +
    (size > 0x1_0000_0000n
      ? uniformLong(size, generator)
      : fromWord(indexBelow(toWord(size), generator)))
  );
}

function isSafeInteger(value: unknown): value is number {
  return Number.isSafeInteger(value);
}

function faultOf(low: unknown, high: unknown): Error {
  const isBigint = typeof low === "bigint";
  if (!isBigint && !isSafeInteger(low))
    return wrongType(NAME, 1, low, "a safe integer or a bigint");
  if (!isBigint && typeof high === "bigint")
    return wrongType(
      NAME,
      2,
      high,
      `a JavaScript number like the low bound, not a bigint (for a bigint result, write ${low}n as the low bound)`,
    );
  if (isBigint ? typeof high !== "bigint" : !isSafeInteger(high))
    return wrongType(
      NAME,
      2,
      high,
      `${isBigint ? "a bigint" : "a safe integer"}, like the low bound`,
    );
  return badRange(
    NAME,
    2,
    high,
    "a high bound above the low one (it is excluded, so the range is empty)",
  );
}
