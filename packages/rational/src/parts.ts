import {
  checkExact,
  denominatorOf,
  type ExactRational,
  numeratorOf,
} from "@numtower/core/internal";

/**
 * The numerator in lowest terms, of an integer too.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * rational.numerator(ratio(6, 4)); // => 3n
 */
export function numerator(x: ExactRational): bigint {
  return numeratorOf(checkExact("numerator", 1, x));
}

/**
 * The denominator in lowest terms: always positive, and 1 for an integer.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * rational.denominator(5n); // => 1n
 */
export function denominator(x: ExactRational): bigint {
  return denominatorOf(checkExact("denominator", 1, x));
}
