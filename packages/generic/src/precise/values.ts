// The true value of each function: an exact rational, a root of one, or a limit to approach. By the
// Lindemann-Weierstrass theorem, all but the roots, powers and logarithms in a base are rational at one
// point only. An argument outside the domain is refused here.
import {
  badRange,
  bigintAbs,
  bitLength,
  crossNumerator,
  divideByZero,
  type ExactRational,
  nearestFlonum,
  ratio,
} from "@numtower/core/internal";
import * as kernels from "@numtower/math/internal";
import { LONG, type Series, sideOfUnit, Wide } from "@numtower/math/internal";
import * as rational from "@numtower/rational";
import { realLogInBase } from "../elementary/shared/logarithm-in-base.js";
import { rationalLogarithm, sizeOf } from "../elementary/shared/rational-logarithm.js";
import { signOf } from "../signs.js";
import type { Grid } from "./grid.js";
import type { Root } from "./long-root.js";
import { fractionOf, type Side, sideOfPower, sideOfSeries, widePowerOf } from "./near-exact.js";
import type { Limit } from "./round-limit.js";
import type { PreciseFunctions } from "./types.js";

export type Value = ExactRational | Root | Limit;

type Definition = (x: ExactRational, y: ExactRational | undefined, grid: Grid) => Value;

type WideFunction = (x: ExactRational, precision: number, series: Series) => Wide;

/** Up to this power, squaring is quicker than a logarithm and an exponential. */
const LARGEST_SQUARED_POWER = 0xffff_ffffn;

/** An exact root or power this many times as long as the result is no dearer than the series. */
const SERIES_COST = 8;

/** A function that is rational only at 0, where its series is `head` + x^degree / divisor + …. */
function bySeries(wide: WideFunction, head: "x" | "1", degree: bigint, divisor: bigint) {
  const atZero = head === "1" ? 1n : 0n;
  return (x: ExactRational): Value =>
    x === 0n
      ? atZero
      : {
          approximate: (precision) => wide(x, precision, LONG),
          sideOf: (other) =>
            sideOfSeries(fractionOf(atZero || x), fractionOf(x), degree, divisor, other),
        };
}

/** acos for a `sign` of -1, and acosh for 1: the inverse of 1 + sign · y²/2 + y⁴/24 + …. */
function arcCosine(wide: WideFunction, sign: 1 | -1, x: ExactRational): Value {
  if (x === 1n) return 0n;
  return {
    approximate: (precision) => wide(x, precision, LONG),
    sideOf(other) {
      const [n, d] = fractionOf(other);
      const bottom = 2n * d * d;
      return sideTimes(
        -sign,
        sideOfSeries([bottom + BigInt(sign) * n * n, bottom], [n, d], 4n, 24n, x),
      );
    },
  };
}

function sideTimes(sign: number, side: Side): Side {
  return side && sign * side;
}

/** A function that is within 2^-|x| of ±1 far out, where it rounds as anything that near does. */
function saturating(
  value: (x: ExactRational) => Value,
  isSide: (sign: number) => boolean,
): Definition {
  return (x, _, grid) => {
    const bits = Math.max(grid.bitsFor(1), 0) + 8;
    if (!isSide(signOf(x)) || Math.abs(nearestFlonum(x)) < bits) return value(x);
    const whole = 1n << BigInt(bits);
    return ratio(BigInt(signOf(x)) * (whole - 1n), whole);
  };
}

/** Checks that `x` is above the pole of a logarithm. */
function checkAbove(procedure: string, x: ExactRational, pole: bigint): ExactRational {
  if (rational.greaterThan(x, pole)) return x;
  throw (x === pole ? divideByZero : badRange)(procedure, 1, x, `a number above ${pole}`);
}

function checkWithinUnit(procedure: string, x: ExactRational): ExactRational {
  if (sideOfUnit(x) <= 0) return x;
  throw badRange(procedure, 1, x, "a number from -1 to 1");
}

function log1p(x: ExactRational): Value {
  return bySeries(kernels.realLog1p.wide, "x", 2n, -2n)(x);
}

function logarithm(procedure: string, x: ExactRational, base: ExactRational | undefined): Value {
  checkAbove(procedure, x, 0n);
  if (base === 1n) throw divideByZero(procedure, 2, base, "a base other than 1");
  if (base !== undefined && signOf(base) <= 0) throw badRange(procedure, 2, base, "a base above 0");
  if (x === 1n) return 0n;
  if (base === undefined) return log1p(rational.subtract(x, 1n));
  return {
    approximate: (precision) =>
      kernels.realLog.wide(x, precision, LONG).over(kernels.realLog.wide(base, precision, LONG)),
    sideOf: (other) => sideTimes(rational.compare(1n, base), sideOfPower(base, other, x)),
    rational: () => rationalLogarithm(x, base, realLogInBase(x, base)),
  };
}

function widePower(x: ExactRational, y: ExactRational, precision: number): Wide {
  if (typeof y !== "bigint" || bigintAbs(y) > LARGEST_SQUARED_POWER)
    return kernels.realPow.wide(x, y, precision, LONG);
  const factor = Wide.of(y < 0n ? rational.divide(1n, x) : x, precision + bitLength(y));
  return widePowerOf(factor, bigintAbs(y));
}

function power(x: ExactRational, y: ExactRational): Value {
  if (y === 0n) return 1n;
  if (x === 0n) {
    if (signOf(y) < 0) throw divideByZero("expt", 2, y, "no negative power of zero");
    return x;
  }
  if (signOf(x) < 0 && typeof y !== "bigint") {
    throw badRange("expt", 2, y, "a whole power of a negative base", "for a cube root, use cbrt");
  }
  const sign = signOf(x) < 0 && (y as bigint) & 1n ? -1n : 1n;
  const size = rational.abs(x);
  if (size === 1n) return sign;
  return {
    approximate: (precision) => widePower(size, y, precision).times(sign),
    sideOf: (other) => sideTimes(Number(sign), sideOfPower(size, y, rational.abs(other))),
    rational(bits) {
      const most = SERIES_COST * bits;
      const exact = sizeOf(size) < most ? kernels.rationalPow(size, y, most) : undefined;
      return exact === undefined ? exact : rational.multiply(sign, exact);
    },
  };
}

function angle(y: ExactRational, x: ExactRational = 1n): Value {
  if (y === 0n && signOf(x) >= 0) return y;
  return {
    approximate: (precision) => kernels.realAtan2.wide(y, x, precision, LONG),
    sideOf(other) {
      if (signOf(x) <= 0) return undefined;
      const slope = [crossNumerator(y, x), crossNumerator(x, y)] as const;
      return sideOfSeries(slope, slope, 3n, -3n, other);
    },
  };
}

export function definitions(): Record<keyof PreciseFunctions, Definition> {
  return {
    round: (x) => x,
    pi: () => ({ approximate: (precision) => kernels.halfPi(precision).scale(1) }),
    sqrt(x) {
      if (signOf(x) < 0) throw badRange("sqrt", 1, x, "a number that is not negative");
      return { radicand: x, degree: 2 };
    },
    cbrt: (x) => ({ radicand: x, degree: 3 }),
    exp: bySeries(kernels.realExp.wide, "1", 1n, 1n),
    expm1: saturating(bySeries(kernels.realExpm1.wide, "x", 2n, 2n), (sign) => sign < 0),
    log: (x, base) => logarithm("log", x, base),
    log1p: (x) => log1p(checkAbove("log1p", x, -1n)),
    log2: (x) => logarithm("log2", x, 2n),
    log10: (x) => logarithm("log10", x, 10n),
    expt: (x, y) => power(x, y as ExactRational),
    sin: bySeries(kernels.realSin.wide, "x", 3n, -6n),
    cos: bySeries(kernels.realCos.wide, "1", 2n, -2n),
    tan: bySeries(kernels.realTan.wide, "x", 3n, 3n),
    asin: (x) => bySeries(kernels.realAsin.wide, "x", 3n, 6n)(checkWithinUnit("asin", x)),
    acos: (x) => arcCosine(kernels.realAcos.wide, -1, checkWithinUnit("acos", x)),
    atan: angle,
    sinh: bySeries(kernels.realSinh.wide, "x", 3n, 6n),
    cosh: bySeries(kernels.realCosh.wide, "1", 2n, 2n),
    tanh: saturating(bySeries(kernels.realTanh.wide, "x", 3n, -3n), () => true),
    asinh: bySeries(kernels.realAsinh.wide, "x", 3n, -6n),
    acosh(x) {
      if (rational.lessThan(x, 1n)) throw badRange("acosh", 1, x, "a number of at least 1");
      return arcCosine(kernels.realAcosh.wide, 1, x);
    },
    atanh(x) {
      if (sideOfUnit(x) < 0) return bySeries(kernels.realAtanh.wide, "x", 3n, 3n)(x);
      throw (sideOfUnit(x) === 0 ? divideByZero : badRange)(
        "atanh",
        1,
        x,
        "a number between -1 and 1",
      );
    },
  };
}
