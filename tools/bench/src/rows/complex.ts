import { Complex } from "complex.js";
import {
  add,
  asin,
  atanh,
  divide,
  exp,
  expt,
  log,
  magnitude,
  makeRectangular,
  multiply,
  type Recnum,
  random,
  ratio,
  sqrt,
} from "numtower";
import { BATCH, seeded } from "../inputs.js";
import { overEach, overPairs, type Row } from "../row.js";

type Operation<Value> = (z: Value, w: Value) => unknown;

const points = () =>
  seeded((state): [number, number] => [random(8, state) - 4, random(8, state) - 4]);

const ourParts = ({ real, imag }: Recnum<number>) => [real, imag];
const theirParts = ({ re, im }: Complex) => [re, im];

const ARITHMETIC = /multiply|divide|plus/;

function row(name: string, ours: Operation<Recnum<number>>, theirs: Operation<Complex>): Row {
  return {
    name: `complex ${name}`,
    kind: ARITHMETIC.test(name) ? "complex arithmetic" : "complex functions",
    contenders: {
      numtower: {
        prepare: () =>
          overPairs(
            points().map(([x, y]) => makeRectangular(x, y)),
            ours,
          ),
        canonical: ourParts,
      },
      "Complex.js": {
        prepare: () =>
          overPairs(
            points().map(([x, y]) => new Complex(x, y)),
            theirs,
          ),
        canonical: theirParts,
      },
    },
  };
}

const THIRD = ratio(1, 3);

/** Each point has a factor of its own, with whole parts from 1 to 999. */
function withFactors() {
  return seeded((state) => ({
    x: random(8, state) - 4,
    y: random(8, state) - 4,
    a: random(999n, state) + 1n,
    b: random(999n, state) + 1n,
  }));
}

const exactFactorRow: Row = {
  name: "complex times exact complex",
  kind: "complex arithmetic",
  contenders: {
    numtower: {
      prepare: () =>
        overEach(
          withFactors().map(({ x, y, a, b }) => ({
            z: makeRectangular(x, y),
            w: makeRectangular(a, b),
          })),
          ({ z, w }) => multiply(z, w),
        ),
      canonical: ourParts,
    },
    "Complex.js": {
      prepare: () =>
        overEach(
          withFactors().map(({ x, y, a, b }) => ({
            z: new Complex(x, y),
            w: new Complex(Number(a), Number(b)),
          })),
          ({ z, w }) => z.mul(w),
        ),
      canonical: theirParts,
    },
  },
};

const canonical = (size: number) => [size];

const magnitudeRow: Row = {
  name: "complex magnitude",
  kind: "complex functions",
  contenders: {
    numtower: {
      prepare: () =>
        overEach(
          points().map(([x, y]) => makeRectangular(x, y)),
          (z) => magnitude(z),
          new Float64Array(BATCH),
        ),
      canonical,
    },
    "Complex.js": {
      prepare: () =>
        overEach(
          points().map(([x, y]) => new Complex(x, y)),
          (z) => z.abs(),
          new Float64Array(BATCH),
        ),
      canonical,
    },
  },
};

export const rows = [
  row("multiply", multiply, (z, w) => z.mul(w)),
  row("divide", divide, (z, w) => z.div(w)),
  row(
    "sqrt",
    (z) => sqrt(z),
    (z) => z.sqrt(),
  ),
  row(
    "exp",
    (z) => exp(z),
    (z) => z.exp(),
  ),
  row(
    "log",
    (z) => log(z),
    (z) => z.log(),
  ),
  row("expt", expt, (z, w) => z.pow(w)),
  row(
    "to the 5th",
    (z) => expt(z, 5n),
    (z) => z.pow(5),
  ),
  row(
    "asin",
    (z) => asin(z),
    (z) => z.asin(),
  ),
  row(
    "atanh",
    (z) => atanh(z),
    (z) => z.atanh(),
  ),
  row(
    "plus fraction",
    (z) => add(z, THIRD),
    (z) => z.add(1 / 3),
  ),
  exactFactorRow,
  magnitudeRow,
];
