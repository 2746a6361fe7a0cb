// The public operators. Flonum and bigint pairs come first and stand alone, so that an engine can
// inline them; each operator has its own body, so that it has its own type feedback.
import {
  checkAll,
  checkNumber,
  checkReal,
  type ExactRational,
  foldLeft,
  InexactRecnum,
  isExactRational,
  type Real,
  type SchemeNumber,
} from "@numtower/core/internal";
import * as rational from "@numtower/rational";
import { absReal } from "../parts.js";
import { divideInexact, multiplyInexact } from "./inexact-complex.js";
import type { Arithmetic, KindKeeping } from "./signatures.js";
import {
  addNumbers,
  divideNumbers,
  multiplyNumbers,
  negateNumber,
  subtractNumbers,
} from "./tower.js";

function addOthers(z: unknown, w: unknown): SchemeNumber {
  if (z instanceof InexactRecnum && w instanceof InexactRecnum)
    return new InexactRecnum(z.re + w.re, z.im + w.im);
  if (isExactRational(z) && isExactRational(w)) return rational.add(z, w);
  return addNumbers(checkNumber("add", 1, z), checkNumber("add", 2, w));
}

function subtractOthers(z: unknown, w: unknown): SchemeNumber {
  if (z instanceof InexactRecnum && w instanceof InexactRecnum)
    return new InexactRecnum(z.re - w.re, z.im - w.im);
  if (isExactRational(z) && isExactRational(w)) return rational.subtract(z, w);
  return subtractNumbers(checkNumber("subtract", 1, z), checkNumber("subtract", 2, w));
}

function multiplyOthers(z: unknown, w: unknown): SchemeNumber {
  if (z instanceof InexactRecnum && w instanceof InexactRecnum)
    return multiplyInexact(z.re, z.im, w.re, w.im);
  if (isExactRational(z) && isExactRational(w)) return rational.multiply(z, w);
  return multiplyNumbers(checkNumber("multiply", 1, z), checkNumber("multiply", 2, w));
}

function divideOthers(z: unknown, w: unknown): SchemeNumber {
  if (z instanceof InexactRecnum && w instanceof InexactRecnum)
    return divideInexact(z.re, z.im, w.re, w.im);
  if (isExactRational(z) && isExactRational(w)) return rational.divide(z, w);
  return divideNumbers(checkNumber("divide", 1, z), checkNumber("divide", 2, w));
}

/** A lone operand is not combined with a unit, because adding exact 0 would turn -0 into 0. */
function foldOr(
  alone: (z: SchemeNumber) => SchemeNumber,
  operands: SchemeNumber[],
  unit: bigint,
  combine: typeof addNumbers,
): SchemeNumber {
  return operands.length === 1
    ? alone(operands[0] as SchemeNumber)
    : foldLeft(operands, unit, combine);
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
  if (arguments.length !== 2) {
    return foldOr((alone) => alone, checkAll("add", checkNumber, 0, ...arguments), 0n, addNumbers);
  }
  if (typeof z === "number" && typeof w === "number") return z + w;
  if (typeof z === "bigint" && typeof w === "bigint") return z + w;
  return addOthers(z, w);
} as Arithmetic;

/**
 * Subtracts the later operands from the first. One operand alone is negated.
 *
 * @throws `wrong-type-argument` unless there is an operand and every operand is a number.
 * @example
 * subtract(3n, 4n, 5n); // => -6n
 */
export const subtract = function subtract(z: unknown, w: unknown) {
  if (arguments.length !== 2) {
    return foldOr(
      negateNumber,
      checkAll("subtract", checkNumber, 1, ...arguments),
      0n,
      subtractNumbers,
    );
  }
  if (typeof z === "number" && typeof w === "number") return z - w;
  if (typeof z === "bigint" && typeof w === "bigint") return z - w;
  return subtractOthers(z, w);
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
  if (arguments.length !== 2) {
    return foldLeft(checkAll("multiply", checkNumber, 0, ...arguments), 1n, multiplyNumbers);
  }
  if (typeof z === "number" && typeof w === "number") return z * w;
  if (typeof z === "bigint" && typeof w === "bigint") return z * w;
  return multiplyOthers(z, w);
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
  if (arguments.length !== 2) {
    return foldLeft(checkAll("divide", checkNumber, 1, ...arguments), 1n, divideNumbers);
  }
  return typeof z === "number" && typeof w === "number" ? z / w : divideOthers(z, w);
} as Arithmetic<SchemeNumber, ExactRational>;

/**
 * The additive inverse.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * negate(0); // => -0
 */
export const negate = ((z: unknown) => negateNumber(checkNumber("negate", 1, z))) as KindKeeping;

/**
 * The absolute value of a real. For a complex number, use `magnitude`.
 *
 * @throws `wrong-type-argument` unless `x` is real.
 * @example
 * abs(ratio(-7, 2)); // => 7/2
 */
export const abs = ((x: unknown) => absReal(checkReal("abs", 1, x))) as KindKeeping<Real>;

/**
 * z + 1, which Scheme calls `1+`.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * increment(ratio(1, 2)); // => 3/2
 */
export const increment = ((z: unknown) =>
  add(checkNumber("increment", 1, z), typeof z === "number" ? 1 : 1n)) as KindKeeping;

/**
 * z - 1, which Scheme calls `-1+`.
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * decrement(ratio(1, 2)); // => -1/2
 */
export const decrement = ((z: unknown) =>
  subtract(checkNumber("decrement", 1, z), typeof z === "number" ? 1 : 1n)) as KindKeeping;

/**
 * z².
 *
 * @throws `wrong-type-argument` unless `z` is a number.
 * @example
 * square(ratio(2, 3)); // => 4/9
 */
export const square = ((z: SchemeNumber) =>
  multiply(checkNumber("square", 1, z), z)) as KindKeeping;
