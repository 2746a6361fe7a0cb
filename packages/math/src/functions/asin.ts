// asin x comes from tables of Taylor polynomials. The narrow step's rows shrink toward 1.
//
// The medium step's rows end at 1/2, and their curve is below 2^-18.4 of the result. So it is within
// 2^-67, or 2^-65 where the series takes over near zero. Above 1/2,
//
//   asin x = π/2 - 2 asin √((1 - x) / 2),
//
// where the difference is exact and the root is within 2^-75.5. That at most doubles the error.

import type { Real } from "@numtower/core/internal";
import { HALF_PI_HEAD } from "../flonum/constants.js";
import { mediumArc } from "../medium/arc.js";
import type { Estimate } from "../medium/estimate.js";
import { isNegligible, NEAR_ZERO, oddSeries } from "../medium/near-zero.js";
import { type Arc, fillMoreRows, narrowArc } from "../narrow/arc.js";
import { narrowOddSeries } from "../narrow/near-zero.js";
import { type Finish, IN_DOUBT, settle } from "../narrow/settle.js";
import { ofReal, orLaterSteps } from "../steps/one-argument.js";
import { ARCSINES, fillArcsines, nextOfArcsine } from "../tables/arcs.js";
import { wideAngle } from "../wide/angles.js";
import type { Series } from "../wide/series.js";
import { sideOfUnit } from "../wide/unit.js";
import { type Operand, WIDE_BITS, type Wide, wideOffset } from "../wide/wide.js";

/** The narrow step's key is 1 - x, but kept below 1. Its rows end where that is 2^-8. */
export const BELOW_ONE = 0.9999999999999999;
export const STEEP = 0.996;

const ARCSINE: Arc = {
  filled: 0,
  firstRow: 0,
  leastKey: 0.00390625,
  argumentOf: (key) => 1 - key,
  value: mediumAsin,
  slope: (x) => Math.sqrt(1 / (1 - x * x)),
  next: nextOfArcsine,
};

/** asin t - t, near zero. */
function asinRest(t: number): number {
  const s = t * t;
  return t * s * (1 / 6 + s * (3 / 40 + s * (5 / 112 + s * (35 / 1152))));
}

function narrowAsin(x: number, xTail: number, finish: Finish): number {
  const size = Math.abs(x);
  if (size < NEAR_ZERO) return +narrowOddSeries(x, xTail, asinRest(x), finish);
  if (!(size < STEEP)) return IN_DOUBT;
  const sign = x / size;
  return narrowArc(0, BELOW_ONE - size, size, sign * xTail, sign, 0, finish);
}

function asinNearZero(x: Estimate, factor: number): Estimate {
  return oddSeries(x, asinRest(x.normalize().head)).scale(factor);
}

/** quarterTurns · π/2 + factor · asin x, for an x from 0 to 1/2. */
export function centralAsin(x: Estimate, factor: number, quarterTurns: number): Estimate {
  if (!(x.head >= NEAR_ZERO) && (quarterTurns === 0 || Number.isNaN(x.head)))
    return asinNearZero(x, factor);
  if (ARCSINES[2] === 0) fillArcsines();
  fillMoreRows(ARCSINE);
  return mediumArc(x, ARCSINES, factor, quarterTurns);
}

/** √((1 - x) / 2), the sine of half of acos x, for x of at least 1/2. */
export function halfChord(x: Estimate): Estimate {
  return x.set(0.5 - 0.5 * x.head, -0.5 * x.tail, x.error).sqrt();
}

function mediumAsin(x: Estimate): Estimate {
  const sign = x.takeSign();
  return x.head <= 0.5 ? centralAsin(x, sign, 0) : centralAsin(halfChord(x), -2 * sign, sign);
}

function specialAsin(x: Real): number | undefined {
  if (isNegligible(x)) return x;
  if (x === 1 || x === -1) return x * HALF_PI_HEAD;
  return sideOfUnit(x) < 0 ? undefined : NaN;
}

/** √(1 - x²), with the cancellation done exactly. */
export function otherLeg(x: Operand, precision: number): Wide {
  return wideOffset(x, -1n, precision)
    .times(wideOffset(x, 1n, precision))
    .negate()
    .sqrt();
}

function wideAsin(x: Operand, precision = WIDE_BITS, series?: Series): Wide {
  return wideAngle(x, otherLeg(x, precision), precision, series);
}

const ASIN = { narrow: narrowAsin, medium: mediumAsin, special: specialAsin, wide: wideAsin };

export const realAsin = /* @__PURE__ */ ofReal(ASIN);

/**
 * The arcsine, from -π/2 to π/2.
 *
 * @example
 * math.asin(0.5); // => 0.5235987755982989
 */
export function asin(x: number): number {
  const value = +x;
  return orLaterSteps(narrowAsin(value, 0, settle), ASIN, value);
}
