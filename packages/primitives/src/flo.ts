/**
 * Operations on flonums. They do not check types, and outside a function's real domain they give NaN.
 *
 * @module @numtower/primitives/flo
 */
export * from "./flonum/arithmetic.js";
export * from "./flonum/elementary.js";
export * from "./flonum/ieee.js";
export * from "./flonum/multiply-add.js";
export * from "./flonum/rounding.js";
