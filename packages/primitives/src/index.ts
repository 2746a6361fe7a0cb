/**
 * Operations on one representation each, which cost no more than the inline expression.
 *
 * @module @numtower/primitives
 */
export {
  BadRangeArgumentError,
  DivideByZeroError,
  type Fault,
  ImplementationRestrictionError,
  WrongTypeArgumentError,
} from "@numtower/core";
export * from "./fixnum/fixnums.js";
export type { Fixnums } from "./fixnum/operations.js";
export * as flo from "./flo.js";
