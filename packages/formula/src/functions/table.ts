// The one table of the functions that a formula may call, and of those behind its signs.
import type { SchemeNumber } from "@numtower/core/internal";
import * as tower from "@numtower/generic";
import * as rational from "@numtower/rational";
import type { Cost } from "../budget/cost.js";
import { costs } from "../budget/function-costs.js";
import type { Arity } from "../syntax/findings.js";
import type { Relation } from "../syntax/tree.js";
import { degrees, radians } from "./angles.js";
import { average, clamp, hypot, mod, round, sign, toPlaces, truncate } from "./everyday.js";

type NumericFunction = (...operands: never[]) => SchemeNumber;

export interface Builtin extends Arity {
  /** Its first name. Other names and other letter cases lead to the same entry. */
  readonly name: string;
  readonly target: NumericFunction;
  readonly cost: Cost;
}

type Group = [least: number, most: number, cost: Cost, targets: Record<string, NumericFunction>];

const ANY = Infinity;

function truth(holds: (z: SchemeNumber, w: SchemeNumber) => boolean): NumericFunction {
  return (z: SchemeNumber, w: SchemeNumber) => (holds(z, w) ? 1n : 0n);
}

function groups(): Group[] {
  const cost = costs();
  const relations: Record<Relation, NumericFunction> = {
    "<": truth(tower.lessThan),
    "<=": truth(tower.lessOrEqual),
    ">": truth(tower.greaterThan),
    ">=": truth(tower.greaterOrEqual),
    "=": truth(tower.equal),
    "!=": truth((z, w) => !tower.equal(z, w)),
  };
  // biome-ignore format: a line or two for each kind of function
  return [
    [0, 0, cost.linear, { pi: () => Math.PI }],
    [0, ANY, cost.sum, { add: tower.add }],
    [1, ANY, cost.sum, { subtract: tower.subtract, average }],
    [0, ANY, cost.product, { multiply: tower.multiply }],
    [1, ANY, cost.quotient, { divide: tower.divide }],
    [1, 1, cost.sum, { increment: tower.increment, decrement: tower.decrement }],
    [1, 1, cost.linear, { negate: tower.negate, abs: tower.abs, sign }],
    [1, ANY, cost.ordering, { max: tower.max, min: tower.min }],
    [3, 3, cost.ordering, { clamp }],
    [2, 2, cost.ordering, relations],

    [1, 1, cost.square, { square: tower.square }],
    [1, 1, cost.cube, { cube: tower.cube }],
    [2, 2, cost.power, { expt: tower.expt }],
    [1, ANY, cost.norm, { hypot }],
    [1, 1, cost.elementary, {
      sqrt: tower.sqrt, cbrt: tower.cbrt, exp: tower.exp, expm1: tower.expm1,
      ln: tower.log, log1p: tower.log1p,
      asin: tower.asin, acos: tower.acos, sinh: tower.sinh, cosh: tower.cosh, tanh: tower.tanh,
      asinh: tower.asinh, acosh: tower.acosh, atanh: tower.atanh,
    }],
    [1, 1, cost.logarithm, { log2: tower.log2, log10: tower.log10 }],
    [1, 2, cost.logarithm, { log: tower.log }],
    [1, 2, cost.elementary, { atan: tower.atan }],
    [1, 1, cost.circular, { sin: tower.sin, cos: tower.cos, tan: tower.tan }],
    [1, 1, cost.elementary, { radians, degrees }],

    [2, 2, cost.ordering, { makeRectangular: tower.makeRectangular }],
    [2, 2, cost.circular, { makePolar: tower.makePolar }],
    [1, 1, cost.linear, {
      realPart: tower.realPart, imagPart: tower.imagPart, conjugate: tower.conjugate,
    }],
    [1, 1, cost.elementary, { magnitude: tower.magnitude, angle: tower.angle }],
    [1, 1, cost.norm, { magnitudeSquared: tower.magnitudeSquared }],

    [1, 1, cost.ordering, {
      floor: tower.floor, ceiling: tower.ceiling,
      floorToExact: tower.floorToExact, ceilingToExact: tower.ceilingToExact,
      truncateToExact: tower.truncateToExact, roundToExact: tower.roundToExact,
      exactToInexact: tower.exactToInexact,
    }],
    [1, 2, cost.truncation, { truncate }],
    [1, 2, cost.decimalPlaces, {
      round, roundUp: toPlaces("expand"), roundDown: toPlaces("trunc"),
      roundHalfEven: toPlaces("halfEven"),
    }],
    [1, 1, cost.conversion, {
      numerator: tower.numerator, denominator: tower.denominator,
      inexactToExact: tower.inexactToExact, exactDecimal: rational.exactDecimal,
    }],
    [2, 2, cost.continuedFraction, {
      limitDenominator: rational.limitDenominator, rationalize: tower.rationalize,
      rationalizeToExact: tower.rationalizeToExact, simplestRational: tower.simplestRational,
      simplestExactRational: tower.simplestExactRational,
    }],

    [2, 2, cost.division, {
      mod, ratio: tower.ratio, roundToStep: rational.roundToStep,
      quotient: tower.quotient, remainder: tower.remainder, modulo: tower.modulo,
      integerFloor: tower.integerFloor, integerCeiling: tower.integerCeiling,
      integerTruncate: tower.integerTruncate, integerRound: tower.integerRound,
    }],
    [0, ANY, cost.divisors, { gcd: tower.gcd, lcm: tower.lcm }],
    [1, 1, cost.factorial, { factorial: rational.factorial }],
    [3, 3, cost.modularPower, { modexp: rational.modexp }],

    [0, ANY, cost.bitwise, {
      bitwiseAnd: rational.bitwiseAnd, bitwiseIor: rational.bitwiseIor,
      bitwiseXor: rational.bitwiseXor,
    }],
    [1, 1, cost.bitwise, {
      bitwiseNot: rational.bitwiseNot, bitCount: rational.bitCount,
      integerLength: rational.integerLength,
    }],
    [2, 2, cost.shift, { arithmeticShift: rational.arithmeticShift }],
  ];
}

const OTHER_NAMES = {
  sum: "add",
  product: "multiply",
  pow: "expt",
  power: "expt",
  ceil: "ceiling",
  trunc: "truncate",
};

interface Table {
  /** Under each name as it is spelt here, and in lower case. */
  readonly byName: ReadonlyMap<string, Builtin>;
  readonly names: readonly string[];
}

let table: Table | undefined;

function makeTable(): Table {
  const byName = new Map<string, Builtin>();
  for (const [least, most, cost, targets] of groups()) {
    for (const [name, target] of Object.entries(targets))
      byName.set(name, { name, target, least, most, cost });
  }
  for (const [other, name] of Object.entries(OTHER_NAMES))
    byName.set(other, byName.get(name) as Builtin);
  const names = [...byName.keys()].filter((name) => /^\w/.test(name));
  for (const name of names) byName.set(name.toLowerCase(), byName.get(name) as Builtin);
  return { byName, names };
}

/** The function that a name means, in any letter case. */
export function builtinNamed(name: string): Builtin | undefined {
  table ??= makeTable();
  return table.byName.get(name) ?? table.byName.get(name.toLowerCase());
}

/** For a name or a relation that is in the table. */
export function builtin(name: string): Builtin {
  return builtinNamed(name) as Builtin;
}

export function builtinNames(): readonly string[] {
  table ??= makeTable();
  return table.names;
}

export function takes({ least, most }: Arity, count: number): boolean {
  return count >= least && count <= most;
}
