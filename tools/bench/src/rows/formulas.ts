import {
  add,
  type ExactRational,
  expt,
  multiply,
  random,
  ratio,
  type SchemeNumber,
} from "numtower";
import { evaluate, formula } from "numtower/formula";
import { seeded } from "../inputs.js";
import { overEach, overPairs, type Row } from "../row.js";

type Binary = (x: SchemeNumber, y: SchemeNumber) => SchemeNumber;

const fractions = (length: number) =>
  seeded((state) => ratio(1n + random(99n, state), 1n + random(99n, state)), length);

const OPERANDS = {
  fractions: () => fractions(257),
  flonums: () => seeded((state) => 1 + random(99, state), 1025),
};

type Template = [name: string, template: Binary, writtenOut: Binary];

const INTEREST: Template = [
  "compound interest",
  (price, rate) => formula`${price} * (1 + ${rate})^3`,
  (price, rate) => multiply(price, expt(add(1n, rate), 3n)),
];

const SHORTEST: Template = [
  "x * y + x",
  (x, y) => formula`${x} * ${y} + ${x}`,
  (x, y) => add(multiply(x, y), x),
];

function templateRow([name, template, writtenOut]: Template, kind: keyof typeof OPERANDS): Row {
  const batchOf = (operation: Binary) => ({
    prepare: () => overPairs<SchemeNumber>(OPERANDS[kind](), operation),
  });
  return {
    name: `template of ${name}, ${kind}`,
    kind: "formulas",
    contenders: { numtower: batchOf(template), "the calls written out": batchOf(writtenOut) },
  };
}

/** Each text is different, so that no contender could gain by remembering one. */
function evaluateRow(name: string, textOf: (x: ExactRational) => string): Row {
  const texts = () => fractions(64).map(textOf);
  return {
    name: `evaluate ${name}`,
    kind: "formulas",
    contenders: {
      numtower: {
        prepare() {
          const scope = { price: ratio(1999, 100), rate: ratio(7, 100) };
          return overEach(texts(), (text) => evaluate(text, scope));
        },
        canonical: (x: ExactRational) => String(x),
      },
      mathjs: {
        async prepare() {
          const { all, create } = await import("mathjs");
          const math = create(all ?? {}, { number: "Fraction" });
          const scope = { price: math.fraction(1999, 100), rate: math.fraction(7, 100) };
          return overEach(texts(), (text) => math.evaluate(text, scope));
        },
        canonical: (x: { toFraction(): string }) => x.toFraction(),
      },
    },
  };
}

export const rows: Row[] = [
  templateRow(INTEREST, "fractions"),
  templateRow(INTEREST, "flonums"),
  templateRow(SHORTEST, "flonums"),
  evaluateRow("with a scope", (x) => `price * (1 + rate)^3 - ${x}`),
];
