// tanh(x + yi) = (sinh x · cosh x + i·sin y · cos y) / (sinh² x + cos² y), in which nothing cancels.
// The tanh of a real is the math package's, and is correctly rounded.
//
// Errors are relative, in units of 2^-53, which is one rounding and at most 1 ulp. sinh x is within 1.
// The cosine and sine are within 1.35 each, and 1.9 together. Let s be the share of sinh² x in the
// divisor. The divisor passes on 3s from sinh² x and 3.7(1 - s) from cos² y, and its sum and the division
// add 2. Where the dividend has the same factor, that factor's error counts once at most.
//
// - The imaginary part has 1.9 from the sine and cosine and 1 from their product: 5.9 + 2s in all.
// - The real part has 1 from sinh x, and 2.5 from √(1 + sinh² x) and its product. That is 9.2 at s = 0,
//   and at most 7.8 from s = 1/3 on. Below 1/3, `productNearZero` has at most 1 + 2.2s in place of the
//   2.5, which makes 7.7.

import { InexactRecnum, nearestFlonum, type Real } from "@numtower/core/internal";
import {
  orLaterSteps,
  realCos,
  realCosh,
  realSin,
  realSinh,
  realTanh,
  settle,
  wideCosSin,
} from "@numtower/math/internal";
import { areFinite } from "../parts.js";
import { byCases, onlyAt, type RealPreserving } from "./define.js";
import { cosAndSin, sinhOf } from "./shared/exponential-parts.js";
import { areSafeFactors } from "./shared/safe-factors.js";
import { extendOdd } from "./shared/symmetry.js";
import { roundedParts } from "./shared/wide-pairs.js";

/** Within this, sinh² x does not overflow. */
const LARGEST_SAFE = 350;

/** sinh · cosh as sinh + sinh · (cosh - 1), so that the root's roundings touch only the small term. */
function productNearZero(sinh: number, cosh: number): number {
  return sinh + sinh * ((sinh * sinh) / (1 + cosh));
}

/**
 * A part is a flonum, or an exact number that no flonum holds. A safe one is zero, a flonum within 2^±450
 * or a small fraction.
 */
export function complexTanh(x: Real, y: Real): InexactRecnum {
  if (!areSafeFactors(x, y) || Math.abs(nearestFlonum(x)) > LARGEST_SAFE) return extremeTanh(x, y);
  const sinh = sinhOf(x);
  const square = sinh * sinh;
  const cosh = Math.sqrt(1 + square);
  // On the imaginary axis they are correctly rounded, as they are for exp.
  const { cos, sin } = cosAndSin(y, x === 0);
  const divisor = square + cos * cos;
  const product = 3 * square < divisor ? productNearZero(sinh, cosh) : sinh * cosh;
  return new InexactRecnum(product / divisor, (sin * cos) / divisor);
}

/** C99's values at infinities and NaN, and otherwise the same formula in wide numbers, for x, y >= 0. */
const extremeTanh = /* @__PURE__ */ extendOdd((x, y) => {
  // At infinity the imaginary part is a zero, with the sign of sin y · cos y if that has a value.
  if (x === Infinity) return new InexactRecnum(1, 0 * (realSin(y) * realCos(y) || 0));
  if (!areFinite(x, y)) return new InexactRecnum(x === 0 ? 0 : NaN, y === 0 ? 0 : NaN);
  const [cos, sin] = wideCosSin(y);
  const sinh = realSinh.wide(x);
  const divisor = sinh.times(sinh).plus(cos.times(cos));
  const real = sinh.times(realCosh.wide(x)).over(divisor);
  return roundedParts([real, sin.times(cos).over(divisor)]);
});

/** It checks its argument, and sends it to the case for its kind. Only zero has an exact result. */
const tanhOfAny = /* @__PURE__ */ byCases("tanh", {
  exact: /* @__PURE__ */ onlyAt(0n, 0n),
  real: realTanh,
  complex: complexTanh,
});

/**
 * The hyperbolic tangent.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * tanh(Infinity); // => 1
 */
export const tanh = ((z: unknown) =>
  typeof z === "number"
    ? orLaterSteps(realTanh.narrow(z, 0, settle), realTanh, z)
    : tanhOfAny(z)) as RealPreserving;
