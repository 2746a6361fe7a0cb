/**
 * Scheme's numeric tower: every numtower package behind one import.
 *
 * @module numtower
 */
// Several packages re-export these. Named here, they survive two installed versions of core, where
// `export *` alone would drop them as ambiguous.
export {
  BadRangeArgumentError,
  DivideByZeroError,
  ImplementationRestrictionError,
  makeRectangular,
  ratio,
  WrongTypeArgumentError,
} from "@numtower/core";
export * from "@numtower/format";
export * from "@numtower/generic";
export * from "@numtower/parse";
export { type Fixnums, type FixnumsOptions, fix, fixnums } from "@numtower/primitives";
export * as flo from "@numtower/primitives/flo";
export * from "@numtower/random";
export * as rational from "@numtower/rational";
export {
  allocate,
  arithmeticShift,
  bitCount,
  bitwiseAnd,
  bitwiseIor,
  bitwiseNot,
  bitwiseXor,
  continuedFraction,
  convergents,
  exactDecimal,
  exactIntegerRoot,
  exactIntegerSqrt,
  factorial,
  integerLength,
  limitDenominator,
  modexp,
  roundToStep,
} from "@numtower/rational";
export { jsonReplacer, jsonReviver } from "./json.js";
