/**
 * Numbers from text: Scheme's strict `string->number`, `parseNumber` for what people type, and
 * `parseAmount` for money.
 *
 * @module @numtower/parse
 */
export {
  BadRangeArgumentError,
  DivideByZeroError,
  type ExactRational,
  type Fault,
  ImplementationRestrictionError,
  isExactRational,
  makeRectangular,
  type Ratnum,
  type Real,
  type Recnum,
  ratio,
  type SchemeNumber,
  WrongTypeArgumentError,
} from "@numtower/core";
export {
  NumberSyntaxError,
  type ParseAmountOptions,
  type ParseNumberOptions,
  parseAmount,
  parseNumber,
  stringToNumber,
} from "./internal.js";
