import fc from "fast-check";
import * as tower from "numtower";
import { compile, compilePrecise } from "numtower/formula";
import { describe, expect, test } from "vitest";
import {
  conditionOf,
  errorOf,
  exactRational,
  forAll,
  ROUNDING_MODES,
  read,
} from "../../../tools/testing/src/index.js";
import { builtin, builtinNames } from "../src/functions/table.js";

const { precise, ratio } = tower;
const TWENTY = { digits: 20 };
const valueFor = (text, options = TWENTY, scope = {}) =>
  compilePrecise(text, options).evaluate(scope);

/** 2, by a way that no fraction follows. */
const TWO = "(sqrt(2)^2)";

test.each([
  ["exp(pi * sqrt(163)) - 640320^3 - 744", "-7.4992740280181431112e-13"],
  ["(1 - cos(1e-12)) / 1e-24", "0.5"],
  ["sqrt(1e600 + 1) - 1e300", "5e-301"],
  ["(1 + 1e-30)^1e30", "2.7182818284590452354"],
  ["exp(1e100 * (TWO - 2))", "1"],
  ["log(9^9^9) / 9^9 - 2ln(3)", "0"],
  ["1e999999 / 1e999998", "10"],
  ["atanh(1 - 1e-5000) - (5000ln(10) + ln(2)) / 2", "0"],
  ["1 / (1 + exp(-1e30)) + tanh(1e40) + expm1(-1e40)", "1"],
  ["sin(pi)", "0"],
  ["1e3000 * sin(pi)", "0"],
  ["floor(TWO) + ceil(TWO) + trunc(-TWO)", "2"],
  ["TWO = 2 and not (TWO < 2 or TWO > 2 or TWO != 2)", "1"],
  ["if(sin(pi), 1/0, sign(sin(pi)))", "0"],
  ["mod(4pi, pi) + mod(-TWO, 1)", "0"],
  ["round(TWO + 0.5) + round(-2.5) + roundHalfEven(TWO + 0.5)", "2"],
  ["roundUp(TWO, 3) + roundDown(TWO, 3) + round(pi, 2) + roundToStep(TWO / 4, 1)", "8.14"],
  ["1e1500 * abs(round(pi, 1500) - pi) < 0.5", "1"],
  ["sqrt(TWO - 2) + acos(TWO - 1) + acosh(TWO / 2) + sin(pi)^0.5", "0"],
  ["(-3)^TWO + sin(pi)^0 + 0^sin(pi)", "11"],
  ["atan(sin(pi), -1) / pi + atan(-1, sin(pi)) / pi + angle(-e) / pi", "1.5"],
  ["gcd(sqrt(16), 8^(1/3) * 3, log(64, 2), exp(0) + 1, 2^5000)", "2"],
  ["(1e10000 + 1) - 1e10000 + mod(2^40000, 7) + mod(7^30000, 10)", "4"],
  ["gcd(log10(1e1000), 15) + roundToStep(10, pi) / pi", "8"],
  ["1.0001^1e7 / 1.0001^1e7 = 1", "1"],
  ["floor(pi)! + numerator(round(pi, 1))", "37"],
  // Each is far nearer to a boundary than 20 digits show, and not on it.
  ["floor(TWO - 1e-1000) + (TWO + 1e-1000 > 2)", "2"],
  ["ceil(1 + 1e-1500) + (1 + 1e-5000 > 1) + (exp(-5000) > 0)", "4"],
  ["exp(-5000) < exp(-5000) * (1 + 1e-900)", "1"],
  ["(sin(pi) + 1e-1015) * 1e1015", "1"],
  ["sin(pi) + 1e-1015", "1e-1015"],
  // The rule is for the quantity that was written, and not for a quotient, square or logarithm of it.
  ["mod(2^200000 - 1, 2^200000) - 2^200000", "-1"],
  ["mod(1 - 2^200000, -2^200000) + 2^200000", "1"],
  ["mod(exp(5000) - 1, exp(5000)) - exp(5000)", "-1"],
  ["mod(3exp(5000) + 1, exp(5000))", "1"],
  ["(mod(4pi + 1e-1500, pi) + mod(4pi - 1e-1500, pi)) * 1e1500", "1"],
  ["roundToStep(exp(5000) / 2 - 1, exp(5000))", "0"],
  ["roundToStep(-3 * 2^199999 + 1, 2^200000) / 2^200000", "-1"],
  ["roundToStep(-1.5pi, pi) / pi", "-2"],
  ["hypot(exp(1200) + 1e-600 - exp(1200))", "1e-600"],
  ["hypot(sin(pi) + 3e-900, 4e-900)", "5e-900"],
  ["hypot(sin(pi))", "0"],
  ["log(2, 1 + 1e-1500) / ln(2)", "1e1500"],
  // A tiny divisor hides nothing either.
  ["mod(exp(-4000) * (exp(2430) - 1e-30 - exp(2430)), exp(-4000)) * exp(4000)", "1"],
  ["mod(exp(-4000) * (exp(2430) + 1e-30 - exp(2430)), -exp(-4000)) * exp(4000)", "-1"],
  ["roundToStep(exp(-4000) * (exp(2430) + 0.5 - 1e-30 - exp(2430)), exp(-4000))", "0"],
  // The operand that wins is a fraction.
  ["quotient(max(10, pi), 3) + gcd(min(e, 2, pi) + 4, 9) + clamp(3, e, pi)!", "12"],
  ["numerator(max(10 - pi * 1e-200, 10))", "10"],
  ["(max(1, 1 + exp(-5000)) - 1) * exp(5000) + 0 * max(exp(1e30), 1)", "1"],
])("%s is %s", (text, value) => {
  expect(valueFor(text.replaceAll("TWO", TWO))).toEqual(read(`#e${value}`));
});

test("ordinary numbers and text go in, and cents come out", () => {
  const cents = { places: 2 };
  expect(valueFor("price * qty", cents, { price: 1.1, qty: 3 })).toEqual(ratio(33, 10));
  expect(valueFor("1000 * (1 + 0.05/31536000)^(31536000 * 10)", cents)).toEqual(read("#e1648.72"));
  const scope = {
    a: "1.005",
    b: "-.5",
    c: "+2.",
    d: "1E-2",
    e: "1e2000",
    f: true,
    g: ratio(1, 3),
    i: -0,
  };
  expect(valueFor("a + b + c + d + e / 1e2000 + f + 3g + 2i", cents, scope)).toEqual(
    read("#e5.52"),
  );
  expect(valueFor("exp(-1e30)", cents)).toBe(0n);
});

test.each([
  ...[NaN, Infinity, -Infinity].map((x) => [x, "bad-range-argument"]),
  ...[
    "",
    " ",
    "1 2",
    "5%%",
    "%",
    "yes",
    "1,5",
    "1/3",
    "1+1",
    "0x10",
    "#e1",
    "$5",
    ".",
    "1e",
    "NaN",
  ].map((x) => [x, "bad-range-argument"]),
  ...[null, undefined, read("+i"), read("1.+2.i")].map((x) => [x, "wrong-type-argument"]),
])("a variable that is %o is named", (price, condition) => {
  expect(errorOf(() => valueFor("1 + price", TWENTY, { price }))).toMatchObject({
    condition,
    position: 4,
    reason: expect.stringContaining("price"),
  });
});

test.each([
  [
    "divide-by-zero",
    "tan(pi/2); 1/sin(pi); ln(TWO - 2); log(2, TWO - 1); atanh(TWO - 1); log1p(1 - TWO); sin(pi)^-1; 0^-pi; mod(1, sin(pi)); 1/0",
  ],
  [
    "bad-range-argument",
    "sqrt(-1); sqrt(TWO - 2 - 1e-900); asin(TWO); acosh(1/TWO); ln(-pi); log(2, -2); (-8)^(1/3); (-1)^pi; makeRectangular(1, pi); roundToStep(pi, 0)",
  ],
  ["wrong-type-argument", "gcd(TWO, 2); pi!; round(1, pi); round(pi, 0.5); numerator(e)"],
  [
    "implementation-restriction",
    "exp(1e30); 2^1e10; exp(-1e30); exp(-1e30) > 0; ln(exp(-1e30)); 9^9^9; 1e-999999; sin(exp(1e7)); 1e400000 * sin(pi)",
  ],
  ["formula-syntax", "i; 2i; 1/2i"],
])("%s", (condition, texts) => {
  for (const text of texts.split("; "))
    expect([text, conditionOf(() => valueFor(text.replaceAll("TWO", TWO)))]).toEqual([
      text,
      condition,
    ]);
});

test("a function that needs an exact argument gets one, or says to round first", () => {
  const options = {
    ...TWENTY,
    functions: { twice: (x) => tower.rational.multiply(2n, x), rate: () => 0.1 },
  };
  expect(valueFor("twice(1.001^999) / 1.001^999 + twice(round(pi, 1)) + rate()", options)).toEqual(
    read("#e8.3"),
  );
  for (const text of ["twice(pi)", "gcd(pi, 1)"])
    expect(errorOf(() => valueFor(text, options)).reason).toContain("round its argument first");
});

describe.each(ROUNDING_MODES)("in the mode %s", (rounding) => {
  test("a value on a tie, on a result or on zero is rounded as that number is", () => {
    for (const measure of [{ digits: 2 }, { places: 1 }, { places: -1 }, { bits: 3 }]) {
      const options = { ...measure, rounding };
      const rule = compilePrecise(`x * ${TWO} / 2 + sin(pi)`, options);
      for (const x of "0 1 -1 0.25 -0.35 9.95 10 -15 1.125 0.995 2e-30 25e40".split(" "))
        expect(rule.evaluate({ x })).toEqual(precise(options).round(read(`#e${x}`)));
    }
  });

  test("a fraction of any size is rounded as precise rounds it", () => {
    const check = (x, places) =>
      expect(valueFor("x", { places, rounding }, { x })).toEqual(
        precise({ places, rounding }).round(x),
      );
    forAll([exactRational, fc.integer({ min: -11, max: 11 })], check, 100);
  });
});

test("a fraction is the same on both sides of the length at which it is enclosed instead", () => {
  const text = "(x^n + 1/3) * x^n / (x^n - 2) - x^n";
  const [exact, enclosed] = [compile(text), compilePrecise(text, TWENTY)];
  for (let n = 90n; n < 620n; n += 7n) {
    const scope = { x: ratio(-13, 11), n };
    expect(enclosed.evaluate(scope)).toEqual(precise(TWENTY).round(exact.evaluate(scope)));
  }
});

test("every function agrees with the tower, and takes any real unless it is about integers or fractions", () => {
  const needingExact = [];
  for (const name of builtinNames()) {
    const { least, most } = builtin(name);
    const count = Math.min(Math.max(least, 2), most);
    const [first, ...rest] = /^(a(sin|cos|tanh)|ceil|floor|trunc|round)/.test(name)
      ? ["0.6", 1]
      : [7, 3, 5];
    if (name === "makeRectangular" || name === "makePolar") rest[0] = 0;
    const call = (x) =>
      `${name}(${[name === "acosh" ? 7 : x, ...rest].slice(0, count).join(", ")})`;
    const value = valueFor(call(first));
    expect([name, Number(value)]).toEqual([
      name,
      expect.closeTo(Number(compile(call(first)).evaluate()), 11),
    ]);
    try {
      expect(valueFor(call(`${first} + sin(pi)`))).toEqual(value);
    } catch (error) {
      expect(error.reason).toContain("round its argument first");
      needingExact.push(name);
    }
  }
  const exactOnly =
    /^(numerator|denominator|limitDen|ratio|simplest|quotient|remainder|modulo|integer|gcd|lcm|factorial|modexp|bit|arithmeticShift)/;
  expect(needingExact).toEqual(builtinNames().filter((name) => exactOnly.test(name)));
});

test("a long chain of reals adds no depth", () => {
  expect(valueFor(`pi${"+1".repeat(9000)}-pi`, { ...TWENTY, budget: 10 })).toBe(9000n);
  expect(valueFor(`numerator(2^3000${"-1".repeat(9000)})-2^3000`, { ...TWENTY, budget: 10 })).toBe(
    -9000n,
  );
});

test("the budget allows for the digits asked, and what it cuts short is an error", () => {
  const digits = 20_000;
  expect(valueFor("exp(ln(pi)) + sin(0)", { digits })).toEqual(precise({ digits }).pi());
  expect(valueFor("sin(pi) + 1", { ...TWENTY, budget: 0.003 })).toBe(1n);
  expect(conditionOf(() => valueFor("sin(pi)", { ...TWENTY, budget: 0.003 }))).toBe(
    "implementation-restriction",
  );
});

test("the precision is checked as precise checks it", () => {
  for (const options of [
    undefined,
    {},
    { digits: 0 },
    { digits: 2, places: 2 },
    { places: 2, rounding: "up" },
    { digits: 2e6 },
  ]) {
    expect(errorOf(() => compilePrecise("1", options))).toMatchObject({
      condition: conditionOf(() => precise(options)),
      procedure: "compilePrecise",
      position: 2,
      message: expect.stringMatching(/^compilePrecise: argument 2: /),
    });
  }
});
