// atanh x = log((1 + x) / (1 - x)) / 2, and its series near zero. The sums are exact but for the
// tails and the quotient is within 2^-75.5, so the error is 2^-73.3. The series' is larger: 2^-64.8
// of the result.

import type { Real } from "@numtower/core/internal";
import { highHalf, ROUNDING } from "../flonum/error-terms.js";
import { Estimate } from "../medium/estimate.js";
import { isNegligible, NEAR_ZERO, oddSeries } from "../medium/near-zero.js";
import { narrowOddSeries } from "../narrow/near-zero.js";
import { type Finish, IN_DOUBT, settle } from "../narrow/settle.js";
import { ofReal, orLaterSteps } from "../steps/one-argument.js";
import type { Series } from "../wide/series.js";
import { sideOfUnit } from "../wide/unit.js";
import { type Operand, WIDE_BITS, Wide, wideOffset } from "../wide/wide.js";
import { mediumLog, narrowLog } from "./log.js";
import { wideLog1p } from "./log1p.js";

/** Nearer to ±1, the error of a tail would count. */
const NARROW_LIMIT = 0.999;

const divisor = /* @__PURE__ */ new Estimate();

/** The quotient's head and remainder are as in `Estimate.over`. */
function narrowAtanh(x: number, xTail: number, finish: Finish): number {
  if (Math.abs(x) < NEAR_ZERO) return +narrowOddSeries(x, xTail, atanhRest(x), finish);
  if (!(Math.abs(x) < NARROW_LIMIT)) return IN_DOUBT;
  const below = 1 - x;
  const belowHigh = highHalf(below);
  const inverse = 1 / below;
  const above = 1 + x;
  const quotient = highHalf(above * inverse);
  const cut = quotient * (1 - belowHigh - x - xTail);
  const rest = above - quotient * belowHigh + (1 - above + x + xTail) - cut;
  return 0.5 * narrowLog(quotient, rest * inverse, finish);
}

/** atanh t - t, near zero. */
function atanhRest(t: number): number {
  const s = t * t;
  return t * s * (1 / 3 + s * (1 / 5 + s * (1 / 7 + s * (1 / 9))));
}

function mediumAtanh(x: Estimate): Estimate {
  const { head, tail } = x;
  if (Math.abs(head) < NEAR_ZERO) return oddSeries(x, atanhRest(x.head));
  if (!(Math.abs(head) < 1)) return x.giveUp();
  const above = 1 + head;
  const below = 1 - head;
  const error = x.error + Math.abs(tail) * ROUNDING;
  divisor.set(below, 1 - below - head - tail, error);
  return mediumLog(x.set(above, 1 - above + head + tail, error).over(divisor)).scale(0.5);
}

function specialAtanh(x: Real): number | undefined {
  if (isNegligible(x)) return x;
  if (x === 1 || x === -1) return x * Infinity;
  return sideOfUnit(x) < 0 ? undefined : NaN;
}

/** log1p(2|x| / (1 - |x|)) / 2, with the difference taken exactly. */
function wideAtanh(x: Operand, precision = WIDE_BITS, series?: Series): Wide {
  const wide = Wide.of(x, precision);
  const gap = wideOffset(x, wide.sign < 0 ? 1n : -1n, precision);
  return wideLog1p(wide.over(gap).abs().scale(1), precision, series).scale(-1).signedAs(wide);
}

const ATANH = { narrow: narrowAtanh, medium: mediumAtanh, special: specialAtanh, wide: wideAtanh };

export const realAtanh = /* @__PURE__ */ ofReal(ATANH);

/**
 * The inverse hyperbolic tangent.
 *
 * @example
 * math.atanh(0.5); // => 0.5493061443340549
 */
export function atanh(x: number): number {
  const value = +x;
  return orLaterSteps(narrowAtanh(value, 0, settle), ATANH, value);
}
