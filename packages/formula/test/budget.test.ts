// The budget counts work, so these hold on every machine. `npm run costliest` measures the time.
import fc from "fast-check";
import * as tower from "numtower";
import { compile, compilePrecise, evaluate } from "numtower/formula";
import { expect, test } from "vitest";
import { conditionOf, errorOf, forAll } from "../../../tools/testing/src/index.js";
import { builtin, builtinNames } from "../src/functions/table.js";
import { outcome } from "./outcome.js";

const { ratio } = tower;
const REFUSED = "implementation-restriction";

const fits = (text, scope, budget) => {
  try {
    return tower.isNumber(compile(text, { budget }).evaluate(scope));
  } catch (error) {
    expect(error.condition).toBe(REFUSED);
    return false;
  }
};

test.each([
  ["price * (1 + rate)^date", 18],
  ["2^268000000 + 2^268000000", 1],
  ["9^9^8", 1],
  ["1e999999", 0],
  ["1 + 1e-999999", 4],
  ["1000000!", 7],
  ["arithmeticShift(1, 268000000)", 0],
  ["round(1/3, 999999)", 0],
  ["(1 + 2i)^date", 8],
  ["4^(date + 0.5)", 1],
  ["modexp(3, 7^20000, 11^9000)", 0],
  ["rationalize(1.001^20000, 1e-50000)", 0],
  ["sin(7^300000)", 0],
  [`${"square(".repeat(40)}3${")".repeat(40)}`, 140],
])("%s is refused at %i, before the work", (text, position) => {
  const scope = { price: 1000n, rate: ratio(1, 20), date: 20261220n };
  expect(errorOf(() => compile(text).evaluate(scope))).toMatchObject({
    condition: REFUSED,
    position,
  });
});

test.each(
  [
    "1000 * (1 + 0.05/365)^(365 * 30)",
    "round(250000 * (1 + 4.99%/365)^10958, 2)",
    "round(250000 * (1 + 0.0512345/365.25)^10958, 2)",
    "round(250000 * (4.99%/365) / (1 - (1 + 4.99%/365)^-10950), 2)",
    "round(250000 * (4.99%/365) * (1 + 4.99%/365)^10950 / ((1 + 4.99%/365)^10950 - 1), 2)",
    "1000 * (1 + 0.05/365)^10950 + 10 * ((1 + 0.05/365)^10950 - 1) / (0.05/365)",
    "ln((1 + 0.05/365)^10950) + sqrt(10000!) + 1.0000001^3153600.5",
    "1^1e100 + (-1)^1e100 + i^1e100 + 0^1e100 + arithmeticShift(0, 1e100) + exactToInexact(2)^1e100",
    `1${"+1".repeat(49_999)}`,
    `sum(1.99${", 12.35".repeat(999)})`,
    `0${"+round(sin(1/3), 2)".repeat(1000)}`,
  ].map((text) => [text.slice(0, 60), text]),
)("%s fits", (_, text) => {
  expect(compile(text).evaluate()).toEqual(evaluate(text));
});

test("a number may have a million bits, times the budget", () => {
  const powers = (budget) => [999_999n, 1_000_001n].map((n) => fits("2^n", { n }, budget));
  expect([undefined, 0.9, 1.01, Infinity].map(powers)).toEqual([
    [true, false],
    [false, false],
    [true, true],
    [true, true],
  ]);
});

test("work adds up within an evaluation, and not from one to the next", () => {
  const terms = (count) => Array(count).fill("sign(3^200000)").join("+");
  expect([fits(terms(5)), fits(terms(100)), fits(terms(100), {}, 20)]).toEqual([true, false, true]);
  const rule = compile(`${"sqrt(2) * x + ".repeat(4)}if(x, ${"sqrt(3) * x + ".repeat(4)}0, 0)`, {
    budget: 0.0015,
  });
  for (const _ of ["first", "again", "and again"]) {
    expect(rule.evaluate({ x: 0 })).toBe(0);
    expect(conditionOf(() => rule.evaluate({ x: 1 }))).toBe(REFUSED);
  }
  expect(fits(`x${"+1".repeat(999)}`, { x: 1n }, 0.001)).toBe(false);
});

test("every function is charged for a long operand", () => {
  const x = 3n ** 30_000n;
  for (const name of builtinNames().filter((name) => builtin(name).most > 0)) {
    const operands = Array(Math.max(builtin(name).least, 1)).fill("x");
    expect([name, fits(`${name}(${operands})`, { x }, 0.01)]).toEqual([name, false]);
  }
  for (const text of ["x + 1", "x - 1", "2x", "x / 3", "-x", "x²", "x < 1", "x%", "√x"])
    expect([text, fits(text, { x }, 0.01)]).toEqual([text, false]);
});

test("an argument that is built to be hard to round is charged for each try", () => {
  const tie = tower.add(2n, tower.expt(2n, -52n));
  const hard = tower.precise({ bits: 20_000 }).log(tie);
  const easy = tower.add(hard, ratio(1, 1024));
  expect([easy, hard].map((x) => fits("exp(x)", { x }))).toEqual([true, false]);
  // Here the imaginary part cancels at every precision.
  expect(fits(Array(500).fill("log(x, x)").join("+"), { x: -0.7 })).toBe(false);
  // The refusal leaves nothing watching.
  expect(tower.exp(tower.precise({ bits: 300, rounding: "floor" }).log(tie))).toBe(2);
});

test("a maximum at a tie costs no more than any other", () => {
  const text = `${"max(0, sin(pi)) + ".repeat(1800)}1`;
  expect(compilePrecise(text, { digits: 20 }).evaluate()).toBe(1n);
});

test("compilePrecise is held too", () => {
  const texts = ["100000000!", "gcd(3^9999999, 2)", Array(3000).fill("(sin(pi) = 0)").join("+")];
  for (const text of texts)
    expect(conditionOf(() => compilePrecise(text, { places: 2 }).evaluate())).toBe(REFUSED);
});

test("a budget may turn a value into a refusal, but never into another value", () => {
  // Each is a fraction or a real so near to zero that only exact work, or the rule, settles its side.
  const tiny = fc.oneof(
    fc.constantFrom(900, 9000, 30_000, 60_000, 100_000).map((n) => `0.9^${n}`),
    fc.constantFrom("1e-1500", "3^-40000", "exp(-900)", "sin(pi)"),
  );
  const shape = fc.constantFrom(
    "1 + T > 1",
    "floor(2 - T)",
    "sign((1 - T) - 1)",
    "mod(5 - T, 1) > 0.5",
    "max(1 + T, 1) = 1",
    "round(0.5 - T)",
    "1 / (1 + T - 1) > 0",
    "min(pi * T, 1) < 1",
  );
  const budget = fc.double({ min: -3, max: 0, noNaN: true }).map((power) => 10 ** power);
  const seen = new Set();
  const check = (form, term, times) => {
    const under = (budget) =>
      outcome(() => compilePrecise(form.replaceAll("T", term), { places: 2, budget }).evaluate());
    const limited = under(times);
    seen.add(limited === REFUSED);
    if (limited !== REFUSED) expect(limited).toEqual(under(4));
  };
  forAll([shape, tiny, budget], check, 150);
  expect(seen.size).toBe(2);
  const near = (budget) =>
    outcome(() => compilePrecise("1 + 0.9^100000 > 1", { places: 2, budget }).evaluate());
  expect([0.2, 1, Infinity].map(near)).toEqual([REFUSED, 1n, 1n]);
});
