// Advice must work when it is followed. These tests follow it.
import fc from "fast-check";
import { exactToInexact, ratio } from "numtower";
import { describe, expect, test } from "vitest";
import { errorOf, forAll, read } from "../../../tools/testing/src/index.js";
import { builtinNamed, compile, compilePrecise, evaluate, suggestionsOf } from "../src/internal.js";

const SCOPE = { price: 100n, x: 3n, y: ratio(1, 2), "Discount %": 10n, order: { total: 5n } };
const NAMES = ["price", "x", "y", "Discount %", "order.total"];

const applied = (text, { start, end, replacement }) =>
  text.slice(0, start) + replacement + text.slice(end);

/** The texts that an error's suggestions make. */
function mended(run) {
  const error = errorOf(run);
  return suggestionsOf(error).map((suggestion) => applied(error.argument, suggestion));
}

function errorIn(text, options) {
  try {
    compile(text, options);
    return undefined;
  } catch (error) {
    if (!error.reason) throw error;
    return error;
  }
}

test.each([
  ["MIN(price*0,15; 50)", "MIN(price*0.15, 50)"],
  ["0,5 * MAX(1;2)", "0.5 * MAX(1, 2)"],
  ["MIN(1.234,5;x)", "MIN(1234.5, x)"],
  ["MIN(1.500; x)", "MIN(1500, x)", "MIN(1.500, x)"],
  ['IF(x = "a;1,5"; [b;c]; 2)', 'IF(x = "a;1,5", [b;c], 2)'],
  ["MIN(price; 1,000)", "MIN(price, 1.000)", "MIN(price, 1000)"],
  ["MIN(price; 1,000,000.5)", "MIN(price, 1000000.5)"],
  ["sqrt(1,000)", "sqrt(1000)", "sqrt(1.000)"],
  ["sin² 30°", "sin(30°)^2"],
  ["sin 2πx^2 + 1", "sin(2πx^2) + 1"],
  ["sin²(x)^3", "(sin(x)^2)^3"],
  ["sec²(x)", "sec(x)^2"],
  ["csc^-1(x)", "acsc(x)", "csc(x)^-1"],
  ["ln(8, 2)", "log(8, 2)"],
  ['x in ("DE", "AT")'],
  ["price * 0,15", "price * 0.15"],
  ["1.234,56", "1234.56"],
  ["1,500", "1500", "1.500"],
  ["sqrt(2,25)", "sqrt(2.25)"],
  ["if(x > 1,5, 2,5, 3)", "if(x > 1.5, 2.5, 3)"],
  // One decimal comma puts the others in doubt.
  ["ROUND(price*1,19)+0,5", "ROUND(price*1.19)+0.5", "ROUND(price*1, 19)+0.5"],
  ["IF(x>1,5, MAX(y*0,9), 0)", "IF(x>1.5, MAX(y*0.9), 0)", "IF(x>1.5, MAX(y*0, 9), 0)"],
  ["0,1+mod(7,3)+0,25", "0.1+mod(7, 3)+0.25"],
  ["sqrt(2,25)+sqrt(6,25)", "sqrt(2.25)+sqrt(6.25)"],
  ['0,5 * max(1,2,3) * (x = "1,5")', '0.5 * max(1,2,3) * (x = "1,5")'],
  ["x % 2pi", "mod(x, 2pi)", "x% * 2pi"],
  ["x mod 2(y)π + 1", "mod(x, 2(y)π) + 1"],
  ["=-sin²(x)", "=-(sin(x)^2)"],
  ["9^1⁄2", "9^1/2", "9^(1/2)"],
  ["6 ÷ -１⁄２", "6 ÷ -1/2", "6 ÷ -(1/2)"],
  ["3⁄4²", "3/4²", "(3/4)²"],
  ["sin²(x)", "sin(x)^2"],
  ["sin^2 x", "sin(x)^2"],
  ["sin^y(x)", "sin(x)^y"],
  ["sin²x cos²x", "sin(x)^2 *  cos²x"],
  ["sin^-1(x)", "asin(x)", "sin(x)^-1"],
  ["tanh⁻¹(y)", "atanh(y)", "tanh(y)^-1"],
  ["sqrt 2x", "sqrt(2x)"],
  ["price - [Discount %]%", "price * (1 - [Discount %]%)", "price - [Discount %]/100"],
  ["x + 5% + 5%", "x * (1 + 5%) * (1 + 5%)", "x + 5/100 + 5/100"],
  ["not x + y + 5%", "not((x + y) * (1 + 5%))", "not x + y + 5/100"],
  ["5 % 3 % 2", "mod(mod(5, 3), 2)", "5% * 3% * 2"],
  ["x + 7 % -3", "x + mod(7, -3)", "x + 7/100 - 3"],
  ["x and(7) % 3", "x and mod((7), 3)", "x and(7)% * 3"],
  ["1/2(3)(4)", "1/((2 * (3)) * (4))", "(1/2) * (3)(4)"],
  ["x√2y", "x√(2 * y)", "x√(2) * y"],
  ["5!!!", "((5!)!)!"],
  ["[a&b] & y & x", "[a&b]  and  y  and  x"],
  ["Unit Price", "Unit *Price", "[Unit Price]"],
  ["２ × ７ ％ ３", "mod(2 × 7, 3)", "2 × 7% * 3"],
  ["$5.50", "5.50"],
  ["2 x 3", "2 * 3"],
])("%s is told to become %s", (text, ...texts) => {
  expect(mended(() => compile(text))).toEqual(texts);
});

test.each([
  ["mod(7,3)+max(1,5)", "mod(7;3)+max(1;5)", "mod(7;3)+max(1,5)"],
  ["mod(7,3)+0,5", "mod(7;3)+0,5"],
  ["ROUND(x*1.075,2)", "ROUND(x*1075,2)", "ROUND(x*1,075;2)"],
  ["max(1.234,5;2)", "max(1234,5;2)"],
])("with a decimal comma, %s is told to become %s", (text, ...texts) => {
  expect(mended(() => compile(text, { locale: "de" }))).toEqual(texts);
});

test.each([
  ["MAX(x; 0;100)", "write MAX(x, 0, 100)"],
  [`MAX(${"x; ".repeat(70)}0;100)`, "write a comma and a space in place of ;"],
  [`0,5${"+max(1,5)".repeat(6)}`, `write 0.5${"+max(1.5)".repeat(6)} or`],
  [`0,5${"+max(1,5)".repeat(7)}`, "write 0.5 (and a point for any other decimal comma)"],
  [`0,5${"+x".repeat(100)}+max(1,5)`, "write 0.5 (and a point for any other decimal comma)"],
])("advice in words is safe to follow to the letter (%#)", (text, advice) => {
  expect(errorIn(text).reason).toContain(advice);
});

test("a fraction slash divides wherever that is all it can mean", () => {
  expect(["−1⁄2 * 4", "6 * 1⁄2", "(1⁄2)²", "2^1⁄2.5"].map((text) => evaluate(text))).toEqual([
    -2n,
    3n,
    ratio(1, 4),
    ratio(4, 5),
  ]);
});

test("where the variables are known, advice names only those", () => {
  const variables = ["Unit Price", "net of tax", "a", "b"];
  const of = (text) => mended(() => compile(text, { variables }));
  expect(["Unit Price", "net of tax", "a b", "a(2)", "f(2)"].map(of)).toEqual([
    ["[Unit Price]"],
    ["[net of tax]"],
    ["a *b"],
    ["a * (2)"],
    [],
  ]);
  const headings = ["Discount%", "No. of items", "Unit Price", "vat"];
  expect(
    ["1 - Discount%", "[No of items]", "unit price", "vta"].flatMap((text) =>
      mended(() => compile(text, { variables: headings })),
    ),
  ).toEqual(["1 - [Discount%]", "[No. of items]", "[Unit Price]", "vat"]);
  expect(mended(() => evaluate("Unit Price", { "Unit Price": 1n }))).toEqual(["[Unit Price]"]);
});

describe("a spreadsheet's function", () => {
  // What a spreadsheet gives, by each function's definition.
  test.each([
    ["ATAN2(1, -1)", -Math.PI / 4],
    ["=atan2(-1, 0)", Math.PI],
    ["INT(-6.1)", -7],
    ["MROUND(10, 3)", 9],
    ["MROUND(-10, -3)", -9],
    ["MROUND(1.3, 0.2)", 1.4],
    ["MROUND(-7.5, 2 - 7)", -10],
    ["FLOOR(1.58, 0.05)", 1.55],
    ["FLOOR(-2.5, 2)", -4],
    ["FLOOR(-2.5, -2)", -2],
    ["12 / FLOOR(x + 2, 1 + 1)^2", 0.75],
    ["CEILING(1.51, 0.05)", 1.55],
    ["CEILING(-2.5, 2)", -2],
    ["CEILING(-2.5, -2)", -4],
    ["ceil(1.51, 0.05)", 1.55],
    ["FLOOR.MATH(-2.5)", -3],
    ["FLOOR.MATH(-2.5, -2)", -4],
    ["CEILING.MATH(-2.5)", -2],
    ["CEILING.MATH(2.5, -2)", 4],
    ["FACT(5)", 120],
    ["2^COT(pi/4)", 2],
    ["SEC(pi/3)", 2],
    ["CSC(pi/6)", 2],
    ["COTH(ln(2))", 5 / 3],
    ["SECH(ln(2))", 0.8],
    ["CSCH(ln(2))", 4 / 3],
    ["ASEC(2)", Math.PI / 3],
    ["ACSC(2)", Math.PI / 6],
    ["ACOT(-1)", 0.75 * Math.PI],
    ["ACOTH(1 + 2/3)", Math.LN2],
    ["SQRTPI(2 + 2)", 3.5449077018110318],
    ["5 * ISEVEN(-2.5)", 5],
    ["ISODD(-3.5)", 1],
    ["BITAND(12, 10)", 8],
    ["BITOR(12, 10)", 14],
    ["BITXOR(12, 10)", 6],
    ["TRUE()", 1],
    ["FALSE()", 0],
  ])("%s is sent to what gives %d", (text, value) => {
    const texts = mended(() => compile(text));
    expect(texts).toHaveLength(1);
    for (const rule of [compile(texts[0]), compilePrecise(texts[0], { digits: 20 })])
      expect(exactToInexact(rule.evaluate(SCOPE))).toBeCloseTo(value, 13);
  });

  test.each([
    ["atan2(1, -1)", "atan(1, -1)", "atan(-1, 1)"],
    ["int(-6.1)", "trunc(-6.1)", "floor(-6.1)"],
    ["floor(x, 2)", "floor(x * 10^2) / 10^2", "floor(x / 2) * 2"],
  ])("%s, in lower case, may be a program's", (text, ...texts) => {
    expect(mended(() => compile(text))).toEqual(texts);
  });

  test.each(["MODE(1, 2)", "AVERAGEIF(1, 2)", "DMAX(1, 2)", "sind(30)", "EXP2(3)", "YEAR(x)"])(
    "%s is sent to nothing that only looks like it",
    (text) => expect(mended(() => compile(text))).toEqual([]),
  );
});

test.each([
  [compile, "factorial(n)", { n: 3 }, "6"],
  [compile, "roundToStep(1, n)", { n: 0.3 }, "9/10"],
  [compile, "2n + 1", { n: null }, "1"],
  [compile, "2·π·n > 6", { n: 1n }, "1"],
  [compile, "prise + ordr.total", { price: 1n, ordr: { total: 1n } }, "2"],
  [compile, "coalesce(a, 1) + ordr.total", { "order.total": 1n }, "2"],
  [compile, "floor(Math.PI)", {}, "3."],
  [compile, "0º", {}, "0"],
  [compile, "2 * 5$", {}, "10"],
  [compile, "2 * US$5", {}, "10"],
  [compile, "Math.round(-2.5)", {}, "-2"],
  [compile, "math.round(-2.5)", {}, "-3"],
  [compilePrecise, "simplestRational(sqrt(2), 1.5)", {}, "3/2"],
  [compilePrecise, "rationalize(pi, 0.01) * 7", {}, "22"],
  [compilePrecise, "limitDenominator(pi, 10) * 7", {}, "22"],
  [compilePrecise, "pi!", {}, "6"],
  [compilePrecise, "round(1/3, e)", {}, "333/1000"],
  [compilePrecise, "gcd(6, pi)", {}, "3"],
  [compilePrecise, "denominator(pi/10) > 1", {}, "1"],
])("the advice of a running formula works (%#)", (make, text, scope, value) => {
  const run = (one) => make(one, make === compile ? {} : { places: 3 }).evaluate(scope);
  expect(mended(() => run(text)).map(run)).toEqual([read(value)]);
});

describe("a search for the nearest name", () => {
  const trap = { get: () => expect.unreachable(), enumerable: true };

  test("runs no getter", () => {
    const scope = Object.defineProperties({}, { price: trap, order: trap, sqrtx: trap });
    expect(errorOf(() => compile("prise").evaluate(scope)).reason).toContain("did you mean price?");
    for (const text of [
      "prise",
      "ordr.total",
      "sqrtt(1)",
      "tax(1)",
      "price order",
      "price²(1)",
      "price^2(1)",
      "1 2 price(2)",
      "x price(2)",
    ])
      for (const run of [() => evaluate(text, scope), () => compile(text).evaluate(scope)])
        expect(errorOf(run).condition).toBe("formula-syntax");
  });

  test("runs a getter on the way no second time", () => {
    let reads = 0;
    const scope = Object.defineProperty({}, "order", { get: () => ++reads && { total: 1n } });
    errorOf(() => compile("order.totl").evaluate(scope));
    expect(reads).toBe(1);
  });

  test("finds a field that is blank, and looks in no list", () => {
    for (const discount of ["", null])
      expect(mended(() => compile("discont").evaluate({ discount }))).toEqual(["discount"]);
    const list = new Proxy([], { ownKeys: () => expect.unreachable() });
    expect(errorOf(() => compile("list.foo").evaluate({ list })).condition).toBe("formula-syntax");
  });

  test("ends early in a large scope", () => {
    const scopeOf = (count) => ({
      ...Object.fromEntries(Array.from({ length: count }, (_, k) => [`field${k}`, 1n])),
      amount: 1n,
    });
    const isFound = (count) =>
      errorOf(() => compile("amuont").evaluate(scopeOf(count))).reason.includes("amount");
    expect([5000, 50_000].map(isFound)).toEqual([true, false]);
  });
});

const VALID = [
  "if(x >= 10 and y < 2, price * (1 - 15%), price) * 2.5",
  "=MIN(price * 0.15, 50) + 2^3",
  "round(sin(x)^2 + 1/2 * y, 2) - 5% * [Discount %]",
  "not x > 1 or √4 * y² < 3! ? mod(7, 3) : order.total",
  'coalesce(x, 1.5) / (2 * pi) + (y = "a") * max(1000, 30°)',
  "=-(x^2) + log(8, 2) * floor(y) - (1 < x)",
];
const PIECES = [
  ...`% ! ² ( ) , ; . ^ - / √ & | = < x 2 0 "`.split(" "),
  " ",
  ",5",
  ",000",
  " mod ",
  "not ",
  "(3)",
  " + 5%",
  "INT",
  "^-1",
  "⁄2",
];

/** Cuts a few characters out, and puts a piece in. */
const mutation = fc.tuple(fc.nat(70), fc.nat(4), fc.constantFrom("", "", "", ...PIECES));
const mutate = (text, [at, length, piece]) => {
  const start = at % (text.length + 1);
  return text.slice(0, start) + piece + text.slice(start + length);
};

test.each([
  ["with a point", {}, (text) => text],
  ["with listed variables", { variables: NAMES }, (text) => text],
  [
    "with a comma",
    { locale: "de" },
    (text) => text.replaceAll(",", ";").replace(/(\d)\.(\d)/g, "$1,$2"),
  ],
])(
  "in mutated formulas %s, each suggestion removes its error and invents no variable",
  (_, options, written) => {
    let followed = 0;
    const check = (valid, mutations) => {
      const text = mutations.reduce(mutate, written(valid));
      const error = errorIn(text, options);
      for (const suggestion of error ? suggestionsOf(error) : []) {
        followed++;
        const { start, replacement } = suggestion;
        const after = applied(text, suggestion);
        const next = errorIn(after, options);
        const problemOf = ({ reason }) => reason.split("; ")[0];
        if (
          next &&
          next.position >= start &&
          next.position < start + replacement.length &&
          start > 0
        )
          expect(problemOf(next), after).not.toBe(problemOf(error));
        if (next) {
          expect([next.position, next.reason], after).not.toEqual([error.position, error.reason]);
          continue;
        }
        for (const name of compile(after, options).variables) {
          expect(
            options.variables?.includes(name) || text.includes(name.split(".")[0]),
            after,
          ).toBe(true);
          // A function that the text calls or raises must not come out as a variable.
          if (builtinNamed(name))
            expect(text, after).toMatch(new RegExp(`${name}(?!\\s*(\\(|²\\s*\\())`));
        }
      }
    };
    forAll(
      [fc.constantFrom(...VALID), fc.array(mutation, { minLength: 1, maxLength: 2 })],
      check,
      4000,
    );
    expect(followed).toBeGreaterThan(400);
  },
);

test("after one mutation, following the advice ends in a formula or in an error without advice", () => {
  const check = (valid, change, choice) => {
    let text = mutate(valid, change);
    for (let step = 0; step < 6; step++) {
      const error = errorIn(text, { variables: NAMES });
      const suggestions = error ? suggestionsOf(error) : [];
      if (suggestions.length === 0) return;
      text = applied(text, suggestions[choice % suggestions.length]);
    }
    expect.unreachable(text);
  };
  forAll([fc.constantFrom(...VALID), mutation, fc.nat(5)], check, 3000);
});
