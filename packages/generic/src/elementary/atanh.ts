// atanh(x + yi) = log1p(4x / ((1 - x)² + y²)) / 4 + i·angle(1 - x² - y², 2y) / 2, for x >= 0.
//
// Neither log1p of a positive number nor an angle magnifies an error. The real part is within 7u: 4u
// from the divisor, and u each from a fraction x, the division and log1p. The imaginary part is within
// 4u: 2u from the norm, and u each from a fraction y and the angle. On a cut, a part is within 0.625 ulp.

import {
  divideByZero,
  exactValue,
  InexactRecnum,
  isFiniteReal,
  nearestFlonum,
  type Real,
} from "@numtower/core/internal";
import * as math from "@numtower/math";
import {
  Estimate,
  orLaterSteps,
  realAtan2,
  realAtanh,
  realLog1p,
  setReal,
  settle,
  WIDE_BITS,
  Wide,
  wideOffset,
} from "@numtower/math/internal";
import * as rational from "@numtower/rational";
import { areFinite } from "../parts.js";
import { absReal, sideOf } from "../signs.js";
import { byCases, leaving, type RealLeaving } from "./define.js";
import { isAccurate } from "./shared/complex-estimates.js";
import { normMinusOne, normOf } from "./shared/norm.js";
import { areSafeFactors, sizePlus } from "./shared/safe-factors.js";
import { extendOdd } from "./shared/symmetry.js";
import { roundedParts } from "./shared/wide-pairs.js";

const quotient = /* @__PURE__ */ new Estimate();
const gap = /* @__PURE__ */ new Estimate();

/** log1p(2 / (x - 1)) / 2, for x > 1. */
function acoth(x: Real): number {
  if (!isFiniteReal(x)) return 0;
  realLog1p.medium(
    quotient.setExactly(2).over(setReal(gap, x).plusParts(-1, 0).normalize()).normalize(),
  );
  if (isAccurate(quotient)) return quotient.toFlonum() / 2;
  return realLog1p
    .wide(Wide.of(2n).over(wideOffset(x, -1n, WIDE_BITS)))
    .scale(-1)
    .toFlonum();
}

/** Past 1 the branch cut joins the lower half-plane, and past -1 the upper, as for asin. */
function onCut(x: Real): InexactRecnum {
  return new InexactRecnum(sideOf(x) * acoth(absReal(x)), (-sideOf(x) * Math.PI) / 2);
}

export function complexAtanh(x: Real, y: Real): InexactRecnum {
  if (!areSafeFactors(x, y)) return extremeAtanh(x, y);
  const run = sizePlus(x, -1);
  const rise = nearestFlonum(y);
  const real = math.log1p((4 * Math.abs(nearestFlonum(x))) / (run * run + rise * rise)) / 4;
  return new InexactRecnum(sideOf(x) * real, math.atan2(2 * rise, 0 - normMinusOne(x, y)) / 2);
}

const extremeAtanh = /* @__PURE__ */ extendOdd((x, y) => {
  if (!areFinite(x, y)) {
    const isFar = x === Infinity || y === Infinity;
    return new InexactRecnum(
      isFar || x === 0 ? 0 : NaN,
      isFar && !Number.isNaN(y) ? Math.PI / 2 : NaN,
    );
  }
  const distance = normOf(rational.subtract(1n, exactValue(x)), y);
  const real = realLog1p.wide(Wide.of(x).scale(2).over(distance)).scale(-2);
  const imag = realAtan2.wide(Wide.of(y).scale(1), rational.subtract(1n, normOf(x, y)));
  return roundedParts([real, imag.scale(-1)]);
});

const atanhOfAny = /* @__PURE__ */ byCases("atanh", {
  exact: (z) => {
    if (z === 1n || z === -1n)
      throw divideByZero("atanh", 1, z, "a number other than the poles ±1");
    return z === 0n ? z : undefined;
  },
  real: /* @__PURE__ */ leaving(realAtanh, onCut),
  complex: complexAtanh,
});

/**
 * The inverse hyperbolic tangent. It is complex for a real beyond ±1.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number; `divide-by-zero` for exact ±1.
 * @example
 * atanh(1); // => Infinity
 */
export const atanh = ((z: unknown) =>
  typeof z === "number" && z >= -1 && z <= 1
    ? orLaterSteps(realAtanh.narrow(z, 0, settle), realAtanh, z)
    : atanhOfAny(z)) as RealLeaving;
