// Short numbers to and from text, as a form or a ledger reads and writes them.
import Big from "big.js";
import { Complex } from "complex.js";
import Fraction from "fraction.js";
import * as tower from "numtower";
import { seeded } from "../inputs.js";
import { overEach, type Row } from "../row.js";
import { fractionText } from "./fractions.js";

const { formatFixed, formatLocale, formatRepeating, formatSignificant } = tower;
const { parseAmount, parseNumber, random } = tower;

/** Three integers from 100 to 999. */
type Draw = [number, number, number];
type Spelling = (draw: Draw) => string;

/** Through JSON, so that the strings are flat, like those read from a file. */
function texts(spell: Spelling): string[] {
  const digits = (state: tower.RandomState) => 100 + Number(random(900n, state));
  const draws = seeded((state): Draw => [digits(state), digits(state), digits(state)], 2048);
  return JSON.parse(JSON.stringify(draws.map(spell)));
}

const price: Spelling = ([a, b, c]) => `${a}${b % 10}.${`${c}`.slice(1)}`;
const grouped: Spelling = ([a, b, c]) => `${(a % 90) + 1},${b}.${`${c}`.slice(1)}`;
const fraction: Spelling = ([a, b]) => `${a}/${(b % 98) + 2}`;

const exactly = (text: string) => parseNumber(text, { exact: true }) as tower.ExactRational;

/** Each library's value as text that the two share. */
const CANONICAL = {
  "big.js": [formatRepeating, (x: Big) => x.toFixed()],
  "Fraction.js": [fractionText, fractionText],
  "Complex.js": [(z: tower.Recnum<number>) => [z.real, z.imag], (z: Complex) => z.toVector()],
} as const;

function reading(
  name: string,
  spell: Spelling,
  ours: (text: string) => unknown,
  peer: keyof typeof CANONICAL,
  theirs: (text: string) => unknown,
): Row {
  const [ourForm, theirForm] = CANONICAL[peer];
  return {
    name,
    kind: "reading",
    contenders: {
      numtower: { prepare: () => overEach(texts(spell), ours), canonical: (x) => ourForm(x) },
      [peer]: { prepare: () => overEach(texts(spell), theirs), canonical: theirForm },
    },
  };
}

function printing<Theirs>(
  name: string,
  spell: Spelling,
  ours: (x: tower.ExactRational) => string,
  peer: string,
  read: (text: string) => Theirs,
  theirs: (x: Theirs) => string,
): Row {
  return {
    name,
    kind: "printing",
    contenders: {
      numtower: { prepare: () => overEach(texts(spell).map(exactly), ours) },
      [peer]: { prepare: () => overEach(texts(spell).map(read), theirs) },
    },
  };
}

const toBig = (text: string) => new Big(text);
const toFraction = (text: string) => new Fraction(text);

let dollars: Intl.NumberFormat | undefined;

function inDollars(): Intl.NumberFormat {
  dollars ??= new Intl.NumberFormat("en", { style: "currency", currency: "USD" });
  return dollars;
}

export const rows: Row[] = [
  reading("parseNumber of 1234.56, exact", price, exactly, "big.js", toBig),
  reading(
    "parseNumber of 18 places, exact",
    ([a, b, c]) => `${a}.${b}${c}${a}${c}${a}${b}`,
    exactly,
    "big.js",
    toBig,
  ),
  reading(
    "parseAmount of $1,234.56",
    (draw) => `$${grouped(draw)}`,
    (text) => parseAmount(text, { locale: "en", currency: "USD" }),
    "big.js",
    (text) => new Big(text.replace(/[$,]/g, "")),
  ),
  reading(
    "parseNumber of 1 2/3",
    ([a, b, c]) => `${a} ${b % 10}/${c}`,
    (text) => parseNumber(text),
    "Fraction.js",
    toFraction,
  ),
  reading(
    "parseNumber of 1.2 + 3.4i",
    ([a, b, c]) => `${a}.${b} + ${c}.${a}i`,
    (text) => parseNumber(text),
    "Complex.js",
    (text) => new Complex(text),
  ),
  printing(
    "formatFixed of a price",
    price,
    (x) => formatFixed(x, 2),
    "big.js",
    toBig,
    (x) => x.toFixed(2),
  ),
  printing(
    "formatSignificant of a price",
    price,
    (x) => formatSignificant(x, 5),
    "big.js",
    toBig,
    (x) => x.toPrecision(5),
  ),
  printing(
    "formatLocale of a price",
    price,
    (x) => formatLocale(x, inDollars()),
    "Intl on flonums",
    Number,
    (x) => inDollars().format(x),
  ),
  printing(
    "formatRepeating",
    fraction,
    (x) => formatRepeating(x),
    "Fraction.js",
    toFraction,
    (x) => x.toString(),
  ),
  printing(
    "numberToString of a fraction",
    fraction,
    (x) => tower.numberToString(x),
    "Fraction.js",
    toFraction,
    (x) => x.toFraction(),
  ),
];
