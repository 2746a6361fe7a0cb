// The simplest rational in an interval: follow the continued fractions of both ends while they
// agree, then finish with the smallest term that lies between them.
import {
  checkArity,
  checkExact,
  denominatorOf,
  type ExactRational,
  numeratorOf,
} from "@numtower/core/internal";
import { add, negate, subtract } from "./arithmetic.js";
import { Convergent } from "./continued-fraction.js";
import { compare } from "./order.js";

/** For 0 < low <= high. */
function simplestPositive(low: ExactRational, high: ExactRational): ExactRational {
  const convergent = new Convergent();
  let [a, b, c, d] = [numeratorOf(low), denominatorOf(low), numeratorOf(high), denominatorOf(high)];
  for (;;) {
    const term = a / b;
    const lowRest = a - term * b;
    const highRest = c - term * d;
    if (lowRest === 0n) return convergent.append(term).value;
    if (highRest >= d) return convergent.append(term + 1n).value;
    convergent.append(term);
    [a, b, c, d] = [d, highRest, b, lowRest];
  }
}

/**
 * The fraction with the smallest numerator and denominator between `x` and `y`, both included.
 *
 * @throws `wrong-type-argument` unless both are exact rationals.
 * @example
 * rational.simplestRational(ratio(2, 7), ratio(3, 5)); // => 1/2
 */
export function simplestRational(x: ExactRational, y: ExactRational): ExactRational {
  checkArity("simplestRational", arguments.length, 2);
  const order = compare(checkExact("simplestRational", 1, x), checkExact("simplestRational", 2, y));
  if (order === 0) return x;
  const [low, high] = order < 0 ? [x, y] : [y, x];
  if (numeratorOf(low) > 0n) return simplestPositive(low, high);
  return numeratorOf(high) < 0n ? negate(simplestPositive(negate(high), negate(low))) : 0n;
}

/**
 * The simplest fraction that differs from `x` by no more than `tolerance`.
 *
 * @throws `wrong-type-argument` unless both are exact rationals.
 * @example
 * rational.rationalize(ratio(3, 10), ratio(1, 10)); // => 1/3
 */
export function rationalize(x: ExactRational, tolerance: ExactRational): ExactRational {
  checkArity("rationalize", arguments.length, 2);
  checkExact("rationalize", 1, x);
  checkExact("rationalize", 2, tolerance);
  return simplestRational(subtract(x, tolerance), add(x, tolerance));
}
