// The calls around the four operations: mixed operands, order, rounding and making.
import Big from "big.js";
import { Complex } from "complex.js";
import Fraction from "fraction.js";
import * as tower from "numtower";
import { afterEveryKind } from "../every-kind.js";
import { seeded } from "../inputs.js";
import { overEach, type Row } from "../row.js";
import { fractionText } from "./fractions.js";

const {
  add,
  divide,
  exactDecimal,
  expt,
  floor,
  isNegative,
  lessThan,
  makeRectangular,
  multiply,
  random,
  ratio,
  roundToStep,
} = tower;

/** Five integers from 1 to 999. */
type Draw = [number, number, number, number, number];

const draws = () =>
  seeded((state) => Array.from({ length: 5 }, () => Number(random(999n, state)) + 1) as Draw);

/** Makes rows in which both libraries work on their own form of the same operands. */
function family<Ours, Theirs>(
  kind: Row["kind"],
  peer: string,
  ourOperands: (draw: Draw) => Ours,
  theirOperands: (draw: Draw) => Theirs,
  canonical: (result: never) => string | number[],
) {
  return (
    name: string,
    ours: (operands: Ours) => unknown,
    theirs: (operands: Theirs) => unknown,
  ): Row => ({
    name,
    kind,
    contenders: {
      numtower: { prepare: () => overEach(draws().map(ourOperands), ours), canonical },
      [peer]: { prepare: () => overEach(draws().map(theirOperands), theirs), canonical },
    },
  });
}

const fractions = family(
  "small fractions",
  "Fraction.js",
  ([a, b, c]) => ({ a, b, x: ratio(a, b), n: BigInt(c) }),
  ([a, b, c]) => ({ a, b, x: new Fraction(a, b), n: new Fraction(c) }),
  fractionText,
);

const prices = family(
  "money",
  "big.js",
  ([a, b, c, d]) => ({
    x: ratio(100 * a + b, 100),
    y: ratio(100 * c + d, 100),
    count: BigInt((d % 11) + 2),
  }),
  ([a, b, c, d]) => ({
    x: new Big(100 * a + b).div(100),
    y: new Big(100 * c + d).div(100),
    count: new Big((d % 11) + 2),
  }),
  (price: unknown) => [Number(price)],
);

const points = family(
  "complex arithmetic",
  "Complex.js",
  ([a, b, c, d, e]) => ({
    z: makeRectangular(a / 7, b / 7),
    w: makeRectangular(c / 7, -d / 7),
    x: e / 7,
  }),
  ([a, b, c, d, e]) => ({ z: new Complex(a / 7, b / 7), w: new Complex(c / 7, -d / 7), x: e / 7 }),
  (z: Complex | tower.Recnum<number>) => (z instanceof Complex ? z.toVector() : [z.real, z.imag]),
);

const CENT = ratio(1, 100);
const RATE = exactDecimal(1.0825);
const BIG_RATE = new Big("1.0825");

const fractionBelow = fractions(
  "fraction < integer",
  ({ x, n }) => lessThan(x, n),
  ({ x, n }) => x.lt(n),
);

export const rows = [
  fractions(
    "fraction times integer",
    ({ x, n }) => multiply(x, n),
    ({ x, n }) => x.mul(n),
  ),
  afterEveryKind(fractionBelow),
  fractions(
    "`isNegative` of a fraction",
    ({ x }) => isNegative(x),
    ({ x }) => x.s < 0n,
  ),
  fractions(
    "`floor` of a fraction",
    ({ x }) => floor(x),
    ({ x }) => x.floor(),
  ),
  fractions(
    "fraction to the 5th",
    ({ x }) => expt(x, 5n),
    ({ x }) => x.pow(5n),
  ),
  fractions(
    "making a fraction",
    ({ a, b }) => ratio(a, b),
    ({ a, b }) => new Fraction(a, b),
  ),
  fractions(
    "the terms of a continued fraction",
    ({ x }) => [...tower.continuedFraction(x)],
    ({ x }) => x.toContinued(),
  ),
  prices(
    "price times 1.0825, rounded to the cent",
    ({ x }) => roundToStep(multiply(x, RATE), CENT),
    ({ x }) => x.times(BIG_RATE).round(2),
  ),
  prices(
    "price plus price",
    ({ x, y }) => add(x, y),
    ({ x, y }) => x.plus(y),
  ),
  prices(
    "price times quantity",
    ({ x, count }) => multiply(x, count),
    ({ x, count }) => x.times(count),
  ),
  prices(
    "price over quantity, rounded to the cent",
    ({ x, count }) => roundToStep(divide(x, count), CENT),
    ({ x, count }) => x.div(count).round(2),
  ),
  points(
    "complex plus complex",
    ({ z, w }) => add(z, w),
    ({ z, w }) => z.add(w),
  ),
  points(
    "complex times flonum",
    ({ z, x }) => multiply(z, x),
    ({ z, x }) => z.mul(x),
  ),
  points(
    "complex times integer",
    ({ z }) => multiply(z, 3n),
    ({ z }) => z.mul(3),
  ),
  points(
    "making a complex number",
    ({ x }) => makeRectangular(x, -x),
    ({ x }) => new Complex(x, -x),
  ),
];
