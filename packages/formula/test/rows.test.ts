// Blanks, text, listed variables, pasted characters and the decimal comma.
import fc from "fast-check";
import * as tower from "numtower";
import { compile, compilePrecise, evaluate, formula, isFormulaError } from "numtower/formula";
import { describe, expect, test } from "vitest";
import {
  conditionOf,
  errorOf,
  finiteFlonum,
  forAll,
  read,
} from "../../../tools/testing/src/index.js";

const { ratio } = tower;
const precisely = (text, options) => compilePrecise(text, { places: 9, ...options });
const COMPILERS = [
  ["compile", compile],
  ["compilePrecise", precisely],
];

test("a shop's rule", () => {
  const rule = compilePrecise(
    '(net - coalesce(discount, 0)) * (1 + if(country = "DE", 19%, vat))',
    {
      places: 2,
      variables: ["net", "discount", "country", "vat"],
    },
  );
  expect(rule.evaluate({ net: " 100.00", discount: "", country: "de", vat: "8.1%" })).toBe(119n);
  expect(rule.evaluate({ net: "100", discount: "10", vat: "8.1%" })).toEqual(read("#e97.29"));
});

describe.each([
  ...COMPILERS.map(([name, make]) => [name, (text, scope) => make(text).evaluate(scope)]),
  ["evaluate", evaluate],
])("in %s", (_, run) => {
  const BLANKS = [{}, { a: null }, { a: undefined }, { a: "" }, { a: " \t\u00a0" }];

  test.each(BLANKS)("%o is blank", (scope) => {
    const texts = [
      "coalesce(a, 7)",
      "COALESCE((a), a.b, [c d], 7, 1/0)",
      "7isblank(a)",
      "coalesce(coalesce(a, a), 7)",
      "if(isBlank(a), 7, a)",
      "7 * isBlank(coalesce(a, a.b.c))",
      "7(a = '')",
      '7 * (a <> "x")',
    ];
    for (const text of texts) expect([text, run(text, scope)]).toEqual([text, 7n]);
    for (const text of [
      "1 + a",
      "1 + coalesce(a, a)",
      "1 + coalesce(a + 1, 0)",
      "1 + isBlank(-a)",
      "1 + if(a, 1, 2)",
    ]) {
      const { reason, position } = errorOf(() => run(text, scope));
      expect(reason).toMatch(/\ba\b.*coalesce\(a, 0\)/);
      expect(text[position]).toBe("a");
    }
  });

  test("zero, false and a constant are not blank", () => {
    for (const a of [0n, false])
      expect(run("coalesce(a, 7) + isBlank(a) + isBlank(1 + a)", { a })).toBe(0n);
    expect(run("isBlank(a) + isBlank(pi) + floor(coalesce(e, 7)) * 0 > 0", { a: "text" })).toBe(0n);
    expect(conditionOf(() => run("coalesce(a, 7)", { a: "text" }))).toMatch(/argument$/);
  });

  test("a variable is read once, however it is used", () => {
    let reads = 0n;
    const scope = Object.defineProperty({}, "a", { get: () => ++reads });
    expect([run("coalesce(a, 0) + isBlank(a) + a", scope), reads]).toEqual([2n, 1n]);
  });

  test.each([
    ['a = "DE"', " de ", 1n],
    ["' DE ' == (a)", "De", 1n],
    ["a = “DE”", "de", 1n],
    ["a = „DE“", "de", 1n],
    ['a = “DE"', "de", 1n],
    ["a = ‘gold’", "GOLD", 1n],
    ["a <> 'gold'", "golden", 1n],
    ["a ≠ 'gold'", "gold", 0n],
    ["not a = 'gold'", "gold", 0n],
    ['a = "D E"', "DE", 0n],
    ['a = "19"', "19.0", 0n],
    ['a = "5"" pipe"', '5" pipe', 1n],
    ["a = 'O’Brien'", "o’brien", 1n],
    ['a = "１–２ # [x]"', "１–２ # [x]", 1n],
    ['a = "１"', "1", 0n],
    ['a = "Straße"', "STRASSE", 1n],
    ['a = "ΟΔΟΣ"', "οδοσ", 1n],
    ['a = "München"', "Mu\u0308nchen", 1n],
    ['a = "Munchen"', "München", 0n],
  ])("%s of %j is %i", (text, a, value) => expect(run(text, { a })).toBe(value));

  test("text is compared only with a variable that holds text", () => {
    for (const text of [
      '"a"',
      '1 + "1"',
      'a < "b"',
      '"a" = "a"',
      '1 = "1"',
      'a = "a" = a',
      'coalesce(a, "b")',
      'if(1, "a", 2)',
      'a + 1 = "a"',
      'a = "a',
      "a = ‘a",
    ])
      expect([text, conditionOf(() => run(text, { a: "a" }))]).toEqual([text, "formula-syntax"]);
    for (const a of [1, 1n, true, {}])
      expect(errorOf(() => run('1 + (a = "1")', { a }))).toMatchObject({
        condition: "wrong-type-argument",
        position: 5,
      });
  });

  test("true and false are 1 and 0, unless the scope has the name", () => {
    expect(run("true + 2TRUE + 4False + 8(yes = True)", { yes: true })).toBe(11n);
    expect(run("true + TRUE", { true: 5n })).toBe(6n);
  });

  test.each([
    ["clamp(5, 1, 3) + 10clamp(-5, 1, 3) + 100CLAMP(2, 2, 2)", "213"],
    ["trunc(-2.789, 2) + trunc(1299, -2) + trunc(2.9)", "1199.22"],
    ["radians(0) + degrees(0) + 0°", "0"],
    ["１２．５ × （x－１）", "25"],
    ["٣ + ۴ + 𝟓", "12"],
    ["１．５ｅ２ + 1e–1", "150.1"],
    ["5 – 1 ‐ 1 − 1\u2003+\u202f1∕2", "2.5"],
    ["\u200ex\u200f * \u202a2\u202c\u200b", "6"],
    ["2⋅x⋅x + 2·x + x · x + x·(1 + 1) + (2)·(2)", "43"],
    ["max（1，x）＜＝３ ＆＆ 50％", "1"],
    ["ｘ + a·b + 一 + x٣ + [１–２] + ［１–２］", "60"],
  ])("%s is %s", (text, value) => {
    const scope = { x: 3n, ｘ: 10n, a·b: 10n, 一: 10n, x٣: 10n, "１–２": 10n };
    expect(run(text, scope)).toEqual(read(`#e${value}`));
  });

  test("bounds out of order, and an invisible mark among digits, are refused", () => {
    expect(conditionOf(() => run("clamp(2, 3, 1)", {}))).toBe("bad-range-argument");
    for (const text of ["1\u202e2", "1.\u200b5", "1\ufeff2"])
      expect(conditionOf(() => run(text, {}))).toBe("formula-syntax");
  });

  test.each([
    ["\u200b\u200b𝟏 + q", 7],
    ["𝟏𝟐\u200e／\u200e０", 5],
    ["\u2066[𝟏] +\u2069", 8],
    ["𝟏 + 𝟐 𝟑", 8],
  ])("the position in %j is an index into it", (text, position) => {
    expect(errorOf(() => run(text, { "𝟏": 1n }))).toMatchObject({ position, argument: text });
  });
});

test("a template takes the same grammar", () => {
  expect(formula`coalesce(${null}, ２ × ${3n}) + (${"de"} = "DE") + true`).toBe(8n);
  expect(errorOf(() => formula`\u200b${1n} ＋ ${2n} ／ 0`).position).toBe(13);
  for (const run of [() => formula`${"a"} = "${1n}"`, () => formula`\ufffc`])
    expect(conditionOf(run)).toBe("formula-syntax");
});

describe("degrees", () => {
  test("are true angles in compilePrecise", () => {
    const exactly = (text) => precisely(text, { rounding: "floor" }).evaluate();
    expect(
      ["sin(30°)", "cos(radians(60))", "degrees(atan(1)) / 90", "sin(180°) + 1/2"].map(exactly),
    ).toEqual(Array(4).fill(ratio(1, 2)));
    expect(conditionOf(() => exactly("tan(90°)"))).toBe("divide-by-zero");
  });

  test("are correctly rounded on the tower", () => {
    const pi = tower.precise({ bits: 400 }).pi();
    const nearest = (x, factor) =>
      tower.multiply(1, tower.multiply(tower.inexactToExact(x), factor));
    const edge = fc.constantFrom(5e-324, 2.9e-322, 1e-308, 3.2e306, Number.MAX_VALUE);
    forAll([fc.oneof(finiteFlonum, edge).filter((x) => x !== 0)], (x) => {
      expect(formula`${x}°`).toBe(nearest(x, tower.divide(pi, 180n)));
      expect(formula`degrees(${x})`).toBe(nearest(x, tower.divide(180n, pi)));
    });
    for (const x of [0, -0, Infinity, -Infinity, NaN]) expect(formula`radians(${x})`).toBe(x);
    expect(["180° - pi", "degrees(pi)"].map((text) => evaluate(text))).toEqual([0, 180]);
  });

  test("keep the digits of precise", () => {
    const thirty = tower.precise({ digits: 30 });
    expect(evaluate("180° + degrees(pi)", thirty)).toEqual(tower.add(thirty.pi(), 180n));
  });
});

test("compilePrecise reads a percentage, a truth and outer spaces in a scope's text", () => {
  const texts = {
    " 1.5\t": "1.5",
    "8.1%": "0.081",
    "-5 %": "-0.05",
    "1e2%": "1",
    " TRUE": "1",
    false: "0",
  };
  for (const [a, value] of Object.entries(texts))
    expect(precisely("a").evaluate({ a })).toEqual(read(`#e${value}`));
});

describe.each(COMPILERS)("the options of %s", (procedure, make) => {
  const variables = ["price", "x", "Unit Price", "order.total", "e", "i", "true", "πr"];

  test.each([
    ["2 * prise", 4, "unknown name prise; did you mean price?"],
    ["if(1, 2, coalesce(order.totl, 0))", 18, "unknown name order.totl; did you mean order.total?"],
    ['unit_price = "a"', 0, "unknown name unit_price; did you mean [Unit Price]?"],
    ['"a" = y', 6, "unknown name y"],
    ["order", 0, "unknown name order"],
    ["x + $5", 4, "unknown name $5; write 5, without the $"],
    ["2x3", 1, "unknown name x3; write * in place of x"],
  ])("with variables, %s is refused when compiling", (text, position, reason) => {
    expect(errorOf(() => make(text, { variables }))).toMatchObject({
      condition: "formula-syntax",
      position,
      reason,
    });
  });

  test("a listed path may be written in one pair of brackets", () => {
    expect(
      make("coalesce([order.total], 0)", { variables }).evaluate({ order: { total: 5n } }),
    ).toBe(5n);
  });

  test("a listed constant is a variable, and one that is not listed is the constant", () => {
    const rule = make("e + 2i + true + πr + [x] + TRUE + (pi > 3)", { variables });
    expect(rule.variables).toEqual(["e", "i", "true", "πr", "x"]);
    const scope = { e: 1n, i: 1n, true: 5n, πr: 1n, x: 1n, pi: 0n };
    expect(rule.evaluate(scope)).toBe(12n);
    expect(errorOf(() => rule.evaluate({})).reason).toContain("the variable e has no value");
    expect(make("true + x").variables).toEqual(["x"]);
  });

  const german = (text) =>
    make(text, { locale: "de" }).evaluate({ price: 100n, half: ratio(1, 2) });

  test.each([
    ["MIN(price*0,15; 50)", "15"],
    ["max(1,5)", "1.5"],
    ["max(1,500;1)", "1.5"],
    ["1.5 + 0.125 + 1234.567 + 1.2500 + .5 + 1,5e2", "1387.942"],
    ["if(half > 0,4; round(2,345; 2); 0)", "2.35"],
    ["price * (1 - 2,5%)", "97.5"],
  ])("in German, %s is %s", (text, value) => expect(german(text)).toEqual(read(`#e${value}`)));

  test.each([
    ["1.500", "write 1500 or 1,500"],
    ["1.234,5", "write 1234,5"],
    ["12.345.678", "write 12345678"],
    ["max(price, 1)", "write max(price; 1)"],
    ["min(price, 1,000.50)", "write min(price; 1000,50)"],
    ["min(price, 1.500)", "write min(price; 1500) or min(price; 1,500)"],
    ["max(price,1,5)", "write max(price;1,5) or max(price;1;5)"],
    ["max(1,2,3)", "write max(1;2;3)"],
    ["pow(2,3)", "write pow(2;3)"],
    ["7,5 % 2", "write mod(7,5; 2) or 7,5% * 2"],
    ["0,(3)", "write (1/3) or 0 * (3)"],
    ["0,1(6)", "write (1/6) or 0,1 * (6)"],
    ["MROUND(price; 0,05)", "write roundToStep(price; 0,05)"],
    ["blank", "coalesce(blank; 0)"],
  ])("in German, %s is told: %s", (text, advice) =>
    expect(errorOf(() => german(text)).reason).toContain(advice),
  );

  test("a locale with a point changes nothing, and none changes a scope's text", () => {
    for (const locale of ["en", "de-CH", []])
      expect(make("max(1,5) + 1.500", { locale }).evaluate()).toEqual(ratio(13, 2));
    expect(make("1,5", { locale: new Intl.Locale("fr") }).evaluate()).toEqual(ratio(3, 2));
    expect(conditionOf(() => make("a", { locale: "de" }).evaluate({ a: "1,5" }))).toMatch(
      /argument$/,
    );
  });

  test("they are checked", () => {
    for (const options of [
      { variables: "x" },
      { variables: [1] },
      { variables: new Set() },
      { locale: 1 },
      { locale: "no such" },
    ]) {
      const error = errorOf(() => make("1", options));
      expect(error).toMatchObject({ procedure, position: 2 });
      expect(isFormulaError(error)).toBe(false);
    }
  });

  test("the budget counts the length of a scope's text", () => {
    const scope = { short: "a".repeat(1000), long: " ".repeat(20_000_000) };
    for (const text of ["isBlank(long)", 'long = "a"', Array(2000).fill('(short = "a")').join("+")])
      expect(conditionOf(() => make(text).evaluate(scope))).toBe("implementation-restriction");
    expect(make('short = "a"').evaluate(scope)).toBe(0n);
  });
});

test("a message has the locale's decimal mark", () => {
  expect(
    errorOf(() => compile("gcd(x; 2)", { locale: "de" }).evaluate({ x: 2.5 })).reason,
  ).toContain("2,5");
});

test("isFormulaError knows every error of a formula, and no other", () => {
  for (const text of ["1 +", "sqrt(1, 2)", "1/0", "x", "9^9^9", "clamp(1, 2, 1)"])
    expect(isFormulaError(errorOf(() => compile(text).evaluate()))).toBe(true);
  const others = [() => tower.divide(1n, 0n), () => tower.parseNumber("x"), () => compile(1)].map(
    errorOf,
  );
  const lookalike = { ...errorOf(() => compile("1 +")) };
  for (const other of [...others, lookalike, new Error("mine"), null, undefined, "text"])
    expect(isFormulaError(other)).toBe(false);
});
