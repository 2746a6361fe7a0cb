// ./shared/inverse-sine.ts derives a complex result's error: less than 8u. On a cut, it is u.
import { InexactRecnum, type Real } from "@numtower/core/internal";
import { orLaterSteps, realAcosh, realAsin, settle } from "@numtower/math/internal";
import { absReal, sideOf } from "../signs.js";
import { byCases, leaving, onlyAt, type RealLeaving } from "./define.js";
import { asinOrAcos } from "./shared/inverse-sine.js";

/** Past 1 the branch cut joins the lower half-plane, and past -1 the upper, as in Common Lisp. */
function onCut(x: Real): InexactRecnum {
  return new InexactRecnum((sideOf(x) * Math.PI) / 2, -sideOf(x) * realAcosh(absReal(x)));
}

export function complexAsin(x: Real, y: Real): InexactRecnum {
  return asinOrAcos(x, y, true);
}

const asinOfAny = /* @__PURE__ */ byCases("asin", {
  exact: /* @__PURE__ */ onlyAt(0n, 0n),
  real: /* @__PURE__ */ leaving(realAsin, onCut),
  complex: complexAsin,
});

/**
 * The arcsine. It is complex for a real beyond ±1.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * asin(2n); // => 1.5707963267948966-1.3169578969248168i
 */
export const asin = ((z: unknown) =>
  typeof z === "number" && z >= -1 && z <= 1
    ? orLaterSteps(realAsin.narrow(z, 0, settle), realAsin, z)
    : asinOfAny(z)) as RealLeaving;
