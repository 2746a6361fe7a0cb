import { badRange, checkArity, checkOptions, limitText, wrongType } from "@numtower/core/internal";
import { checkAlgorithm, DEFAULT_ALGORITHM } from "./algorithms.js";
import { getRandomState } from "./ambient.js";
import { importRandomState } from "./export-format.js";
import { Xoshiro128StarStar } from "./generators/xoshiro128-star-star.js";
import type { Lanes } from "./lanes.js";
import {
  absorbBigint,
  absorbSafeInteger,
  absorbText,
  seededState,
  unpredictableState,
} from "./seed.js";
import {
  checkState,
  Generator,
  isRandomState,
  type RandomAlgorithm,
  type RandomState,
} from "./state.js";

/** Options of `makeRandomState`. */
export interface MakeRandomStateOptions {
  /** `"xoshiro128**"` by default. A copy keeps the algorithm of its original. */
  readonly algorithm?: RandomAlgorithm | undefined;
}

const NAME = "makeRandomState";
const OPTIONS = ["algorithm"] as const;

/**
 * A new state. With nothing or `false` it copies the ambient state, with a state it copies that, with
 * `true` it is seeded unpredictably, and with an integer or a text it starts that seed's stream.
 * Two calls with nothing give the same stream twice: pass `true` for a fresh one.
 *
 * @throws `wrong-type-argument` for anything else, an unsafe or fractional `number` included.
 * @throws `bad-range-argument` for an unknown algorithm, or a copy into a different one.
 * @throws `implementation-restriction` for a text of more than 10 million characters.
 * @example
 * const state = makeRandomState(2026n, { algorithm: "subtract-with-borrow" });
 * const copy = makeRandomState(state);
 * random(1, state) === random(1, copy); // => true
 */
export function makeRandomState(
  from: RandomState | boolean | bigint | number | string = false,
  options?: MakeRandomStateOptions,
): RandomState {
  checkArity(NAME, arguments.length, 2);
  const given = options === undefined ? undefined : algorithmIn(options);
  if (typeof from === "object" || from === false) return copyOf(from, given);
  const algorithm = given ?? DEFAULT_ALGORITHM;
  return from === true ? unpredictableState(algorithm) : seededState(absorb(from), algorithm);
}

function algorithmIn(options: unknown): RandomAlgorithm | undefined {
  const { algorithm } = checkOptions(NAME, 2, options, OPTIONS);
  return algorithm === undefined ? undefined : checkAlgorithm(NAME, 2, algorithm);
}

function absorb(seed: unknown): Lanes {
  if (Number.isSafeInteger(seed)) return absorbSafeInteger(seed as number);
  if (typeof seed === "bigint") return absorbBigint(seed);
  if (typeof seed !== "string") throw wrongSource(seed);
  limitText(NAME, seed, seed.length);
  return absorbText(seed);
}

function wrongSource(from: unknown): Error {
  return wrongType(
    NAME,
    1,
    from,
    "a random state, a boolean, or a seed (a bigint, a safe integer or text)",
  );
}

function copyOf(from: RandomState | false, algorithm: RandomAlgorithm | undefined): RandomState {
  const original = from === false ? getRandomState() : from;
  if (original?.constructor === Xoshiro128StarStar && algorithm === undefined)
    return (original as Xoshiro128StarStar).copy();
  if (!isRandomState(original)) throw wrongSource(from);
  if (algorithm !== undefined && algorithm !== original.algorithm) {
    const expected = `${original.algorithm} for a copy (pass true or a seed to start another)`;
    throw badRange(NAME, 2, algorithm, expected);
  }
  return ownState(original).copy();
}

/** A state from another loaded copy of this package comes over in its exported form. */
function ownState(state: RandomState): Generator {
  return state instanceof Generator ? state : (importRandomState(state.toJSON()) as Generator);
}

/**
 * A new xoshiro128** state that is 2^64 words ahead of `state`, which stays as it is. Jump from each
 * result in turn to give workers streams that cannot overlap.
 *
 * @throws `wrong-type-argument` unless `state` is a random state.
 * @throws `bad-range-argument` for a subtract-with-borrow state.
 * @example
 * const first = makeRandomState(1n);
 * const second = jumpRandomState(first);
 * random(1, first) === random(1, second); // => false
 */
export function jumpRandomState(state: RandomState): RandomState {
  const { algorithm } = checkState("jumpRandomState", 1, state);
  if (algorithm !== DEFAULT_ALGORITHM)
    throw badRange("jumpRandomState", 1, algorithm, "a state of xoshiro128**");
  return (ownState(state) as Xoshiro128StarStar).jumped();
}
