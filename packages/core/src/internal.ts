/**
 * What the numtower packages share with each other. This is not public API: each of them depends on
 * one exact version of this package.
 *
 * @module
 */
export * from "./ambient.js";
export * from "./errors/checks.js";
export * from "./errors/classes.js";
export * from "./errors/describe.js";
export * from "./errors/limits.js";
export * from "./errors/signal.js";
export * from "./flonum/bits.js";
export * from "./flonum/convert.js";
export * from "./flonum/decimal.js";
export * from "./flonum/functions.js";
export * from "./flonum/round.js";
export * from "./integer/bits.js";
export * from "./integer/gcd.js";
export * from "./integer/roots.js";
export * from "./integer/rounding.js";
export * from "./integer/word.js";
export * from "./precision/double-double.js";
export * from "./precision/double-double-angle.js";
export * from "./precision/error-terms.js";
export * from "./precision/extended.js";
export * from "./precision/wide.js";
export * from "./precision/wide-circular.js";
export * from "./precision/wide-pi.js";
export * from "./values/brand.js";
export * from "./values/exactness.js";
export * from "./values/polar.js";
export * from "./values/ratio.js";
export * from "./values/ratnum.js";
export * from "./values/recnum.js";
export * from "./values/text.js";
export * from "./values/types.js";
export * from "./variadic.js";
