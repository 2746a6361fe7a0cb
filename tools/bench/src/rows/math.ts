import * as math from "@numtower/math";
import { acos, atan, exp, expt, type Real, random, ratio, sin, sqrt } from "numtower";
import { BATCH, flonums, seeded } from "../inputs.js";
import { overEach, overPairs, type Row } from "../row.js";

type Name = keyof typeof math;

const RANGES: Record<Name, [low: number, high: number]> = {
  exp: [-20, 20],
  expm1: [-2, 2],
  log: [0, 100],
  log1p: [0, 10],
  log2: [0, 100],
  log10: [0, 100],
  pow: [0, 20],
  cbrt: [-100, 100],
  hypot: [-100, 100],
  sin: [-10, 10],
  cos: [-10, 10],
  tan: [-10, 10],
  asin: [-1, 1],
  acos: [-1, 1],
  atan: [-10, 10],
  atan2: [-10, 10],
  sinh: [-10, 10],
  cosh: [-10, 10],
  tanh: [-4, 4],
  asinh: [-10, 10],
  acosh: [1, 10],
  atanh: [-1, 1],
};

const TWO_FIFTHS = ratio(2, 5);

const canonical = (result: unknown) => [Number(result)];

type Operation = (x: number, y: number) => unknown;

function flonumRow(name: string, range: [number, number], ours: Operation, theirs: Operation): Row {
  const contender = (f: Operation) => ({
    prepare: () => {
      const [inputs, results] = [flonums(...range), new Float64Array(BATCH)];
      return theirs.length === 2
        ? overPairs(inputs, f, results)
        : overEach(inputs, f as typeof Math.exp, results);
    },
    canonical,
  });
  return {
    name,
    kind: "real functions",
    contenders: { numtower: contender(ours), Math: contender(theirs) },
  };
}

function genericRow(
  name: string,
  range: [number, number],
  ours: Operation,
  theirs: Operation,
): Row {
  return { ...flonumRow(name, range, ours, theirs), kind: "generic functions" };
}

const smallIntegers = () => seeded((state) => random(1_000_000n, state), BATCH);

const rootRow: Row = {
  name: "sqrt of a small bigint",
  kind: "generic functions",
  contenders: {
    numtower: { prepare: () => overEach(smallIntegers(), (n) => sqrt(n)), canonical },
    Math: { prepare: () => overEach(smallIntegers(), (n) => Math.sqrt(Number(n))), canonical },
  },
};

/** `Math` is given the nearest flonum, at no cost. */
function fractionRow([name, ours]: [Name, (x: Real) => unknown]): Row {
  // The denominator is a prime above every numerator, so no fraction is whole.
  const fractions = () => seeded((state) => ratio(random(996n, state) + 1n, 997n), BATCH);
  return {
    name: `${name} of a small fraction`,
    kind: "generic functions",
    contenders: {
      numtower: {
        prepare: () => overEach(fractions(), ours, new Float64Array(BATCH)),
        canonical,
      },
      "Math of the nearest number": {
        prepare: () =>
          overEach(
            Float64Array.from(fractions(), Number),
            Math[name] as typeof Math.exp,
            new Float64Array(BATCH),
          ),
        canonical,
      },
    },
  };
}

const named = <F>(functions: Partial<Record<Name, F>>) => Object.entries(functions) as [Name, F][];

export const rows: Row[] = [
  ...named<Operation>(math).map(([name, ours]) =>
    flonumRow(`math.${name}`, RANGES[name], ours, Math[name]),
  ),
  flonumRow("math.tanh near zero", [-0.001, 0.001], math.tanh, Math.tanh),
  genericRow("exp of a flonum", RANGES.exp, exp, Math.exp),
  genericRow("acos of a flonum from 0 to 1", [0, 1], acos, Math.acos),
  genericRow(
    "a flonum to the power 2/5",
    [0, 100],
    (x) => expt(x, TWO_FIFTHS),
    (x) => x ** 0.4,
  ),
  rootRow,
  ...named<(x: Real) => unknown>({ sin, atan }).map(fractionRow),
];
