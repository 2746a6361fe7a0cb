// What the four operators do with anything but two flonums, two bigints or two inexact recnums.
//
// They come here through a table. Once a program has used several, an engine cannot tell which entry
// is meant and inlines none, so each operator stays small enough to be inlined into its callers.
//
// Each entry sends two exact rationals, or two inexact numbers, straight to their arithmetic. Beside an
// inexact number, an exact one that converts well is converted first. ./tower.ts takes all the rest.
import {
  checkDivisors,
  checkNumber,
  type ExactRational,
  foldLeft,
  InexactRecnum,
  isExactRecnum,
  isRatnum,
  isSmallBigint,
  isSmallRatnum,
  lowerHalf,
  nearestFlonum,
  type SchemeNumber,
} from "@numtower/core/internal";
import * as rational from "@numtower/rational";
import {
  checkOperand,
  type Inexact,
  inexactDifference,
  inexactProduct,
  inexactQuotient,
  inexactSum,
  isOwnInexact,
} from "./inexact.js";
import { convertsWell } from "./real.js";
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

const NAMES: Table<string> = ["add", "subtract", "multiply", "divide"];

/** `isExactRational`, with the common kinds first. */
function isRational(value: unknown): value is ExactRational {
  return isSmallRatnum(value) || typeof value === "bigint" || isRatnum(value);
}

const PAIRS: Table<(z: unknown, w: unknown) => SchemeNumber> = [
  (z, w) => {
    if (isOwnInexact(z)) return isOwnInexact(w) ? inexactSum(z, w) : applyToMixed(ADD, z, w);
    return isRational(z) && isRational(w) ? rational.add(z, w) : applyToMixed(ADD, z, w);
  },
  (z, w) => {
    if (isOwnInexact(z))
      return isOwnInexact(w) ? inexactDifference(z, w) : applyToMixed(SUBTRACT, z, w);
    return isRational(z) && isRational(w) ? rational.subtract(z, w) : applyToMixed(SUBTRACT, z, w);
  },
  (z, w) => {
    if (isOwnInexact(z))
      return isOwnInexact(w) ? inexactProduct(z, w) : applyToMixed(MULTIPLY, z, w);
    return isRational(z) && isRational(w) ? rational.multiply(z, w) : applyToMixed(MULTIPLY, z, w);
  },
  (z, w) => {
    if (isOwnInexact(z))
      return isOwnInexact(w) ? inexactQuotient(z, w) : applyToMixed(DIVIDE, z, w);
    return isRational(z) && isRational(w) ? rational.divide(z, w) : applyToMixed(DIVIDE, z, w);
  },
];

const INEXACT: Table<(z: Inexact, w: Inexact) => Inexact> = [
  inexactSum,
  inexactDifference,
  inexactProduct,
  inexactQuotient,
];

const GENERAL: Table<(z: SchemeNumber, w: SchemeNumber) => SchemeNumber> = [
  addNumbers,
  subtractNumbers,
  multiplyNumbers,
  divideNumbers,
];

/** The nearest flonum to an exact real that converts well, and otherwise NaN. */
function realStandIn(value: unknown): number {
  if (typeof value === "bigint" && isSmallBigint(value)) return lowerHalf(value);
  return isSmallRatnum(value) ? value.n / value.d : largeStandIn(value);
}

function largeStandIn(value: unknown): number {
  if (typeof value !== "bigint" && !isRatnum(value)) return NaN;
  const x = nearestFlonum(value);
  return convertsWell(value, x) ? x : NaN;
}

/** The inexact number that may stand for `value` beside another. Exact zero may not: it cannot divide. */
function standIn(value: unknown): Inexact | undefined {
  if (!isExactRecnum(value)) return realStandIn(value) || undefined;
  const x = realStandIn(value.x);
  const y = realStandIn(value.y);
  return Number.isNaN(x + y) ? undefined : new InexactRecnum(x, y);
}

function applyToMixed(operator: Operator, z: unknown, w: unknown): SchemeNumber {
  const isFirstInexact = isOwnInexact(z);
  const other = isFirstInexact ? standIn(w) : isOwnInexact(w) ? standIn(z) : undefined;
  if (other !== undefined)
    return isFirstInexact ? INEXACT[operator](z, other) : INEXACT[operator](other, w as Inexact);
  return GENERAL[operator](checkNumber(NAMES[operator], 1, z), checkNumber(NAMES[operator], 2, w));
}

export function applyToPair(operator: Operator, z: unknown, w: unknown): SchemeNumber {
  return PAIRS[operator](z, w);
}

export function applyToList(operator: Operator, operands: unknown[]): SchemeNumber {
  const least = operator === SUBTRACT || operator === DIVIDE ? 1 : 0;
  for (let i = 0; i < operands.length || i < least; i++)
    checkOperand(NAMES[operator], i + 1, operands[i]);
  const terms = operands as SchemeNumber[];
  if (operator === DIVIDE) checkDivisors(terms);
  // A lone operand is not added to exact zero, which would turn -0 into 0.
  if (terms.length === 1 && operator === ADD) return terms[0] as SchemeNumber;
  if (terms.length === 1 && operator === SUBTRACT) return negateNumber(terms[0] as SchemeNumber);
  const one = isOwnInexact(terms[0]) ? 1 : 1n;
  return foldLeft(terms, operator === ADD ? 0n : one, PAIRS[operator]);
}
