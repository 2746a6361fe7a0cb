/**
 * What formulas share with the readers. This is not public API. The public functions are here too, so that
 * the build is one module.
 *
 * @module
 */
export * from "./parse-amount.js";
export * from "./parse-number.js";
export * from "./string-to-number.js";
export { fold, unfoldedIndex } from "./typed/fold.js";
export { localeOf } from "./typed/locale.js";
export { NumberSyntaxError } from "./typed/syntax-error.js";
