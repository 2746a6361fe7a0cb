// Formulas that are compiled once and run on many scopes.
import {
  add,
  type ExactRational,
  formatFixed,
  formatSignificant,
  greaterOrEqual,
  max,
  multiply,
  type RandomState,
  random,
  randomInteger,
  ratio,
  roundToStep,
  type SchemeNumber,
} from "numtower";
import { compile, compilePrecise } from "numtower/formula";
import { seeded } from "../inputs.js";
import { mathjsPricing, ourPricing } from "../programs/pricing.js";
import { overEach, type Row } from "../row.js";

const kind = "formulas";

interface Line<Value> {
  readonly price: Value;
  readonly qty: Value;
  readonly rate: Value;
}

const FLONUM_RULES = {
  "a discount": "(qty >= 10 ? price * (1 - 0.15) : price) * qty",
  "a loan's payment": "price * rate / (1 - (1 + rate)^-qty)",
  "a polynomial": "3 * price^2 + 2 * price * qty - qty / 4 + rate",
  "roots and sines": "sqrt(price^2 + qty^2) * sin(rate) + max(log(price), 1)",
};

const flonumLines = () =>
  seeded(
    (state): Line<number> => ({
      price: 1 + random(99, state),
      qty: randomInteger(1, 20, state),
      rate: 0.01 + random(0.1, state),
    }),
    512,
  );

/** Every contender has run all the rules, as a service's would have. */
function flonumRow(name: keyof typeof FLONUM_RULES): Row {
  type Compiler = (text: string) => { evaluate(scope: never): unknown };
  const contender = (load: () => Promise<Compiler>) => ({
    async prepare() {
      const compiler = await load();
      const batchOf = (one: string) => {
        const rule = compiler(one);
        return overEach(flonumLines(), (line) => rule.evaluate(line as never));
      };
      for (const other of Object.values(FLONUM_RULES)) batchOf(other)();
      return batchOf(FLONUM_RULES[name]);
    },
    canonical: (x: number) => [x],
  });
  return {
    name: `compile: ${name}, flonums`,
    kind,
    contenders: {
      numtower: contender(async () => compile),
      mathjs: contender(async () => (await import("mathjs")).compile),
      "expr-eval": contender(async () => {
        const { Parser } = await import("expr-eval");
        return (one) => Parser.parse(one);
      }),
    },
  };
}

const [DISCOUNTED, CENT] = [ratio(85, 100), ratio(1, 100)];

const FRACTION_RULES: [string, string, (line: Line<ExactRational>) => SchemeNumber][] = [
  [
    "a discount",
    "if(qty >= 10, price * (1 - 15%), price) * qty",
    ({ price, qty }) =>
      multiply(greaterOrEqual(qty, 10n) ? multiply(price, DISCOUNTED) : price, qty),
  ],
  [
    "tax and round",
    "max(round(price * qty * (1 + rate), 2), 5)",
    ({ price, qty, rate }) =>
      max(roundToStep(multiply(multiply(price, qty), add(1n, rate)), CENT), 5n),
  ],
];

const exactLine = (state: RandomState): Line<ExactRational> => ({
  price: ratio(randomInteger(1, 50_000, state), 100),
  qty: randomInteger(1n, 20n, state),
  rate: ratio(randomInteger(1, 250, state), 1000),
});

function fractionRow([name, text, writtenOut]: (typeof FRACTION_RULES)[number]): Row {
  const over = (run: (line: Line<ExactRational>) => unknown) =>
    overEach(seeded(exactLine, 512), run);
  return {
    name: `compile: ${name}, fractions`,
    kind,
    contenders: {
      numtower: { prepare: () => over(compile(text).evaluate) },
      "the calls written out": { prepare: () => over(writtenOut) },
    },
  };
}

type Decimal = { toFixed(places: number): string; toExponential(places: number): string };

/** With no `digits` it is a till's rule, to the cent. mathjs gets no spare digits, and so may miss. */
function preciseRow(name: string, text: string, digits?: number): Row {
  const lines = () =>
    seeded(exactLine, digits ? 8 : 256).map(({ price, qty, rate }) => ({
      price: formatFixed(price, 2),
      qty: `${qty}`,
      rate: formatFixed(rate, 3),
    }));
  return {
    name: `compilePrecise: ${name}${digits ? `, ${digits} digits` : ""}`,
    kind,
    contenders: {
      numtower: {
        prepare: () =>
          overEach(lines(), compilePrecise(text, digits ? { digits } : { places: 2 }).evaluate),
        canonical: (x: ExactRational) =>
          digits ? [Number(formatSignificant(x, 17))] : formatFixed(x, 2),
      },
      "mathjs on BigNumber": {
        async prepare() {
          const { all, create } = await import("mathjs");
          const math = create(all ?? {}, { number: "BigNumber", precision: digits ?? 20 });
          const rule = math.compile(text);
          return overEach(lines(), ({ price, qty, rate }) =>
            rule.evaluate({
              price: math.bignumber(price),
              qty: math.bignumber(qty),
              rate: math.bignumber(rate),
            }),
          );
        },
        canonical: (x: Decimal) => (digits ? [Number(x.toExponential(16))] : x.toFixed(2)),
      },
    },
  };
}

export const rows: Row[] = [
  flonumRow("a discount"),
  flonumRow("roots and sines"),
  ...FRACTION_RULES.map(fractionRow),
  preciseRow("a till's rule, from text", "(qty >= 10 ? price * 0.85 : price) * qty * (1 + rate)"),
  preciseRow("a root of a quadratic", "(sqrt(price^2 + 4 * qty * rate) + price) / (2 * qty)", 20),
  preciseRow("logarithms and sines", "log(1 + price) * sin(rate) + sqrt(qty + 0.5)", 20),
  {
    name: "check a pricing rule, list its variables and price 100,000 rows",
    kind: "whole programs",
    contenders: {
      numtower: { prepare: ourPricing },
      "mathjs on BigNumber": { prepare: mathjsPricing },
    },
  },
];
