// The functions that people expect of a formula, and that the tower has under no name.
import {
  asFlonum,
  checkFinite,
  checkReal,
  type ExactRational,
  exactValue,
  isWhole,
  limitDigits,
  nearestFlonum,
  type Real,
  type RoundingMode,
  type SchemeNumber,
  wrongType,
} from "@numtower/core/internal";
import * as tower from "@numtower/generic";
import * as math from "@numtower/math";
import * as rational from "@numtower/rational";
import { failure } from "../errors/failure.js";

/** 10^-places, for a count of either kind of integer. */
function decimalStep(places: unknown): ExactRational {
  if (!isWhole(places)) throw wrongType("round", 2, places, "a whole number of places");
  limitDigits("round", 2, places, Number(places));
  return rational.expt(10n, -BigInt(places));
}

/** Rounds to decimal places. A flonum is taken as the decimal that it prints as, and stays inexact. */
export function toPlaces(mode: RoundingMode) {
  return (z: SchemeNumber, places: SchemeNumber = 0n): Real => {
    const x = checkReal("round", 1, z);
    const step = decimalStep(places);
    if (typeof x !== "number") return rational.roundToStep(x, step, mode);
    if (!Number.isFinite(x)) return x;
    const rounded = nearestFlonum(rational.roundToStep(rational.exactDecimal(x), step, mode));
    return rounded === 0 ? 0 * x : rounded;
  };
}

const halfAway = /* @__PURE__ */ toPlaces("halfExpand");

/** Without places it is Scheme's, and with them a spreadsheet's. */
export function round(x: SchemeNumber, places?: SchemeNumber): Real {
  return places === undefined ? tower.round(x) : halfAway(x, places);
}

const towardZero = /* @__PURE__ */ toPlaces("trunc");

export function truncate(x: SchemeNumber, places?: SchemeNumber): Real {
  return places === undefined ? tower.truncate(x) : towardZero(x, places);
}

export function boundsOutOfOrder(): Error {
  return failure("bad-range-argument", "clamp: the low bound is above the high one");
}

export function clamp(...operands: SchemeNumber[]): Real {
  const [x, low, high] = operands.map((z, k) => checkReal("clamp", k + 1, z)) as [Real, Real, Real];
  if (tower.greaterThan(low, high)) throw boundsOutOfOrder();
  return tower.min(tower.max(x, low), high);
}

function asFlonumBeside(x: Real, other: SchemeNumber): Real {
  return typeof other === "number" && typeof x === "bigint" ? asFlonum(x) : x;
}

/** Flonums are divided on their exact values, and the remainder is rounded once. */
export function mod(dividend: SchemeNumber, divisor: SchemeNumber): Real {
  const x = asFlonumBeside(checkReal("mod", 1, dividend), divisor);
  const y = asFlonumBeside(checkReal("mod", 2, divisor), dividend);
  if (typeof x === "number" && typeof y === "number" && Number.isFinite(x + y) && y !== 0) {
    const rest = x % y;
    return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest + 0;
  }
  const rest = rational.modulo(checkFinite("mod", 1, x), checkFinite("mod", 2, y));
  return typeof x === "number" || typeof y === "number" ? nearestFlonum(rest) : rest;
}

export function sign(z: SchemeNumber): Real {
  const x = checkReal("sign", 1, z);
  return typeof x === "number" ? Math.sign(x) : BigInt(rational.compare(x, 0n));
}

export function average(...terms: SchemeNumber[]): SchemeNumber {
  return tower.divide(tower.add(...terms), BigInt(terms.length));
}

/** Exact where it can be, and otherwise rounded once. */
export function hypot(...operands: SchemeNumber[]): Real {
  const sides = operands.map((z, index) => checkReal("hypot", index + 1, z));
  const flonums = sides.filter((x) => typeof x === "number");
  if (flonums.length === sides.length || !flonums.every(Number.isFinite))
    return math.hypot(...flonums);
  const root = tower.sqrt(rational.sum(sides.map((x) => rational.expt(exactValue(x), 2n)))) as Real;
  return flonums.length > 0 ? nearestFlonum(root) : root;
}
