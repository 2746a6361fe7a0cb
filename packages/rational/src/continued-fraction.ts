// Continued fractions, and the best approximations that they give.
import {
  badRange,
  checkArity,
  checkBigint,
  checkExact,
  denominatorOf,
  type ExactRational,
  fromCoprime,
  numeratorOf,
  roundedQuotient,
} from "@numtower/core/internal";
import { abs, subtract } from "./arithmetic.js";
import { compare } from "./order.js";

/** The last two convergents, p/q and pBefore/qBefore, of the terms seen so far. */
export class Convergent {
  p = 1n;
  q = 0n;
  pBefore = 0n;
  qBefore = 1n;

  /** The denominator that appending `term` would give. */
  denominatorWith(term: bigint): bigint {
    return term * this.q + this.qBefore;
  }

  append(term: bigint): this {
    [this.pBefore, this.p] = [this.p, term * this.p + this.pBefore];
    [this.qBefore, this.q] = [this.q, this.denominatorWith(term)];
    return this;
  }

  get value(): ExactRational {
    return fromCoprime(this.p, this.q);
  }
}

function* termsOf(x: ExactRational): Generator<bigint, void> {
  for (let n = numeratorOf(x), d = denominatorOf(x); d !== 0n; ) {
    const term = roundedQuotient(n, d, "floor");
    yield term;
    [n, d] = [d, n - term * d];
  }
}

function* convergentsOf(x: ExactRational): Generator<ExactRational, void> {
  const convergent = new Convergent();
  for (const term of termsOf(x)) yield convergent.append(term).value;
}

/**
 * The terms of the continued fraction of `x`, each computed when it is asked for. Only the first can
 * be zero or negative.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * [...continuedFraction(ratio(415, 93))]; // => [4n, 2n, 6n, 7n]
 */
export function continuedFraction(x: ExactRational): Generator<bigint, void> {
  return termsOf(checkExact("continuedFraction", 1, x));
}

/**
 * The convergents of `x`, each computed when it is asked for. The last is `x`.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * [...convergents(ratio(415, 93))]; // => [4n, 9/2, 58/13, 415/93]
 */
export function convergents(x: ExactRational): Generator<ExactRational, void> {
  return convergentsOf(checkExact("convergents", 1, x));
}

/**
 * The closest fraction to `x` whose denominator is at most `limit`. Of two that are equally close it
 * gives the one with the smaller denominator, and of two integers the lower.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational and `limit` a bigint.
 * @throws `bad-range-argument` if `limit` is below 1.
 * @example
 * limitDenominator(inexactToExact(Math.PI), 1000n); // => 355/113
 */
export function limitDenominator(x: ExactRational, limit: bigint): ExactRational {
  checkArity("limitDenominator", arguments.length, 2);
  checkExact("limitDenominator", 1, x);
  if (checkBigint("limitDenominator", 2, limit) < 1n) {
    throw badRange("limitDenominator", 2, limit, "a limit of at least 1");
  }
  if (denominatorOf(x) <= limit) return x;
  const convergent = new Convergent();
  for (const term of termsOf(x)) {
    if (convergent.denominatorWith(term) > limit) break;
    convergent.append(term);
  }
  // The answer is the last convergent that fits, or the largest semiconvergent after it.
  const last = convergent.value;
  const other = convergent.append((limit - convergent.qBefore) / convergent.q).value;
  return compare(abs(subtract(other, x)), abs(subtract(last, x))) < 0 ? other : last;
}
