import { badRange, wrongType } from "@numtower/core/internal";
import { ALGORITHMS, checkAlgorithm, isDegenerate } from "./algorithms.js";
import {
  type Contents,
  checkState,
  type ExportedRandomState,
  FORMAT,
  type RandomState,
} from "./state.js";

const NAME = "importRandomState";

/**
 * A state as versioned plain JSON, which every later release can import.
 *
 * @throws `wrong-type-argument` unless `state` is a random state.
 * @example
 * exportRandomState(makeRandomState(1n)).words.length; // => 4
 */
export function exportRandomState(state: RandomState): ExportedRandomState {
  return checkState("exportRandomState", 1, state).toJSON();
}

/**
 * A new state that continues where an exported one stood. It takes the object, not its JSON text.
 *
 * @throws `wrong-type-argument` unless `exported` is an object from `exportRandomState`.
 * @throws `bad-range-argument` if it is damaged, degenerate or from a newer format.
 * @example
 * const state = makeRandomState(1n);
 * const saved = JSON.stringify(exportRandomState(state));
 * random(1, importRandomState(JSON.parse(saved))) === random(1, state); // => true
 */
export function importRandomState(exported: unknown): RandomState {
  const {
    format,
    version,
    algorithm: name,
    words,
    borrow,
  } = Object(exported) as Record<string, unknown>;
  if (format !== FORMAT) {
    const advice = typeof exported === "string" ? " (pass JSON text through JSON.parse)" : "";
    throw wrongType(NAME, 1, exported, `an object from exportRandomState${advice}`);
  }
  if (version !== 1)
    throw badRange(NAME, 1, version, "format version 1, the newest that this release knows");
  const algorithm = checkAlgorithm(NAME, 1, name);
  const { make, wordCount, base, borrows } = ALGORITHMS[algorithm];
  if (!Array.isArray(words) || words.length !== wordCount)
    throw badRange(NAME, 1, words, `${wordCount} words`);
  for (const word of words) {
    if (!Number.isInteger(word) || word < 0 || word >= base) {
      throw badRange(NAME, 1, word, `each word to be an integer from 0 to ${base - 1}`);
    }
  }
  if (!borrows.includes(borrow as number))
    throw badRange(NAME, 1, borrow, `a borrow of ${borrows.map(String).join(" or ")}`);
  const contents = { words, borrow } as Contents;
  if (isDegenerate(algorithm, contents)) {
    throw badRange(
      NAME,
      1,
      words,
      "words that are not degenerate (these would repeat one value for ever)",
    );
  }
  return make(contents);
}
