// What the four operators do with anything but two flonums or two bigints.
//
// They come here through a table. Once a program has used several, an engine cannot tell which entry
// is meant and inlines none, so each operator stays small enough to be inlined into its callers.
import {
  checkAll,
  checkNumber,
  foldLeft,
  InexactRecnum,
  isInexactRecnum,
  isSmallRatnum,
  type SchemeNumber,
} from "@numtower/core/internal";
import * as rational from "@numtower/rational";
import { divideInexact, multiplyInexact } from "./inexact-complex.js";
import {
  addNumbers,
  divideNumbers,
  multiplyNumbers,
  negateNumber,
  subtractNumbers,
} from "./tower.js";

export const ADD = 0;
export const SUBTRACT = 1;
export const MULTIPLY = 2;
export const DIVIDE = 3;

type Operator = 0 | 1 | 2 | 3;
type Table<Entry> = readonly [Entry, Entry, Entry, Entry];

const PAIRS: Table<(z: unknown, w: unknown) => SchemeNumber> = [
  (z, w) => {
    if (isSmallRatnum(z) && isSmallRatnum(w)) return rational.add(z, w);
    if (isInexactRecnum(z) && isInexactRecnum(w))
      return new InexactRecnum(z.re + w.re, z.im + w.im);
    return addNumbers(checkNumber("add", 1, z), checkNumber("add", 2, w));
  },
  (z, w) => {
    if (isSmallRatnum(z) && isSmallRatnum(w)) return rational.subtract(z, w);
    if (isInexactRecnum(z) && isInexactRecnum(w))
      return new InexactRecnum(z.re - w.re, z.im - w.im);
    return subtractNumbers(checkNumber("subtract", 1, z), checkNumber("subtract", 2, w));
  },
  (z, w) => {
    if (isSmallRatnum(z) && isSmallRatnum(w)) return rational.multiply(z, w);
    if (isInexactRecnum(z) && isInexactRecnum(w)) return multiplyInexact(z, w);
    return multiplyNumbers(checkNumber("multiply", 1, z), checkNumber("multiply", 2, w));
  },
  (z, w) => {
    if (isSmallRatnum(z) && isSmallRatnum(w)) return rational.divide(z, w);
    if (isInexactRecnum(z) && isInexactRecnum(w)) return divideInexact(z, w);
    return divideNumbers(checkNumber("divide", 1, z), checkNumber("divide", 2, w));
  },
];

// A lone operand is not added to exact zero, which would turn -0 into 0.
const LISTS: Table<(operands: unknown[]) => SchemeNumber> = [
  (operands) => {
    const terms = checkAll("add", checkNumber, 0, ...operands);
    return terms.length > 0 ? terms.reduce(addNumbers) : 0n;
  },
  (operands) => {
    const terms = checkAll("subtract", checkNumber, 1, ...operands);
    return terms.length > 1
      ? terms.reduce(subtractNumbers)
      : negateNumber(terms[0] as SchemeNumber);
  },
  (operands) => foldLeft(checkAll("multiply", checkNumber, 0, ...operands), 1n, multiplyNumbers),
  (operands) => foldLeft(checkAll("divide", checkNumber, 1, ...operands), 1n, divideNumbers),
];

export function applyToPair(operator: Operator, z: unknown, w: unknown): SchemeNumber {
  return PAIRS[operator](z, w);
}

export function applyToList(operator: Operator, ...operands: unknown[]): SchemeNumber {
  return LISTS[operator](operands);
}
