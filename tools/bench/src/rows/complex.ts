import { Complex } from "complex.js";
import {
  divide,
  exp,
  expt,
  log,
  makeRectangular,
  multiply,
  type Recnum,
  random,
  sqrt,
} from "numtower";
import { seeded } from "../inputs.js";
import { overPairs, type Row } from "../row.js";

type Operation<Value> = (z: Value, w: Value) => unknown;

const points = () =>
  seeded((state): [number, number] => [random(8, state) - 4, random(8, state) - 4]);

function row(
  name: string,
  ours: Operation<Recnum>,
  theirs: Operation<Complex>,
  target?: number,
): Row {
  return {
    name: `complex ${name}`,
    contenders: {
      numtower: {
        prepare: () =>
          overPairs(
            points().map(([x, y]) => makeRectangular(x, y)),
            ours,
          ),
        canonical: ({ real, imag }: Recnum<number>) => [real, imag],
      },
      "Complex.js": {
        prepare: () =>
          overPairs(
            points().map(([x, y]) => new Complex(x, y)),
            theirs,
          ),
        canonical: ({ re, im }: Complex) => [re, im],
        ...(target && { target }),
      },
    },
  };
}

export const complexRows = [
  row("multiply", multiply, (z, w) => z.mul(w), 2),
  row("divide", divide, (z, w) => z.div(w), 1),
  row(
    "sqrt",
    (z) => sqrt(z),
    (z) => z.sqrt(),
    1,
  ),
  row(
    "exp",
    (z) => exp(z),
    (z) => z.exp(),
    1,
  ),
  row(
    "log",
    (z) => log(z),
    (z) => z.log(),
    1,
  ),
  row("expt", expt, (z, w) => z.pow(w)),
];
