/**
 * What the numtower packages share with each other. This is not public API: each of them depends on
 * one exact version of this package.
 *
 * @module
 */
export * from "./ambient.js";
export * from "./errors/any-copy.js";
export * from "./errors/checks.js";
export * from "./errors/classes.js";
export * from "./errors/describe.js";
export * from "./errors/limits.js";
export * from "./errors/serialise.js";
export * from "./errors/signal.js";
export * from "./integer/bits.js";
export * from "./integer/gcd.js";
export * from "./integer/roots.js";
export * from "./integer/rounding.js";
export * from "./integer/to-flonum.js";
export * from "./kinds/brand.js";
export * from "./kinds/tag.js";
export * from "./kinds/types.js";
export * from "./lazy-pattern.js";
export * from "./locale.js";
export * from "./machine/decimal.js";
export * from "./machine/flonum-bits.js";
export * from "./machine/power-of-ten.js";
export * from "./machine/round-half-even.js";
export * from "./machine/word.js";
export * from "./machine/word-gcd.js";
export * from "./remember.js";
export * from "./values/convert.js";
export * from "./values/exactness.js";
export * from "./values/ratio.js";
export * from "./values/rational-parts.js";
export * from "./values/ratnum.js";
export * from "./values/recnum.js";
export * from "./values/text.js";
export * from "./variadic.js";
