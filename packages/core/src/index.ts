/**
 * The values of the tower, their constructors and conversions, and the errors.
 *
 * @module @numtower/core
 */
export {
  BadRangeArgumentError,
  DivideByZeroError,
  type ExactRational,
  exactToInexact,
  type Fault,
  ImplementationRestrictionError,
  inexactToExact,
  isExactRational,
  isNumber,
  isRatnum,
  isRecnum,
  makeRectangular,
  type Ratnum,
  type Real,
  type Recnum,
  type RoundingMode,
  ratio,
  type SchemeNumber,
  WrongTypeArgumentError,
} from "./internal.js";
