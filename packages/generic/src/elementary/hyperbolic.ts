import { divideByZero } from "@numtower/core/internal";
import { complexCosh, complexSinh, complexTanh } from "./complex/exponential.js";
import { complexAcosh, complexAsin, complexAtanh } from "./complex/inverse.js";
import { rotate } from "./complex/symmetry.js";
import { elementary, onlyAt, type RealLeaving, type RealPreserving } from "./define.js";
import { onLowerCut } from "./imaginary-axis.js";
import { realAcosh } from "./real/circular.js";
import { realAsinh, realAtanh, realCosh, realSinh, realTanh } from "./real/hyperbolic.js";

const complexAsinh = /* @__PURE__ */ rotate(complexAsin);

/**
 * The hyperbolic sine.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * sinh(1); // => 1.1752011936438014
 */
export const sinh: RealPreserving = /* @__PURE__ */ elementary("sinh", {
  exact: /* @__PURE__ */ onlyAt(0n, 0n),
  real: realSinh,
  complex: complexSinh,
});

/**
 * The hyperbolic cosine.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * cosh(0n); // => 1n
 */
export const cosh: RealPreserving = /* @__PURE__ */ elementary("cosh", {
  exact: /* @__PURE__ */ onlyAt(0n, 1n),
  real: realCosh,
  complex: complexCosh,
});

/**
 * The hyperbolic tangent.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * tanh(Infinity); // => 1
 */
export const tanh: RealPreserving = /* @__PURE__ */ elementary("tanh", {
  exact: /* @__PURE__ */ onlyAt(0n, 0n),
  real: realTanh,
  complex: complexTanh,
});

/**
 * The inverse hyperbolic sine.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * asinh(1); // => 0.881373587019543
 */
export const asinh: RealPreserving = /* @__PURE__ */ elementary("asinh", {
  exact: (z) => (z === 0n ? z : onLowerCut(z, complexAsinh)),
  real: realAsinh,
  complex: complexAsinh,
});

/**
 * The inverse hyperbolic cosine. It is complex for a real below 1.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * acosh(-1); // => +3.141592653589793i
 */
export const acosh: RealLeaving = /* @__PURE__ */ elementary("acosh", {
  exact: /* @__PURE__ */ onlyAt(1n, 0n),
  real: realAcosh,
  complex: complexAcosh,
});

/**
 * The inverse hyperbolic tangent. It is complex for a real beyond ±1.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number; `divide-by-zero` for exact ±1.
 * @example
 * atanh(1); // => Infinity
 */
export const atanh: RealLeaving = /* @__PURE__ */ elementary("atanh", {
  exact: (z) => {
    if (z === 1n || z === -1n)
      throw divideByZero("atanh", 1, z, "a number other than the poles ±1");
    return z === 0n ? z : undefined;
  },
  real: realAtanh,
  complex: complexAtanh,
});
