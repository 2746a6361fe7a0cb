// The terms of a small fraction's continued fraction. Resuming a generator costs several times as much
// as finding a term, so this is an ordinary iterator that behaves as a generator does.
import { fromWord } from "@numtower/core/internal";

type Terms = Generator<bigint, void>;

/** Nearly all terms are below this, and each such bigint is made once. */
const KEPT_TERMS = 256;

const keptTerms: bigint[] = [];

function bigintOf(term: number): bigint {
  if (term < 0 || term >= KEPT_TERMS) return fromWord(term);
  while (keptTerms.length <= term) keptTerms.push(fromWord(keptTerms.length));
  return keptTerms[term] as bigint;
}

/** Gives a class the rest of what a generator inherits, such as `Symbol.iterator` and `take`. */
function asGenerator(terms: new (u: number, v: number) => Iterator<bigint, void>) {
  Object.setPrototypeOf(terms.prototype, Object.getPrototypeOf(function* () {}).prototype);
  return terms as new (
    u: number,
    v: number,
  ) => Terms;
}

/** The terms of u/v, for small u and v > 0. There are none if v is zero. */
export const SmallTerms = /* @__PURE__ */ asGenerator(
  class SmallTerms {
    constructor(
      private u: number,
      private v: number,
    ) {}

    next(): IteratorResult<bigint, void> {
      const { u, v } = this;
      if (v === 0) return { value: undefined, done: true };
      const truncated = (u / v) | 0;
      const rest = (u - truncated * v) | 0;
      // Only the first numerator can be negative.
      this.u = v;
      this.v = rest < 0 ? rest + v : rest;
      return { value: bigintOf(rest < 0 ? truncated - 1 : truncated), done: false };
    }

    return(value: undefined): IteratorResult<bigint, void> {
      this.v = 0;
      return { value, done: true };
    }

    throw(error: unknown): never {
      this.v = 0;
      throw error;
    }
  },
);
