/**
 * What formulas share with `precise`. This is not public API. This package's own modules import these
 * from here too, so that the build has them once.
 *
 * @module
 */
export { DIGITS_PER_BIT, type Grid } from "./precise/grid.js";
export { gridOf } from "./precise/options.js";
