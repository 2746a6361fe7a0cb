/**
 * What sibling packages may build on. This is not public API: each of them depends on one exact version
 * of this package.
 *
 * - `realF` is the function f of any real, correctly rounded, and NaN outside the real domain. It carries
 *   its steps, as `realF.medium` and `realF.wide`; steps/one-argument.ts says what they are.
 * - `orLaterSteps(realF.narrow(x, 0, settle), realF, x)` is `math.f(x)` with one call fewer. Bun inlines
 *   only four calls deep, so a wrapper of a function that needs all four writes this instead.
 *   The wrapper must stay short too: a call of `Math.abs` in it is enough to stop Bun inlining it.
 * - `Estimate` and `Wide` are the numbers of those two steps.
 * - `approximateF` makes no rounding test, and is for the parts of complex results.
 *
 * @module
 */

export {
  announcePrecision,
  approximateAtan,
  approximateCosAndSin,
  approximateLog,
  ComplexEstimate,
  cosSinOfSplit,
  DOUBTFUL_BITS,
  Estimate,
  halfPi,
  highHalf,
  hypotOfTwo,
  isSafeFactor,
  LONG,
  longRoot,
  NEWTON_ROOT_FROM,
  nearestTo,
  orLaterSteps,
  polar,
  powOfC,
  productError,
  rationalPow,
  rationalRoot,
  realAcos,
  realAcosh,
  realAsin,
  realAsinh,
  realAtan,
  realAtan2,
  realAtanh,
  realCbrt,
  realCos,
  realCosh,
  realExp,
  realExpm1,
  realLog,
  realLog1p,
  realLog2,
  realLog10,
  realPow,
  realSin,
  realSinh,
  realTan,
  realTanh,
  type Series,
  setReal,
  settle,
  sideOfUnit,
  splitAngle,
  splitAngleOfPoint,
  sumError,
  WIDE_BITS,
  Wide,
  watchPrecision,
  wideCosSin,
  wideOffset,
  wideRoot,
} from "./shared.js";
