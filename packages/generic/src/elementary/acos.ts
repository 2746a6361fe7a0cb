// ./shared/inverse-sine.ts derives a complex result's error: less than 8u. On a cut, it is u.
import { InexactRecnum, type Real } from "@numtower/core/internal";
import { orLaterSteps, realAcos, realAcosh, settle } from "@numtower/math/internal";
import { absReal, sideOf } from "../signs.js";
import { byCases, leaving, onlyAt, type RealLeaving } from "./define.js";
import { asinOrAcos } from "./shared/inverse-sine.js";

/** Past 1 the branch cut joins the lower half-plane, and past -1 the upper, as in Common Lisp. */
function onCut(x: Real): InexactRecnum {
  return new InexactRecnum(sideOf(x) < 0 ? Math.PI : 0, sideOf(x) * realAcosh(absReal(x)));
}

const acosOfAny = /* @__PURE__ */ byCases("acos", {
  exact: /* @__PURE__ */ onlyAt(1n, 0n),
  real: /* @__PURE__ */ leaving(realAcos, onCut),
  complex: (x, y) => asinOrAcos(x, y, false),
});

/**
 * The arccosine. It is complex for a real beyond ±1.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * acos(1n); // => 0n
 */
export const acos = ((z: unknown) =>
  typeof z === "number" && z >= -1 && z <= 1
    ? orLaterSteps(realAcos.narrow(z, 0, settle), realAcos, z)
    : acosOfAny(z)) as RealLeaving;
