// tanh x = 1 - f for x > 0, where the fraction f is 2 / (e^2x + 1). Near zero that would cancel, so there
// both steps sum the series. steps/one-argument.ts joins the steps.

import { nearestFlonum, type Real } from "@numtower/core/internal";
import { GRID_26, onGrid } from "../flonum/bits.js";
import { CUT_ERROR } from "../flonum/error-terms.js";
import type { Estimate } from "../medium/estimate.js";
import { isNegligible, NEAR_ZERO, oddSeries } from "../medium/near-zero.js";
import { expCurve, expHead, expRest, expSteps } from "../narrow/exponential.js";
import { narrowOddSeries } from "../narrow/near-zero.js";
import { type Finish, IN_DOUBT, settle } from "../narrow/settle.js";
import { ofReal, orLaterSteps } from "../steps/one-argument.js";
import type { Series } from "../wide/series.js";
import { type Operand, WIDE_BITS, Wide } from "../wide/wide.js";
import { EXP_SPARE_BITS, scaledExp } from "./exp.js";
import { wideExpm1 } from "./expm1.js";

/** From here on, tanh x is within 2^-100 of 1. */
const SATURATION = 36;
const SATURATION_ERROR = 7.9e-31;

/** Within this, 1 and the head of the narrow exponential fit in one flonum. */
const NARROW_LIMIT = 18;

/** 2^-60.3 of the fraction. */
const NARROW_ERROR = 7e-19;

/** tanh t - t, near zero. */
function tanhRest(t: number): number {
  const s = t * t;
  return t * s * (-1 / 3 + s * (2 / 15 + s * (-17 / 315 + s * (62 / 2835))));
}

function narrowTanh(x: number, xTail: number, finish: Finish): number {
  return Math.abs(x) < NEAR_ZERO
    ? narrowOddSeries(x, xTail, tanhRest(x), finish)
    : tanhByFraction(x, xTail, finish);
}

/**
 * The fraction is `high`, a multiple of 2^-26, corrected by the remainder of the division. The product of
 * `high` and the divisor's head is exact, or else the fraction is below 2^-25, and `CUT_ERROR` covers it.
 * The fraction takes on the exponential's error, and 5 more roundings.
 */
function tanhByFraction(x: number, xTail: number, finish: Finish): number {
  const size = Math.abs(x);
  if (!(size < NARROW_LIMIT)) return IN_DOUBT;
  const sign = x / size;
  // e^2|x| = head + tail.
  const steps = expSteps(2 * size);
  const head = expHead(steps);
  if (head === 0) return IN_DOUBT;
  const r = expRest(2 * size, 2 * sign * xTail, steps);
  const tail = head * (r + expCurve(r));

  const fraction = 2 / (head + 1 + tail);
  const high = onGrid(fraction, GRID_26);
  const excess = (high * (head + 1) - 2 + high * tail) * (0.5 * fraction);
  return sign * finish(1 - high, excess, NARROW_ERROR * fraction + CUT_ERROR);
}

/**
 * The fraction is 1 / (e^2x / 2 + 1/2). The exponential's error moves it by half as much at most, so it is
 * within 2^-71.3, which is at most 2^-64.3 of the result.
 */
function mediumTanh(x: Estimate): Estimate {
  if (Math.abs(x.head) < NEAR_ZERO) return oddSeries(x, tanhRest(x.head));
  const sign = x.takeSign();
  // The sign of the head is 1 here, or NaN for NaN.
  if (!(x.head < SATURATION)) return x.set(Math.sign(x.head) * sign, 0, SATURATION_ERROR);
  const { head, tail, error } = scaledExp(x.scale(2), -1).plusParts(0.5, 0).reciprocal();
  // 1 - head is rounded, and what it loses goes into the tail.
  const difference = 1 - head;
  return x.set(sign * difference, sign * (1 - difference - head - tail), error + SATURATION_ERROR);
}

/** For what the medium step leaves at the ends: NaN, zeros, the tiniest flonums, and huge exact numbers. */
function specialTanh(x: Real): number | undefined {
  if (isNegligible(x)) return x;
  const nearest = nearestFlonum(x);
  return Math.abs(nearest) < SATURATION ? undefined : Math.sign(nearest);
}

/** With g = e^2x - 1, it is g / (g + 2), in which nothing cancels. */
function wideTanh(x: Operand, precision = WIDE_BITS, series?: Series): Wide {
  const grown = wideExpm1(Wide.of(x, precision + EXP_SPARE_BITS).scale(1), precision, series);
  return grown.over(grown.plus(2n));
}

const TANH = { narrow: narrowTanh, medium: mediumTanh, special: specialTanh, wide: wideTanh };

export const realTanh = /* @__PURE__ */ ofReal(TANH);

/**
 * The hyperbolic tangent.
 *
 * @example
 * math.tanh(0.5); // => 0.46211715726000974
 */
export function tanh(x: number): number {
  const value = +x;
  return orLaterSteps(narrowTanh(value, 0, settle), TANH, value);
}
