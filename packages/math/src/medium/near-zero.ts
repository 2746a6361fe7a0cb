// Near zero, a function that starts as x + ... is its own Taylor series, and x is the head.
//
// The caller gives `rest`, the terms from x³ on, computed from the head of x by Horner's rule and cut
// off where the next term is below u of them. Its relative error is within 13u: 5u from rounding, 1u
// from the cut, 3u from leaving out the tail of x, 3u from the sums here, and 1u for the rounding test.

import { highHalf, ROUNDING, UNDERFLOW } from "../flonum/error-terms.js";
import { type Estimate, SLACK } from "./estimate.js";

/** 2^-7. Below it a series is more accurate than a table, whose error does not shrink with x. */
export const NEAR_ZERO = 0.0078125;

/** 2^-100 of x covers the roundings among the tails. */
const TAIL_ERROR = 7.9e-31;

/** The error of a series at an x that is exact. */
export function seriesError(head: number, rest: number): number {
  return 13 * ROUNDING * Math.abs(rest) + TAIL_ERROR * Math.abs(head) + UNDERFLOW;
}

function errorOf(x: Estimate, rest: number): number {
  return seriesError(x.head, rest) + SLACK * x.error;
}

/** x + rest. */
export function oddSeries(x: Estimate, rest: number): Estimate {
  return x.set(x.head, x.tail + rest, errorOf(x, rest));
}

/** x + half · x² + rest, where `half` is ±1/2. The square's leading 52 bits join the head exactly. */
export function fullSeries(x: Estimate, half: number, rest: number): Estimate {
  const { head, tail } = x;
  const high = highHalf(head);
  const square = half * high * high;
  const sum = head + square;
  const squareRest = half * ((head - high) * (head + high) + 2 * head * tail);
  return x.set(sum, square - (sum - head) + tail + squareRest + rest, errorOf(x, rest));
}

/** A kind of number of its own, since what is not negligible may still be a flonum. */
type Negligible = number & { readonly isNegligible: true };

/** Whether `x` is a flonum so small that a function which starts as x + ... rounds to it. */
export function isNegligible(x: unknown): x is Negligible {
  return typeof x === "number" && Math.abs(x) < 1e-17;
}
