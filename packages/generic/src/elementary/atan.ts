// atan z = -i·atanh(iz), so a complex result has the errors of atanh: at most 7u.
import {
  checkArity,
  checkReal,
  divideByZero,
  isRecnum,
  type Real,
  type Recnum,
  type SchemeNumber,
} from "@numtower/core/internal";
import * as math from "@numtower/math";
import { orLaterSteps, realAtan, settle } from "@numtower/math/internal";
import { angleOf } from "./angle.js";
import { complexAtanh } from "./atanh.js";
import { byCases } from "./define.js";
import { onLowerCut, rotate } from "./shared/symmetry.js";

const complexAtan = /* @__PURE__ */ rotate(complexAtanh);

const atanOfAny = /* @__PURE__ */ byCases("atan", {
  exact: (z) => {
    if (isRecnum(z) && z.real === 0n && (z.imag === 1n || z.imag === -1n)) {
      throw divideByZero("atan", 1, z, "a number other than the poles ±i");
    }
    return z === 0n ? z : onLowerCut(z, complexAtan);
  },
  real: realAtan,
  complex: complexAtan,
});

/**
 * The arctangent; or, given two reals `y` and `x`, the angle of the point (x, y).
 *
 * @throws `wrong-type-argument` unless the one argument is a number, or the two are real.
 * @throws `divide-by-zero` for exact ±i.
 * @example
 * atan(1n, 1n); // => 0.7853981633974483
 * atan(-0, -1); // => -3.141592653589793
 */
export function atan(x: number): number;
/** A real gives a real. */
export function atan(x: Real): Real;
/** Of a complex number. */
export function atan(z: Recnum): Recnum<number>;
/** Of any number. */
export function atan(z: SchemeNumber): SchemeNumber;
/** The angle of the point (x, y), from -π to π. */
export function atan(y: number, x: Real): number;
/** The angle of any point. It is exact zero along the exact positive axis. */
export function atan(y: SchemeNumber, x: SchemeNumber): bigint | number;
export function atan(y: SchemeNumber, x?: SchemeNumber): SchemeNumber {
  if (arguments.length > 1) return atanOfTwo(y, x, arguments.length);
  return typeof y === "number"
    ? orLaterSteps(realAtan.narrow(y, 0, settle), realAtan, y)
    : atanOfAny(y);
}

function atanOfTwo(y: unknown, x: unknown, count: number): SchemeNumber {
  checkArity("atan", count, 2);
  if (typeof y === "number" && typeof x === "number") return math.atan2(y, x);
  return angleOf(checkReal("atan", 1, y), checkReal("atan", 2, x));
}
