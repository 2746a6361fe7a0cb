import {
  checkFinite,
  checkReal,
  type ExactRational,
  type Real,
  reduce,
  shortestDecimal,
} from "@numtower/core/internal";

/**
 * The exact value of the decimal that a flonum prints as, which is usually the one that was typed.
 * `inexactToExact` gives its binary value instead. An exact argument is returned as it is.
 *
 * @throws `wrong-type-argument` unless `x` is real; `bad-range-argument` for an infinity or NaN.
 * @example
 * exactDecimal(0.1); // => 1/10
 * exactDecimal(1e23); // => 100000000000000000000000n
 */
export function exactDecimal(x: Real): ExactRational {
  const real = checkReal("exactDecimal", 1, x);
  if (typeof real !== "number" || !Number.isFinite(real))
    return checkFinite("exactDecimal", 1, real);
  const { digits, point } = shortestDecimal(real);
  const integer = real < 0 ? -BigInt(digits) : BigInt(digits);
  const exponent = BigInt(point - digits.length);
  return exponent < 0n ? reduce(integer, 10n ** -exponent) : integer * 10n ** exponent;
}
