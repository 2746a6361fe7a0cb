// tan x = sin x / cos x. Their relative errors add up, and the quotient adds 2^-75.5. Each is largest
// where the other is smallest, so the sum is at most 2^-65.2. Near zero, the medium step sums the series.

import { onGrid, WHOLE_GRID } from "../flonum/bits.js";
import { ANGLE_STEPS_PER_RADIAN } from "../flonum/constants.js";
import { CUT_ERROR, highHalf, ROUNDING } from "../flonum/error-terms.js";
import { Estimate } from "../medium/estimate.js";
import { oddSeries } from "../medium/near-zero.js";
import { mediumSine } from "../medium/sine.js";
import { type Finish, IN_DOUBT, settle } from "../narrow/settle.js";
import { angleLeft } from "../narrow/sine.js";
import { ofReal, orLaterSteps } from "../steps/one-argument.js";
import { LARGE_ANGLE, QUARTER, SINES, sineRow } from "../tables/sines.js";
import { wideCosSin } from "../wide/angles.js";
import type { Series } from "../wide/series.js";
import type { Operand, Wide } from "../wide/wide.js";
import { specialSin } from "./sin.js";

/** 2^-75.5, for the sums of terms below 2^-25. */
const SMALL_ERROR = 1.9e-23;

/** Below this, the series is within 2^-65.6. */
const SERIES_LIMIT = 0.006;

const cosine = /* @__PURE__ */ new Estimate();

/** tan t - t, near zero. */
function tanRest(t: number): number {
  const s = t * t;
  return t * s * (1 / 3 + s * (2 / 15 + s * (17 / 315 + s * (62 / 2835))));
}

/**
 * With S, C and r as in medium/sine.ts, it is (S + C·t) / (C - S·t), where t = tan r. The terms C·t and
 * S·t are each within 6u, and reach the result as C²·t and S²·t over the divisor squared, with one more
 * rounding on the way.
 */
function narrowTan(x: number, xTail: number, finish: Finish): number {
  const steps = onGrid(x * ANGLE_STEPS_PER_RADIAN, WHOLE_GRID);
  const sinRow = sineRow(steps | 0);
  const cosRow = sineRow((steps | 0) + QUARTER);
  const sinHigh = SINES[sinRow] as number;
  const cosHigh = SINES[cosRow] as number;
  if (!(Math.abs(x) < LARGE_ANGLE) || sinHigh * cosHigh === 0) return IN_DOUBT;
  const sinLow = SINES[sinRow + 1] as number;
  const cosLow = SINES[cosRow + 1] as number;

  const r = angleLeft(x, xTail, steps);
  const square = r * r;
  const t = r + r * square * (1 / 3 + square * (2 / 15 + square * (17 / 315)));
  const rise = sinLow + (cosHigh + cosLow) * t;
  const run = cosLow - (sinHigh + sinLow) * t;
  const inverse = 1 / (cosHigh + run);
  const head = highHalf((sinHigh + rise) * inverse);
  const tail = (sinHigh - head * cosHigh + (rise - head * run)) * inverse;
  const doubt = 7 * ROUNDING * Math.abs(t) + SMALL_ERROR;
  return finish(head, tail, doubt * inverse * inverse + Math.abs(head) * CUT_ERROR);
}

function mediumTan(x: Estimate): Estimate {
  if (Math.abs(x.head) < SERIES_LIMIT) return oddSeries(x, tanRest(x.head));
  mediumSine(cosine.copy(x), 1);
  return mediumSine(x, 0).over(cosine);
}

function wideTan(x: Operand, precision?: number, series?: Series): Wide {
  const [cos, sin] = wideCosSin(x, precision, series);
  return sin.over(cos);
}

const TAN = { narrow: narrowTan, medium: mediumTan, special: specialSin, wide: wideTan };

export const realTan = /* @__PURE__ */ ofReal(TAN);

/**
 * The tangent of an angle of any size, in radians.
 *
 * @example
 * math.tan(Math.PI / 4); // => 0.9999999999999999
 */
export function tan(x: number): number {
  const value = +x;
  return orLaterSteps(narrowTan(value, 0, settle), TAN, value);
}
