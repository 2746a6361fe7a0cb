// Text that two kinds of reader take differently, and the text beside it that must keep its value.
import { precise, ratio } from "numtower";
import { compile, compilePrecise, evaluate, formula } from "numtower/formula";
import { describe, expect, test } from "vitest";
import { errorOf, read } from "../../../tools/testing/src/index.js";

const SCOPE = { price: 100n, x: 3n, x1: 2n, x2: 5n, "Discount %": 10n };
const STRANGERS = [(text) => compile(text), (text) => compilePrecise(text, { places: 9 })];
const EVERYWHERE = [...STRANGERS, (text) => ({ evaluate: (scope) => evaluate(text, scope) })];

function expectValue(makers, text, value) {
  for (const make of makers) expect(make(text).evaluate(SCOPE)).toEqual(read(`#e${value}`));
}

function expectRefusal(makers, text, position, advice) {
  const reason = expect.stringContaining(`; write ${advice}`);
  for (const make of makers)
    expect(errorOf(() => make(text).evaluate(SCOPE))).toMatchObject({
      condition: "formula-syntax",
      position,
      reason,
    });
}

describe("a comma between two digits", () => {
  test.each([
    ["max(0, price * 0,9)", 16, "0.9 for one number, or 0, 9 for several"],
    ["max(x,1,05)", 7, "1.05 for one number, or 1, 05 for several"],
    ["round(2,05)", 7, "2.05 for one"],
    ["min(1,5, x)", 5, "1.5 for one"],
    ["min(x, 0,500)", 8, "0.500 for one"],
    ["min(x, 1234,500)", 11, "1234.500 for one"],
    ["min(x, 1,5000)", 8, "1.5000 for one"],
    ["sum(x, -2,5x)", 9, "2.5 for one"],
    ["sum(x,\n2,5e3)", 8, "2.5 for one"],
    ["and(x, x > 2,5)", 12, "2.5 for one"],
    ["max(0, 1,5% * x)", 8, "1.5 for one"],
    ["if(x, max(0, 0,9), 1)", 14, "0.9 for one"],
    ["max(0, price - 12,5%)", 17, "price * (1 - 12.5%) for one"],
    ["max(0, 6/1,2x)", 10, "6/(1.2 * x) for one"],
    ["max(0, 0，9)", 8, "0.9 for one"],
  ])("in a stranger's %s may be a decimal mark", (text, position, advice) => {
    expectRefusal(STRANGERS, text, position, advice);
    expect(() => evaluate(text, SCOPE)).not.toThrow();
  });

  test.each([
    ["max(5,100)", "100"],
    ["max(x,1,0)", "3"],
    ["round(max(1,2), 2)", "2"],
    ["if(x>1,2, 3)", "2"],
    ["pow(2,05)", "32"],
    ["max(0, 1.5,2)", "2"],
    ["max(0, 1,2.5)", "2.5"],
    ["max(0, 1e1,2)", "10"],
    ["max(0, x1,5)", "5"],
    ["max(0, x²,5)", "9"],
    ["max(0, (1),5)", "5"],
    ["max(0, 1 ,5)", "5"],
  ])("in %s is none", (text, value) => expectValue(EVERYWHERE, text, value));

  test("counts for an own function too", () => {
    const functions = { f: (...operands) => BigInt(operands.length) };
    expect(errorOf(() => compile("f(1, 0,9)", { functions })).reason).toContain("decimal mark");
    expect(compile("f(1,0,9)", { functions }).evaluate()).toBe(3n);
  });
});

describe("a repeating decimal", () => {
  test.each([
    ["0.(3) * 3", 2, "(1/3) or 0 * (3)"],
    ["1/0.1(6)", 5, "(1/6) or 0.1 * (6)"],
    ["-.08(3)", 4, "(1/12) or .08 * (3)"],
    ["12.(09)", 3, "(133/11) or 12 * (09)"],
  ])("%s is refused", (text, position, advice) =>
    expectRefusal(EVERYWHERE, text, position, advice),
  );

  test.each([
    ["2(3)", "6"],
    ["1.5(x)", "4.5"],
    ["1.5(2 + 1)", "4.5"],
    ["1.5 (3)", "4.5"],
    ["1.5(3.0)", "4.5"],
    ["1.5(-3)", "-4.5"],
  ])("%s is a product", (text, value) => expectValue(EVERYWHERE, text, value));

  test("is refused in a template, and a hole is none", () => {
    expect(errorOf(() => formula`0.(3) * ${3n}`).reason).toContain("(1/3)");
    expect(formula`0.5(${3n})`).toEqual(ratio(3, 2));
  });
});

describe("after a leading =", () => {
  test.each([
    ["=-2^2", 1, "(-2)^2 or -(2^2)"],
    [" = 3 * -x^2", 7, "(-x)^2 or -(x^2)"],
    ["=-+abs(x)^2", 1, "(-+abs(x))^2 or -+(abs(x)^2)"],
    ["=2^3^2", 4, "(2^3)^2 or 2^(3^2)"],
    ["=2^3^2^1", 4, "((2^3)^2)^1 or 2^(3^(2^1))"],
    ["=2^-3^2", 5, "(2^-3)^2 or 2^(-(3^2))"],
    ["=IF(1 < x <= 3, 1, 2)", 10, "(1 < x) <= 3 or 1 < x and x <= 3"],
    ["=1 = 1 = 1", 7, "(1 = 1) = 1 or 1 = 1 and 1 = 1"],
    ["=log(100)", 1, "log10(100) or ln(100)"],
  ])("%s is refused, and has a value without the =", (text, position, advice) => {
    expectRefusal(EVERYWHERE, text, position, advice);
    expect(() => evaluate(text.replace("=", ""), SCOPE)).not.toThrow();
  });

  test.each([
    ["=0-x^2", "-9"],
    ["=-(x^2)", "-9"],
    ["=(-x)^2", "9"],
    ["=+x^2", "9"],
    ["=-x²", "-9"],
    ["=2^-1", "0.5"],
    ["=2^(3^2)", "512"],
    ["=(1 < x) < 3", "1"],
    ["=log(100, 10) + ln(1)", "2"],
  ])("%s is %s", (text, value) => expectValue(EVERYWHERE, text, value));

  test("an own log means what it does, and that of precise is natural", () => {
    expect(evaluate("=log(100) + LOG(100)", { log: () => 2n })).toBe(4n);
    for (const text of ["=log(100)", "LOG(100)"])
      expect(errorOf(() => evaluate(text, precise({ digits: 9 }))).reason).toContain("log10(100)");
  });
});

test("an own function comes before a built-in one, in any letter case", () => {
  const functions = {
    round: () => 1n,
    Round: () => 2n,
    TAX: () => 3n,
    if: () => 4n,
    Not: () => 5n,
  };
  const values = {
    "round(1.5)": 1n,
    "Round(1.5)": 2n,
    "ROUND(1.5)": 1n,
    "tax(1)": 3n,
    "IF(1, 2, 3)": 4n,
    "NOT(1) + 1": 6n,
    "NOT 1": 0n,
  };
  for (const [text, value] of Object.entries(values)) {
    expect(evaluate(text, functions)).toBe(value);
    expect(compile(text, { functions }).evaluate()).toBe(value);
    expect(compilePrecise(text, { places: 0, functions }).evaluate()).toBe(value);
  }
  expect(evaluate("SUM(sum, 1)", { sum: 2n })).toBe(3n);
  // Names of up to five letters are looked for in another way than longer ones.
  for (const name of ["floor", "square", "log10"]) {
    const odd = name.slice(0, 2) + name.slice(2).toUpperCase();
    const scope = { [name.toUpperCase()]: () => 1n, [odd]: () => 2n };
    expect(evaluate(`${name[0].toUpperCase()}${name.slice(1)}(7)`, scope)).toBe(2n);
    const trap = Object.defineProperty({}, odd, {
      get: () => expect.unreachable(),
      enumerable: true,
    });
    expect(evaluate(`${name}(1)`, trap)).toBe(name === "log10" ? 0n : 1n);
  }
});

test.each([
  ["20x1 + 30x2", "190"],
  ["1.0x1 + 100x2", "502"],
])("%s is not hexadecimal", (text, value) => expectValue(EVERYWHERE, text, value));
