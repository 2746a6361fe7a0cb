// log z / log base, with no rounding between the two.
import {
  asFlonum,
  bitLength,
  DoubleDouble,
  denominatorOf,
  type ExactRational,
  exactValue,
  InexactRecnum,
  isExactRational,
  isRecnum,
  numeratorOf,
  type Real,
  type SchemeNumber,
  Wide,
  wideAngle,
} from "@numtower/core/internal";
import * as rational from "@numtower/rational";
import { divideNumbers } from "../../arithmetic/tower.js";
import {
  absReal,
  areFinite,
  isExactNumber,
  isZeroReal,
  partsOf,
  sideOf,
  signOf,
} from "../../parts.js";
import { complexLog, wideLogMagnitude } from "../complex/logarithm.js";
import { realLog } from "../real/logarithm.js";
import { exactRealRoot } from "../real/sqrt.js";

/** Wider than the estimate's error, and narrower than the gap between two possible answers. */
const SEARCH_WIDTH = 1e-15;

function isPositiveFlonum(x: unknown): x is number {
  return typeof x === "number" && x > 0 && x < Infinity;
}

function sizeOf(x: ExactRational): number {
  return Math.max(bitLength(numeratorOf(x)), bitLength(denominatorOf(x)));
}

/** The rational p/q near `estimate` for which base^(p/q) is exactly x, if there is one. */
function exactLog(
  x: ExactRational,
  base: ExactRational,
  estimate: number,
): ExactRational | undefined {
  if (!Number.isFinite(estimate)) return undefined;
  const guess = rational.rationalize(exactValue(estimate), exactValue(estimate * SEARCH_WIDTH));
  const p = numeratorOf(guess);
  const root = exactRealRoot(base, denominatorOf(guess));
  if (root === undefined || (sizeOf(root) - 1) * Math.abs(Number(p)) > sizeOf(x)) return undefined;
  return rational.equal(rational.expt(root, p), x) ? guess : undefined;
}

function inexactLog(z: SchemeNumber): SchemeNumber {
  return isRecnum(z) ? complexLog(asFlonum(z.real), asFlonum(z.imag)) : realLog(asFlonum(z));
}

function wideLogParts(x: Real, y: Real): [Wide, Wide] | undefined {
  if (!areFinite(x, y) || (isZeroReal(x) && isZeroReal(y))) return undefined;
  return [wideLogMagnitude(x, y), wideAngle(Wide.of(absReal(y)), Wide.of(x)).times(sideOf(y))];
}

/** For any base but exact 1. */
export function logarithmInBase(z: SchemeNumber, base: SchemeNumber): SchemeNumber {
  const flonumBase = isRecnum(base) ? base : asFlonum(base);
  if (isPositiveFlonum(flonumBase) && flonumBase !== 1) {
    const divisor = DoubleDouble.of(flonumBase).log();
    if (isPositiveFlonum(z)) return DoubleDouble.of(z).log().over(divisor).hi;
    if (isRecnum(z) && !isExactNumber(z)) return divideNumbers(inexactLog(z), divisor.hi);
  }
  const top = wideLogParts(...partsOf(z));
  const bottom = wideLogParts(...partsOf(base));
  if (!top || !bottom?.some((part) => part.sign))
    return divideNumbers(inexactLog(z), inexactLog(base));
  const [[a, b], [c, d]] = [top, bottom];
  const norm = c.times(c).plus(d.times(d));
  const real = a.times(c).plus(b.times(d)).over(norm).toFlonum();
  if (isRecnum(z) || isRecnum(base) || signOf(z) < 0 || signOf(base) < 0) {
    return new InexactRecnum(real, b.times(c).minus(a.times(d)).over(norm).toFlonum());
  }
  return (
    (isExactRational(z) && isExactRational(base) ? exactLog(z, base, real) : undefined) ?? real
  );
}
