import { Complex } from "complex.js";
import Fraction from "fraction.js";
import {
  makeRectangular,
  numberToString,
  type Recnum,
  random,
  type SchemeNumber,
  setFlonumUnparserCutoff,
  stringToNumber,
} from "numtower";
import { flonums, seeded } from "../inputs.js";
import { overEach, type Row } from "../row.js";
import { fractionText, smallParts } from "./fractions.js";

/** More than the engine's cache of printed numbers holds. */
const COUNT = 65_536;

const values = () => flonums(-1000, 1000, COUNT);
const asNumber = (text: string) => `${Number(text)}`;

/** Through JSON, so that the strings are flat, like those read from a file. */
const flat = (texts: string[]): string[] => JSON.parse(JSON.stringify(texts));
const decimals = () => flat(Array.from(values(), String));
const fractions = () => flat(smallParts().map(([n, d]) => `${n}/${d}`));

type Point = [real: number, imag: number];

/** The libraries space their parts differently, and only numtower ends a whole flonum with a point. */
const partsIn = (text: string) => new Complex(text.replace(/\.(?!\d)/g, "")).toVector();

function complexRow(
  name: string,
  part: (unit: number) => number,
  make: (point: Point) => SchemeNumber,
): Row {
  const points = () =>
    seeded((state): Point => [part(random(1, state)), part(random(1, state))], COUNT / 4);
  return {
    name,
    kind: "printing",
    contenders: {
      numtower: {
        prepare: () => overEach(points().map(make), (z) => numberToString(z)),
        canonical: partsIn,
      },
      "Complex.js": {
        prepare: () =>
          overEach(
            points().map(([x, y]) => new Complex(x, y)),
            (z) => z.toString(),
          ),
        canonical: partsIn,
      },
    },
  };
}

const anyPart = (unit: number) => 8 * unit - 4;
const wholePart = (unit: number) => Math.floor(2000 * unit) - 1000;
const inexact = ([x, y]: Point): Recnum => makeRectangular(x, y);

export const rows: Row[] = [
  complexRow("numberToString of a complex number", anyPart, inexact),
  complexRow("numberToString of exact complex parts", wholePart, ([x, y]) =>
    makeRectangular(BigInt(x), BigInt(y)),
  ),
  {
    name: "shortest printing",
    kind: "printing",
    contenders: {
      numtower: {
        prepare: () => overEach(values(), (x) => numberToString(x)),
        canonical: asNumber,
      },
      "String(x)": { prepare: () => overEach(values(), (x) => String(x)) },
    },
  },
  {
    name: "cutoff printing, 6 digits",
    kind: "printing",
    contenders: {
      numtower: {
        prepare() {
          setFlonumUnparserCutoff(["relative", 6]);
          return overEach(values(), (x) => numberToString(x));
        },
        canonical: asNumber,
      },
      toPrecision: {
        prepare: () => overEach(values(), (x) => x.toPrecision(6)),
        canonical: asNumber,
      },
    },
  },
  {
    name: "reading decimals",
    kind: "reading",
    contenders: {
      numtower: { prepare: () => overEach(decimals(), (text) => stringToNumber(text)) },
      "Number(s)": {
        prepare: () => overEach(decimals(), (text) => Number(text)),
      },
    },
  },
  {
    name: "reading n/d",
    kind: "reading",
    contenders: {
      numtower: { prepare: () => overEach(fractions(), (text) => stringToNumber(text)) },
      "Fraction.js": {
        prepare: () => overEach(fractions(), (text) => new Fraction(text)),
        canonical: fractionText,
      },
    },
  },
];
