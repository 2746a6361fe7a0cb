// asinh z = -i·asin(iz), so a complex result has the errors of asin: less than 8u.
import { orLaterSteps, realAsinh, settle } from "@numtower/math/internal";
import { complexAsin } from "./asin.js";
import { byCases, type RealPreserving } from "./define.js";
import { onLowerCut, rotate } from "./shared/symmetry.js";

const complexAsinh = /* @__PURE__ */ rotate(complexAsin);

const asinhOfAny = /* @__PURE__ */ byCases("asinh", {
  exact: (z) => (z === 0n ? z : onLowerCut(z, complexAsinh)),
  real: realAsinh,
  complex: complexAsinh,
});

/**
 * The inverse hyperbolic sine.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * asinh(1); // => 0.881373587019543
 */
export const asinh = ((z: unknown) =>
  typeof z === "number"
    ? orLaterSteps(realAsinh.narrow(z, 0, settle), realAsinh, z)
    : asinhOfAny(z)) as RealPreserving;
