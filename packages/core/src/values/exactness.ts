// Scheme's two conversions, on the whole tower.
import { checkNumber } from "../errors/checks.js";
import { badRange } from "../errors/signal.js";
import { isExactRational, isRecnum } from "../kinds/brand.js";
import type { ExactRational, Real, Recnum, SchemeNumber } from "../kinds/types.js";
import { checkFinite, nearestFlonum } from "./convert.js";
import { rectangular } from "./recnum.js";

function convertParts(z: SchemeNumber, convert: (part: Real) => Real): SchemeNumber {
  return isRecnum(z) ? rectangular(convert(z.real), convert(z.imag)) : convert(z);
}

/**
 * The nearest flonum, rounded once with ties to even. R7RS calls it `inexact`.
 *
 * @throws `bad-range-argument` past the largest flonum.
 * @example
 * exactToInexact(ratio(1, 3)); // => 0.3333333333333333
 */
export function exactToInexact(x: Real): number;
/** Converts each part of a complex number. */
export function exactToInexact(z: SchemeNumber): number | Recnum<number>;
export function exactToInexact(z: unknown): SchemeNumber {
  const quick = typeof z === "number" || isExactRational(z) ? nearestFlonum(z) : NaN;
  return Number.isFinite(quick) ? quick : inexactWithinRange(z);
}

function inexactWithinRange(z: unknown): SchemeNumber {
  return convertParts(checkNumber("exactToInexact", 1, z), (part) => {
    const nearest = nearestFlonum(part);
    if (typeof part === "number" || Number.isFinite(nearest)) return nearest;
    throw badRange("exactToInexact", 1, z, "a number within the range of JavaScript numbers");
  });
}

/**
 * The exact binary value of a flonum. R7RS calls it `exact`. To get 1/10 from `0.1`, use
 * `exactDecimal`.
 *
 * @throws `bad-range-argument` for an infinity or NaN.
 * @example
 * inexactToExact(0.1); // => 3602879701896397/36028797018963968
 */
export function inexactToExact(x: Real): ExactRational;
/** Converts each part of a complex number. */
export function inexactToExact(z: SchemeNumber): ExactRational | Recnum<ExactRational>;
export function inexactToExact(z: unknown): SchemeNumber {
  const convert = (part: Real) => checkFinite("inexactToExact", 1, part);
  return convertParts(checkNumber("inexactToExact", 1, z), convert);
}
