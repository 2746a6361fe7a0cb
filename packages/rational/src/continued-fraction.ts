// Continued fractions, and the best approximations that they give.
import {
  badRange,
  bitLength,
  checkArity,
  checkBigint,
  checkExact,
  denominatorOf,
  type ExactRational,
  fromCoprimeNumbers,
  isSmallBigint,
  isSmallRatnum,
  lowerHalf,
  numeratorOf,
  roundedQuotient,
  smallDenominator,
  smallNumerator,
} from "@numtower/core/internal";
import { Expansion, LEAP_BITS, leap } from "./expansion.js";
import { SmallTerms } from "./small-terms.js";

/** From 2^1024, terms are found in leaps. Each is twice as long as the last, so the first come at once. */
const LEAPS_FROM_BITS = 1024n;

function termsOf(x: ExactRational): Generator<bigint, void> {
  const d = smallDenominator(x);
  return d === 0 ? largeTerms(x) : new SmallTerms(smallNumerator(x), d);
}

function* largeTerms(x: ExactRational): Generator<bigint, void> {
  let u = numeratorOf(x);
  let v = denominatorOf(x);
  for (let bits = LEAP_BITS; v !== 0n; ) {
    const term = roundedQuotient(u, v, "floor");
    yield term;
    const rest = u - term * v;
    u = v;
    v = rest;
    if (isSmallBigint(u)) return yield* new SmallTerms(lowerHalf(u), lowerHalf(v));
    if (v >> LEAPS_FROM_BITS === 0n) continue;
    const head = leap(u, v, bits);
    yield* head.terms;
    ({ u, v } = head);
    bits = Math.min(2 * bits, bitLength(u));
  }
}

/** No part of a convergent of n/d is larger than n or d, so all are small. */
function* smallConvergents(n: number, d: number): Generator<ExactRational, void> {
  let p = 1;
  let q = 0;
  for (let u = n, v = d, pBefore = 0, qBefore = 1; v !== 0; ) {
    const term = Math.floor(u / v);
    const rest = u - term * v;
    const nextP = term * p + pBefore;
    const nextQ = term * q + qBefore;
    u = v;
    v = rest;
    pBefore = p;
    qBefore = q;
    p = nextP;
    q = nextQ;
    yield fromCoprimeNumbers(p, q);
  }
}

function* convergentsOf(x: ExactRational): Generator<ExactRational, void> {
  // The terms come from elsewhere, so this expansion needs no tail.
  const expansion = new Expansion(0n, 0n);
  for (const term of termsOf(x)) yield expansion.append(term).convergent;
}

/**
 * The terms of the continued fraction of `x`, computed as they are asked for. Only the first can be
 * zero or negative.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * [...continuedFraction(ratio(415, 93))]; // => [4n, 2n, 6n, 7n]
 */
export function continuedFraction(x: ExactRational): Generator<bigint, void> {
  return termsOf(isSmallRatnum(x) ? x : checkExact("continuedFraction", 1, x));
}

/**
 * The convergents of `x`, each computed when it is asked for. The last is `x`.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * [...convergents(ratio(415, 93))]; // => [4n, 9/2, 58/13, 415/93]
 */
export function convergents(x: ExactRational): Generator<ExactRational, void> {
  if (isSmallRatnum(x)) return smallConvergents(x.n, x.d);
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
  const [n, d] = [numeratorOf(x), denominatorOf(x)];
  const found = new Expansion(n, d).append(roundedQuotient(n, d, "floor"));
  // Stopping a few bits short keeps the leap within the limit.
  const bits = bitLength(limit) - 4;
  if (bits > LEAP_BITS) found.extend(leap(found.u, found.v, bits));
  for (;;) {
    const term = found.u / found.v;
    if (term * found.q + found.qBefore > limit) break;
    found.append(term);
  }
  // The answer is the last convergent, or the largest semiconvergent after it. The two lie on either
  // side of x, 1/(q·q') apart, and the first is v/(q·d) from x.
  const most = (limit - found.qBefore) / found.q;
  const isLastNearer = 2n * found.v * (most * found.q + found.qBefore) <= d;
  return (isLastNearer ? found : found.append(most)).convergent;
}
