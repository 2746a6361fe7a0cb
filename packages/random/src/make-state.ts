import { badRange, checkArity, checkOptions, limitText, wrongType } from "@numtower/core/internal";
import { checkAlgorithm, DEFAULT_ALGORITHM } from "./algorithms.js";
import { getRandomState } from "./ambient.js";
import { importRandomState } from "./export-format.js";
import { Xoshiro128StarStar } from "./generators/xoshiro128-star-star.js";
import { seededState, unpredictableState } from "./seed.js";
import { checkState, isRandomState, type RandomAlgorithm, type RandomState } from "./state.js";

/** Options of `makeRandomState`. */
export interface MakeRandomStateOptions {
  /** `"xoshiro128**"` by default. A copy keeps the algorithm of its original. */
  readonly algorithm?: RandomAlgorithm | undefined;
}

const NAME = "makeRandomState";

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
  const { algorithm: given } = checkOptions(NAME, 2, options, ["algorithm"]);
  const algorithm = given === undefined ? DEFAULT_ALGORITHM : checkAlgorithm(NAME, 2, given);
  if (from === true) return unpredictableState(algorithm);
  if (typeof from === "bigint" || Number.isSafeInteger(from))
    return seededState(BigInt(from as number), algorithm);
  if (typeof from === "string") {
    limitText(NAME, from, from.length);
    return seededState(from, algorithm);
  }
  const original = from === false ? getRandomState() : from;
  if (!isRandomState(original))
    throw wrongType(
      NAME,
      1,
      from,
      "a random state, a boolean, or a seed (a bigint, a safe integer or text)",
    );
  if (given !== undefined && given !== original.algorithm) {
    throw badRange(
      NAME,
      2,
      given,
      `${original.algorithm} for a copy (pass true or a seed to start another)`,
    );
  }
  return importRandomState(original.toJSON());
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
  return new Xoshiro128StarStar(state.toJSON()).jump();
}
