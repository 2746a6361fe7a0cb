// Powers whose result is an inexact complex number.
import {
  asFlonum,
  DoubleDouble,
  doubleDoubleAngle,
  InexactRecnum,
  isModerate,
  type Real,
  type SchemeNumber,
} from "@numtower/core/internal";
import { multiplyNumbers } from "../../arithmetic/tower.js";
import {
  absReal,
  areFinite,
  isZeroReal,
  negateReal,
  partsOf,
  sideOf,
  signOf,
} from "../../parts.js";
import { complexExp } from "../complex/exponential.js";
import { complexLog } from "../complex/logarithm.js";
import { doubleDoubleNorm } from "../complex/norm.js";
import { bySquaring } from "./by-squaring.js";
import { widePower } from "./wide-power.js";

/** Up to this power, double-doubles keep over 90 bits of the result's magnitude. */
const LARGEST_QUICK_POWER = 1024;

/** So a part down to this share of the magnitude still has all of its 53 bits. */
const SMALLEST_QUICK_SHARE = 1e-10;

/** Both parts of the logarithm are within 2^-60, so magnified this much the error is under 2 ulp. */
const TOLERATED_GAIN = 256;

type Pair = readonly [DoubleDouble, DoubleDouble];

/** (x + yi)^n for a small whole n, or `undefined` if that cannot be vouched for. */
function quickWholePower(x: number, y: number, n: number): [number, number] | undefined {
  if (!isModerate(Math.hypot(x, y) ** Math.abs(n) || NaN)) return undefined;
  const times = ([a, b]: Pair, [c, d]: Pair): Pair => [
    a.times(c).minus(b.times(d)),
    a.times(d).plus(b.times(c)),
  ];
  const [u, v] = bySquaring<Pair>(
    [DoubleDouble.of(x), DoubleDouble.of(y)],
    BigInt(Math.abs(n)),
    times,
  );
  const norm = u.times(u).plus(v.times(v));
  const [real, imag] = n > 0 ? [u.hi, v.hi] : [u.over(norm).hi, -v.over(norm).hi];
  // On an axis or a diagonal, a part that comes out as zero is truly zero.
  const isSymmetric = x === 0 || y === 0 || Math.abs(x) === y;
  const share = Math.min(Math.abs(real / imag), Math.abs(imag / real));
  return isSymmetric || share > SMALLEST_QUICK_SHARE ? [real + 0, imag + 0] : undefined;
}

/** exp((a + bi) log(x + yi)), or `undefined` if the logarithm's error would show in a part. */
function quickPolarPower(x: number, y: number, a: number, b: number): [number, number] | undefined {
  const logSize = doubleDoubleNorm(x, y).log().times(0.5);
  const angle = doubleDoubleAngle(y, x);
  const growth = logSize.times(a).minus(angle.times(b));
  const phase = logSize.times(b).plus(angle.times(a));
  const cos = Math.cos(phase.hi);
  const sin = Math.sin(phase.hi);
  const size = Math.exp(growth.hi);
  const isSound =
    Math.abs(a) + Math.abs(b) < TOLERATED_GAIN * Math.min(Math.abs(cos), Math.abs(sin));
  if (!isSound || !size || !isModerate(size)) return undefined;
  return [
    size * (cos + (growth.lo * cos - phase.lo * sin)),
    size * (sin + (growth.lo * sin + phase.lo * cos)),
  ];
}

function quickPower(x: Real, y: Real, a: Real, b: Real): [number, number] | undefined {
  if (!(isModerate(x) && isModerate(y) && isModerate(a) && isModerate(b))) return undefined;
  const isSmallWhole = b === 0 && Number.isInteger(a) && Math.abs(a) <= LARGEST_QUICK_POWER;
  // On an axis the result is often exact in flonums, which only the wide path is sure to hit.
  return isSmallWhole ? quickWholePower(x, y, a) : x && y ? quickPolarPower(x, y, a, b) : undefined;
}

/** For y >= 0 and finite parts. */
function finitePower(x: Real, y: Real, a: Real, b: Real): number[] {
  return quickPower(x, y, a, b) ?? widePower(x, y, a, b).map((part) => part.toFlonum());
}

export function complexPower(base: SchemeNumber, power: SchemeNumber): InexactRecnum {
  const [x, y] = partsOf(base).map(asFlonum) as [Real, Real];
  const [a, b] = partsOf(power).map(asFlonum) as [Real, Real];
  const isBaseZero = isZeroReal(x) && isZeroReal(y);
  if (a === 0 && b === 0) return new InexactRecnum(1, 0);
  if (isBaseZero && signOf(a) > 0) return new InexactRecnum(0, 0);
  if (isBaseZero || !areFinite(x, y) || !areFinite(a, b)) {
    return complexExp(...partsOf(multiplyNumbers(power, complexLog(x, y))));
  }
  // Below the real axis, by conj(z^w) = conj(z)^conj(w).
  const side = sideOf(y);
  const [real = NaN, imag = NaN] = finitePower(x, absReal(y), a, side < 0 ? negateReal(b) : b);
  return new InexactRecnum(real, side * imag);
}
