// One interval rule for each elementary function, from the wide step of `math`.
import { type ExactRational, isExactRational } from "@numtower/core/internal";
import * as math from "@numtower/math/internal";
import { DOUBTFUL_BITS, LONG, Wide } from "@numtower/math/internal";
import { gcdWork, longSeriesWork } from "../budget/bigint-work.js";
import {
  between,
  type Enclosure,
  enclose,
  type MaybeEnclosure,
  magnitude,
  shiftedDown,
  shiftedUp,
  squareRoot,
  sum,
  widthOrder,
} from "./enclosure.js";
import { fractionBits, intervalWork, type Known, type Rule } from "./lazy-real.js";

/** An exact operand is given whole, so that one next to an edge of the domain loses nothing. */
type AtPoint = (x: Wide | ExactRational, precision: number, series: typeof LONG) => Wide;

interface Domain {
  readonly least?: bigint;
  readonly most?: bigint;
  /** Whether the function has a pole at each edge. */
  readonly isOpen?: boolean;
  /** The domain in words. */
  readonly expected: string;
}

export interface Kernel {
  readonly rule: Rule;
  readonly domain?: Domain | undefined;
  /** By the Lindemann-Weierstrass theorem, most have one rational value at a rational point. */
  readonly rationalAt: readonly [point: bigint, value: bigint];
}

/** From the values of a wide function, each within its doubt. The larger one's doubt serves for both. */
function around(low: Wide, high: Wide, precision: number): MaybeEnclosure {
  const order = Math.max(low.order, high.order);
  if (order === -Infinity) return enclose(0n, precision);
  const exponent = order - precision;
  const doubt = 1n << BigInt(DOUBTFUL_BITS);
  return between(
    shiftedDown(low.integer, low.exponent - exponent) - doubt,
    shiftedUp(high.integer, high.exponent - exponent) + doubt,
    exponent,
    precision,
  );
}

/** An end may have been cut up to a power of two, which one more bit holds. */
function endOf(integer: bigint, { exponent }: Enclosure, precision: number): Wide {
  return new Wide(integer, exponent, precision + 1);
}

function isInside(low: Wide, high: Wide, { least, most, isOpen }: Domain): boolean {
  const margin = isOpen ? 1 : 0;
  if (least !== undefined && low.minus(least).sign < margin) return false;
  return most === undefined || -high.minus(most).sign >= margin;
}

/** The ends go to the ends. An exact operand has been checked against the domain. */
function monotonic(f: AtPoint, domain?: Domain, direction = 1): Rule {
  return ([operand], precision, meter) => {
    const x = operand as Known;
    if (isExactRational(x)) {
      meter.spend(longSeriesWork(precision));
      const value = f(x, precision, LONG);
      return around(value, value, precision);
    }
    const [low, high] = [endOf(x.low, x, precision), endOf(x.high, x, precision)];
    if (domain && !isInside(low, high, domain)) return undefined;
    meter.spend(2 * longSeriesWork(precision));
    const [first, last] = [f(low, precision, LONG), f(high, precision, LONG)];
    return direction > 0 ? around(first, last, precision) : around(last, first, precision);
  };
}

/** Sine and cosine move no faster than their angle, so one value and the width are enough. */
function circular(f: AtPoint): Rule {
  return ([operand], precision, meter) => {
    const x = operand as Known;
    const isExact = isExactRational(x);
    if (!isExact && widthOrder(x) > 0) return between(-1n, 1n, 0, precision);
    // Reducing the angle takes as many more digits of π as it has, before the point or after it.
    const reach = isExact ? fractionBits(x) : Math.max(x.order, 0);
    meter.spendOnNumber(reach);
    meter.spend(longSeriesWork(precision) + 4 * gcdWork(reach + precision, reach + precision));
    const value = f(isExact ? x : endOf(x.low, x, precision), precision, LONG);
    const start = around(value, value, precision);
    if (isExact) return start;
    const slack = between(x.low - x.high, x.high - x.low, x.exponent, precision);
    return start && slack && sum(start, slack, precision);
  };
}

const SQUARE_ROOT: Rule = ([x], precision, meter) => {
  meter.spend(intervalWork(precision));
  return squareRoot(enclose(x as Known, precision), precision);
};

/** Past ±2^31, e^x is out of range whatever x is, and the functions built on it have settled. */
function clamped(f: AtPoint): AtPoint {
  return (x, precision, series) => {
    const { order, sign } = Wide.of(x, 64);
    return f(order > 31 ? BigInt(sign) * 0x7fff_ffffn : x, precision, series);
  };
}

const cubeRoot: AtPoint = (x, precision, series) => {
  const wide = Wide.of(x, precision);
  if (wide.sign === 0) return wide;
  const third = Wide.of(1n, precision + 64).over(3n);
  return math.realPow.wide(wide.abs(), third, precision, series).signedAs(wide);
};

export const PI: Rule = (_, precision, meter) => {
  meter.spend(3 * gcdWork(precision, precision));
  const value = math.halfPi(precision).scale(1);
  return around(value, value, precision);
};

function makeKernels() {
  const kernel = (f: AtPoint, point: bigint, value: bigint, domain?: Domain, direction = 1) =>
    ({ rule: monotonic(f, domain, direction), domain, rationalAt: [point, value] }) as Kernel;
  const unit = { least: -1n, most: 1n, expected: "a number from -1 to 1" };
  const natural = { least: 0n, expected: "a number that is not negative" };
  const risingCosh = monotonic(clamped(math.realCosh.wide));
  const cosh: Rule = ([x], precision, meter) => {
    const operand = isExactRational(x) ? x : magnitude(x as Enclosure);
    return risingCosh([operand], precision, meter);
  };
  return {
    sqrt: { rule: SQUARE_ROOT, domain: natural, rationalAt: [0n, 0n] },
    cbrt: kernel(cubeRoot, 0n, 0n),
    exp: kernel(clamped(math.realExp.wide), 0n, 1n),
    expm1: kernel(clamped(math.realExpm1.wide), 0n, 0n),
    ln: kernel(math.realLog.wide, 1n, 0n, {
      least: 0n,
      isOpen: true,
      expected: "a number above 0",
    }),
    log1p: kernel(math.realLog1p.wide, 0n, 0n, {
      least: -1n,
      isOpen: true,
      expected: "a number above -1",
    }),
    sin: { rule: circular(math.realSin.wide), rationalAt: [0n, 0n] },
    cos: { rule: circular(math.realCos.wide), rationalAt: [0n, 1n] },
    asin: kernel(math.realAsin.wide, 0n, 0n, unit),
    acos: kernel(math.realAcos.wide, 1n, 0n, unit, -1),
    atan: kernel((x, precision, series) => math.realAtan2.wide(x, 1n, precision, series), 0n, 0n),
    sinh: kernel(clamped(math.realSinh.wide), 0n, 0n),
    cosh: { rule: cosh, rationalAt: [0n, 1n] },
    tanh: kernel(clamped(math.realTanh.wide), 0n, 0n),
    asinh: kernel(math.realAsinh.wide, 0n, 0n),
    acosh: kernel(math.realAcosh.wide, 1n, 0n, {
      least: 1n,
      expected: "a number of at least 1",
    }),
    atanh: kernel(math.realAtanh.wide, 0n, 0n, {
      ...unit,
      isOpen: true,
      expected: "a number between -1 and 1",
    }),
  } satisfies Record<string, Kernel>;
}

type Kernels = ReturnType<typeof makeKernels>;
export type KernelName = keyof Kernels;

let made: Kernels | undefined;

export function kernels(): Readonly<Record<KernelName, Kernel>> {
  made ??= makeKernels();
  return made;
}
