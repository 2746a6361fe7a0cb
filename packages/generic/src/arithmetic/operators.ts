// The public operators. Each takes two flonums and nothing else, which is as much as Firefox will inline.
// Two bigints and two inexact recnums come next, in a function that other engines inline too. No operator
// shares either body, so each has its own type feedback.
import {
  checkNumber,
  checkReal,
  type ExactRational,
  InexactRecnum,
  isInexactRecnum,
  type Real,
  type SchemeNumber,
} from "@numtower/core/internal";
import { absReal } from "../signs.js";
import { ADD, applyToList, applyToPair, DIVIDE, MULTIPLY, SUBTRACT } from "./dispatch.js";
import { checkOperand, isOwnInexact } from "./inexact.js";
import { productOrQuotient } from "./inexact-complex.js";
import type { Arithmetic, KindKeeping } from "./signatures.js";
import { negateNumber } from "./tower.js";

function sumOfOthers(z: unknown, w: unknown): SchemeNumber {
  if (typeof z === "bigint" && typeof w === "bigint") return z + w;
  return isInexactRecnum(z) && isInexactRecnum(w)
    ? new InexactRecnum(z.re + w.re, z.im + w.im)
    : applyToPair(ADD, z, w);
}

function differenceOfOthers(z: unknown, w: unknown): SchemeNumber {
  if (typeof z === "bigint" && typeof w === "bigint") return z - w;
  return isInexactRecnum(z) && isInexactRecnum(w)
    ? new InexactRecnum(z.re - w.re, z.im - w.im)
    : applyToPair(SUBTRACT, z, w);
}

function productOfOthers(z: unknown, w: unknown): SchemeNumber {
  if (typeof z === "bigint" && typeof w === "bigint") return z * w;
  return isInexactRecnum(z) && isInexactRecnum(w)
    ? productOrQuotient(z, w, false)
    : applyToPair(MULTIPLY, z, w);
}

function quotientOfOthers(z: unknown, w: unknown): SchemeNumber {
  return isInexactRecnum(z) && isInexactRecnum(w)
    ? productOrQuotient(z, w, true)
    : applyToPair(DIVIDE, z, w);
}

// An operator hands these its `arguments` as they are. Even naming a constant would make it too long for Firefox.

function sumOfList(...operands: unknown[]): SchemeNumber {
  return applyToList(ADD, operands);
}

function differenceOfList(...operands: unknown[]): SchemeNumber {
  return applyToList(SUBTRACT, operands);
}

function productOfList(...operands: unknown[]): SchemeNumber {
  return applyToList(MULTIPLY, operands);
}

function quotientOfList(...operands: unknown[]): SchemeNumber {
  return applyToList(DIVIDE, operands);
}

/**
 * The sum of any number of operands. It is exact if they all are.
 *
 * @throws `wrong-type-argument` unless every operand is a number.
 * @example
 * add(ratio(1, 2), ratio(1, 3)); // => 5/6
 * add(ratio(1, 2), 0.25, 1n); // => 1.75
 */
export const add = function add(z: unknown, w: unknown) {
  if (arguments.length !== 2) return sumOfList.apply(null, arguments as never);
  return typeof z === "number" && typeof w === "number" ? z + w : sumOfOthers(z, w);
} as Arithmetic;

/**
 * Subtracts the later operands from the first. One operand alone is negated.
 *
 * @throws `wrong-type-argument` unless there is an operand and every operand is a number.
 * @example
 * subtract(3n, 4n, 5n); // => -6n
 */
export const subtract = function subtract(z: unknown, w: unknown) {
  if (arguments.length !== 2) return differenceOfList.apply(null, arguments as never);
  return typeof z === "number" && typeof w === "number" ? z - w : differenceOfOthers(z, w);
} as Arithmetic;

/**
 * The product of any number of operands. An inexact operand makes it inexact, even beside `0n`.
 *
 * @throws `wrong-type-argument` unless every operand is a number.
 * @example
 * multiply(makeRectangular(0n, 1n), makeRectangular(0n, 1n)); // => -1n
 * multiply(1e-300, 10n ** 400n); // => 1e100
 */
export const multiply = function multiply(z: unknown, w: unknown) {
  if (arguments.length !== 2) return productOfList.apply(null, arguments as never);
  return typeof z === "number" && typeof w === "number" ? z * w : productOfOthers(z, w);
} as Arithmetic;

/**
 * Divides the first operand by the later ones. One operand alone gives its reciprocal.
 *
 * @throws `wrong-type-argument` unless there is an operand and every operand is a number.
 * @throws `divide-by-zero` if a divisor is exact zero. A flonum zero gives an infinity or NaN.
 * @example
 * divide(3n, 4n, 5n); // => 3/20
 * divide(1n, 0); // => Infinity
 */
export const divide = function divide(z: unknown, w: unknown) {
  if (arguments.length !== 2) return quotientOfList.apply(null, arguments as never);
  return typeof z === "number" && typeof w === "number" ? z / w : quotientOfOthers(z, w);
} as Arithmetic<SchemeNumber, ExactRational>;

/**
 * The additive inverse.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * negate(0); // => -0
 */
export const negate = ((z: unknown) => negateNumber(checkOperand("negate", 1, z))) as KindKeeping;

/**
 * The absolute value of a real. For a complex number, use `magnitude`.
 *
 * @function
 * @throws `wrong-type-argument` unless `x` is real.
 * @example
 * abs(ratio(-7, 2)); // => 7/2
 */
export const abs = ((x: unknown) => absReal(checkReal("abs", 1, x))) as KindKeeping<
  Real,
  number,
  ExactRational
>;

/**
 * z + 1, which Scheme calls `1+`.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * increment(ratio(1, 2)); // => 3/2
 */
export const increment = ((z: unknown) =>
  isOwnInexact(z) ? add(z, 1) : add(checkNumber("increment", 1, z), 1n)) as KindKeeping;

/**
 * z - 1, which Scheme calls `-1+`.
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * decrement(ratio(1, 2)); // => -1/2
 */
export const decrement = ((z: unknown) =>
  isOwnInexact(z) ? subtract(z, 1) : subtract(checkNumber("decrement", 1, z), 1n)) as KindKeeping;

/**
 * z².
 *
 * @function
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * square(ratio(2, 3)); // => 4/9
 */
export const square = ((z: SchemeNumber) =>
  multiply(checkOperand("square", 1, z), z)) as KindKeeping;
