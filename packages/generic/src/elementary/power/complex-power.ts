// Powers whose result is an inexact complex number.
import {
  asFlonum,
  DoubleDouble,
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
import { bySquaring } from "./by-squaring.js";
import { widePower } from "./wide-power.js";

/** Up to this power, double-doubles keep over 90 bits of the result's magnitude. */
const LARGEST_QUICK_POWER = 1024;

/** So a part down to this share of the magnitude still has all of its 53 bits. */
const SMALLEST_QUICK_SHARE = 1e-10;

type Pair = readonly [DoubleDouble, DoubleDouble];

/** (x + yi)^n for a small whole n, or `undefined` if that cannot be vouched for. */
function quickPower(x: number, y: number, n: number): [number, number] | undefined {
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

/** For y >= 0 and finite parts. */
function finitePower(x: Real, y: Real, a: Real, b: Real): [number, number] {
  const isSmallWhole =
    typeof a === "number" && Number.isInteger(a) && Math.abs(a) <= LARGEST_QUICK_POWER;
  const quick =
    isSmallWhole && b === 0 && isModerate(x) && isModerate(y) ? quickPower(x, y, a) : undefined;
  return quick ?? (widePower(x, y, a, b).map((part) => part.toFlonum()) as [number, number]);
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
  const [real, imag] = finitePower(x, absReal(y), a, side < 0 ? negateReal(b) : b);
  return new InexactRecnum(real, side * imag);
}
