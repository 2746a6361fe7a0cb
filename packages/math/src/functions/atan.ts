// atan x comes from tables of Taylor polynomials. The narrow step's rows grow with x.
//
// The medium step's rows end at 1, and their curve is below 2^-17.8 of the result. So it is within
// 2^-66.5, or 2^-64.8 where the series takes over near zero. Above 1 it is π/2 - atan(1/x), where the
// quotient is within 2^-75.5 and the difference is no smaller than its terms.

import { isFiniteReal, type Real } from "@numtower/core/internal";
import { HALF_PI_HEAD, HALF_PI_TAIL } from "../flonum/constants.js";
import { ROUNDING } from "../flonum/error-terms.js";
import { mediumArc } from "../medium/arc.js";
import type { Estimate } from "../medium/estimate.js";
import { isNegligible, NEAR_ZERO, oddSeries } from "../medium/near-zero.js";
import { type Arc, fillMoreRows, narrowArc, ROWS_OF_EACH } from "../narrow/arc.js";
import { narrowOddSeries } from "../narrow/near-zero.js";
import { type Finish, IN_DOUBT, settle } from "../narrow/settle.js";
import { ofReal, orLaterSteps } from "../steps/one-argument.js";
import { ARCTANGENTS, fillArctangents, nextOfArctangent } from "../tables/arcs.js";
import { wideAngle } from "../wide/angles.js";
import type { Series } from "../wide/series.js";
import { type Operand, WIDE_BITS, type Wide } from "../wide/wide.js";

/** The narrow step's key is x + 1/2. Its rows end where that is 2^7. */
export const FLAT = 127;

/** Beyond this, atan x is within 10^-30 of π/2. */
const FAR = 1e31;
const FAR_ERROR = 1e-30;

const ARCTANGENT: Arc = {
  filled: 0,
  firstRow: ROWS_OF_EACH,
  leastKey: 0.5,
  argumentOf: (key) => key - 0.5,
  value: mediumAtan,
  slope: (x) => 1 / (1 + x * x),
  next: nextOfArctangent,
};

/** atan t - t, near zero. */
function atanRest(t: number): number {
  const s = t * t;
  return t * s * (-1 / 3 + s * (1 / 5 + s * (-1 / 7 + s * (1 / 9))));
}

function narrowAtan(x: number, xTail: number, finish: Finish): number {
  const size = Math.abs(x);
  if (size < NEAR_ZERO) return +narrowOddSeries(x, xTail, atanRest(x), finish);
  if (!(size < FLAT)) return size >= FLAT ? narrowFlatAtan(x, finish) : IN_DOUBT;
  const sign = x / size;
  return narrowArc(ROWS_OF_EACH, size + 0.5, size, sign * xTail, sign, 0, finish);
}

/** ±π/2 - atan t, for t = 1/x. The tail is within 5.1u of t: 4 roundings, and leaving out the tail of x. */
function narrowFlatAtan(x: number, finish: Finish): number {
  const sign = Math.sign(x);
  const t = 1 / x;
  const tail = sign * HALF_PI_TAIL - t - atanRest(t);
  return finish(sign * HALF_PI_HEAD, tail, 5.1 * ROUNDING * Math.abs(t) + FAR_ERROR);
}

function atanNearZero(x: Estimate, sign: number): Estimate {
  return oddSeries(x, atanRest(x.normalize().head)).scale(sign);
}

/** quarterTurns · π/2 + sign · atan x, for an x from 0 to 1. */
export function centralAtan(x: Estimate, sign: number, quarterTurns: number): Estimate {
  if (!(x.head >= NEAR_ZERO) && (quarterTurns === 0 || Number.isNaN(x.head)))
    return atanNearZero(x, sign);
  if (ARCTANGENTS[2] === 0) fillArctangents();
  fillMoreRows(ARCTANGENT);
  return mediumArc(x, ARCTANGENTS, sign, quarterTurns);
}

function mediumAtan(x: Estimate): Estimate {
  const sign = x.takeSign();
  if (x.head > FAR) return x.set(sign * HALF_PI_HEAD, sign * HALF_PI_TAIL, FAR_ERROR);
  return x.head <= 1 ? centralAtan(x, sign, 0) : centralAtan(x.reciprocal(), 0 - sign, sign);
}

function specialAtan(x: Real): number | undefined {
  if (isNegligible(x)) return x;
  return isFiniteReal(x) ? undefined : Math.sign(x as number) * HALF_PI_HEAD;
}

function wideAtan(x: Operand, precision = WIDE_BITS, series?: Series): Wide {
  return wideAngle(x, 1n, precision, series);
}

const ATAN = { narrow: narrowAtan, medium: mediumAtan, special: specialAtan, wide: wideAtan };

export const realAtan = /* @__PURE__ */ ofReal(ATAN);

/**
 * The arctangent, from -π/2 to π/2.
 *
 * @example
 * math.atan(1); // => 0.7853981633974483
 */
export function atan(x: number): number {
  const value = +x;
  return orLaterSteps(narrowAtan(value, 0, settle), ATAN, value);
}
