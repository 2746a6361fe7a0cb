// What seeding and importing need to know about each generator.
import { checkChoice } from "@numtower/core/internal";
import { BASE, LONG_LAG, SubtractWithBorrow } from "./generators/subtract-with-borrow.js";
import { Xoshiro128StarStar } from "./generators/xoshiro128-star-star.js";
import type { Contents, Generator, RandomAlgorithm } from "./state.js";

interface Algorithm {
  readonly make: (contents: Contents) => Generator;
  readonly wordCount: number;
  /** Every word is below this. */
  readonly base: number;
  readonly borrows: readonly (number | undefined)[];
}

export const DEFAULT_ALGORITHM = "xoshiro128**";

export const ALGORITHMS: Record<RandomAlgorithm, Algorithm> = {
  "xoshiro128**": {
    make: ({ words: [a = 0, b = 0, c = 0, d = 0] }) =>
      new Xoshiro128StarStar(a | 0, b | 0, c | 0, d | 0),
    wordCount: 4,
    base: 0x1_0000_0000,
    borrows: [undefined],
  },
  "subtract-with-borrow": {
    make: ({ words, borrow = 0 }) => new SubtractWithBorrow(new Uint32Array(words), borrow, 0),
    wordCount: LONG_LAG,
    base: BASE,
    borrows: [0, 1],
  },
};

const NAMES = /* @__PURE__ */ Object.keys(ALGORITHMS) as RandomAlgorithm[];

export function checkAlgorithm(
  procedure: string,
  position: number,
  value: unknown,
): RandomAlgorithm {
  return checkChoice(procedure, position, value, "the algorithm", NAMES);
}

/** Whether a state would repeat one word for ever: all zeros, or with a borrow, all at their most. */
export function isDegenerate(algorithm: RandomAlgorithm, { words, borrow }: Contents): boolean {
  const fixedPoint = borrow ? ALGORITHMS[algorithm].base - 1 : 0;
  return words.every((word) => word === fixedPoint);
}
