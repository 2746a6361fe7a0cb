// sin(x + yi) = cosh y · sin x + i·sinh y · cos x.
// A part is within 5.4u: 3u from cosh, 1.35u from the cosine or sine, and u from their product.
import { InexactRecnum, type Real } from "@numtower/core/internal";
import { orLaterSteps, realSin, settle } from "@numtower/math/internal";
import { byCases, onlyAt, type RealPreserving } from "./define.js";
import { cosAndSin, coshFrom, hasNormalExp, sinhOf } from "./shared/exponential-parts.js";
import { rotate } from "./shared/symmetry.js";
import { extremeSinh } from "./sinh.js";

const extremeSin = /* @__PURE__ */ rotate(extremeSinh);

function complexSin(x: Real, y: Real): InexactRecnum {
  if (!hasNormalExp(y, x)) return extremeSin(x, y);
  const sinh = sinhOf(y);
  const { cos, sin } = cosAndSin(x, y === 0);
  return new InexactRecnum(coshFrom(sinh) * sin, sinh * cos);
}

const sinOfAny = /* @__PURE__ */ byCases("sin", {
  exact: /* @__PURE__ */ onlyAt(0n, 0n),
  real: realSin,
  complex: complexSin,
});

/**
 * The sine, in radians. An exact argument of any size is used as it is, not rounded first.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * sin(10n ** 400n); // => -0.9985382319830978
 */
export const sin = ((z: unknown) =>
  typeof z === "number"
    ? orLaterSteps(realSin.narrow(z, 0, settle), realSin, z)
    : sinOfAny(z)) as RealPreserving;
