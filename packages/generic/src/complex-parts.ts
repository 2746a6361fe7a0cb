// Complex numbers in rectangular and polar form.
import {
  checkArity,
  checkNumber,
  checkReal,
  type ExactRational,
  isRecnum,
  polar,
  type Real,
  type Recnum,
  rectangular,
  type SchemeNumber,
} from "@numtower/core/internal";
import type { KindKeeping } from "./arithmetic/signatures.js";
import { flonumMagnitude, normOf } from "./elementary/complex/norm.js";
import { angleOf } from "./elementary/real/circular.js";
import { realSqrt } from "./elementary/real/sqrt.js";
import { absReal, negateReal, partsOf } from "./parts.js";

/**
 * The complex number with this magnitude and angle, in radians. It is exact only for an exact zero
 * angle, or for an exact zero magnitude at an exact angle.
 *
 * @throws `wrong-type-argument` unless both are real.
 * @example
 * makePolar(2n, Math.PI / 2); // => 1.2246467991473532e-16+2.i
 */
export function makePolar(magnitude: Real, angle: number): Recnum<number>;
/** Any two reals. */
export function makePolar(magnitude: SchemeNumber, angle: SchemeNumber): SchemeNumber;
export function makePolar(magnitude: unknown, angle: unknown): SchemeNumber {
  checkArity("makePolar", arguments.length, 2);
  return polar(checkReal("makePolar", 1, magnitude), checkReal("makePolar", 2, angle));
}

/**
 * The real part.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * realPart(makeRectangular(3n, 4n)); // => 3n
 */
export function realPart<Part extends Real>(z: Part | Recnum<Part>): Part;
export function realPart(z: unknown): Real {
  return partsOf(checkNumber("realPart", 1, z))[0];
}

/**
 * The imaginary part. For a real it is exact zero, even if the real is a flonum.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * imagPart(1.5); // => 0n
 */
export function imagPart<Part extends Real>(z: Recnum<Part>): Part;
/** Of any number. */
export function imagPart(z: SchemeNumber): Real;
export function imagPart(z: unknown): Real {
  return partsOf(checkNumber("imagPart", 1, z))[1];
}

/**
 * The distance from zero. It is exact if `z` is exact and the distance is rational.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * magnitude(makeRectangular(3n, 4n)); // => 5n
 */
export function magnitude(z: number | Recnum<number>): number;
/** Of an exact real. */
export function magnitude(x: ExactRational): ExactRational;
/** Of any number. */
export function magnitude(z: SchemeNumber): Real;
export function magnitude(value: unknown): Real {
  const z = checkNumber("magnitude", 1, value);
  if (!isRecnum(z)) return absReal(z);
  const { real, imag } = z;
  return typeof real === "number"
    ? flonumMagnitude(real, imag as number)
    : realSqrt(normOf(real, imag));
}

/**
 * The angle from the positive real axis, from -π to π. It is -π only below an imaginary part of -0.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * angle(-1n); // => 3.141592653589793
 * angle(3n); // => 0n
 */
export function angle(z: number | Recnum): number;
/** Of any number. */
export function angle(z: SchemeNumber): bigint | number;
export function angle(z: unknown): bigint | number {
  const [x, y] = partsOf(checkNumber("angle", 1, z));
  return angleOf(y, x);
}

/**
 * The mirror image in the real axis.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * conjugate(makeRectangular(1n, 2n)); // => 1-2i
 */
export const conjugate = ((z: unknown) => {
  const [x, y] = partsOf(checkNumber("conjugate", 1, z));
  return rectangular(x, negateReal(y));
}) as KindKeeping;
