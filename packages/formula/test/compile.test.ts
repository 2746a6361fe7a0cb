import * as tower from "numtower";
import { compile, compilePrecise, FormulaSyntaxError } from "numtower/formula";
import { describe, expect, test } from "vitest";
import { conditionOf, errorOf, read } from "../../../tools/testing/src/index.js";

const { ratio } = tower;

test("a rule is checked once, and prices each row", () => {
  const rule = compile("if(qty >= 10, price * (1 - 15%), price) * qty");
  const rows = [12n, 1n, 12].map((qty) => ({ qty, price: ratio(1999, 100), note: "any" }));
  expect(rule.variables).toEqual(["qty", "price"]);
  expect(rows.map(rule.evaluate)).toEqual([
    ratio(101949, 500),
    ratio(1999, 100),
    203.89799999999997,
  ]);
  expect([rule, rule.variables].every(Object.isFrozen)).toBe(true);
});

describe.each([
  ["compile", compile],
  ["compilePrecise", (text, options) => compilePrecise(text, { places: 9, ...options })],
])("%s", (procedure, make) => {
  test("lists variables in order of appearance, once each, without constants and functions", () => {
    const text =
      "b ? sum(a, sum, pi, PI, π, e) : 1 < c.d < [E f] or b + [b] + [e] + f(a)^g + [c.d]";
    const { variables } = make(text, { functions: { f: (x) => x } });
    expect(variables).toEqual(["b", "a", "sum", "c.d", "E f", "e", "g"]);
  });

  test("does no arithmetic", () => {
    const f = () => expect.unreachable();
    for (const text of ["1/0", "9^9^9", "1e99999999999", "1000000000!", "f(1)", "sqrt(-1) < 0"])
      expect(make(text, { functions: { f } }).variables).toEqual([]);
  });

  test.each([
    ["if(1, 2, 3 +)", "formula-syntax", 12],
    ["if(1, 2, sqrtt(4))", "formula-syntax", 9],
    ["1 or sqrt(1, 2)", "wrong-type-argument", 5],
    ["0 ? if(1, 2) : 3", "wrong-type-argument", 4],
    ["and()", "wrong-type-argument", 0],
    ["not(1, 2)", "wrong-type-argument", 0],
    ["ln(1, 2)", "wrong-type-argument", 0],
    ["average()", "wrong-type-argument", 0],
    ["round(1, 2, 3)", "wrong-type-argument", 0],
    ["", "formula-syntax", 0],
  ])("refuses %j, in a branch not taken too", (text, condition, position) => {
    expect(errorOf(() => make(text))).toMatchObject({
      procedure,
      condition,
      position,
      argument: text,
    });
  });

  test("names a variable that is missing or is no number, if its value is needed", () => {
    const rule = make("if(use, order.total, 0)");
    const missing = errorOf(() => rule.evaluate({ use: true }));
    expect(missing).toBeInstanceOf(FormulaSyntaxError);
    expect(missing.position).toBe(8);
    expect(missing.reason).toMatch(/^the variable order.total has no value; /);
    for (const total of [null, undefined, {}, [1n], () => 1n]) {
      expect(errorOf(() => rule.evaluate({ use: true, order: { total } }))).toMatchObject({
        condition: "wrong-type-argument",
        reason: expect.stringContaining("order.total"),
      });
    }
    expect(rule.evaluate({ use: false })).toBe(0n);
  });

  test("lets a scope come before the constants, at each evaluation", () => {
    const rule = make("floor(100 * (e + PI))");
    const values = [{}, { e: 1n, PI: 2n }, {}].map((scope) => Number(rule.evaluate(scope)));
    expect(values).toEqual([585, 300, 585]);
  });

  test("reads a variable once, and calls a function each time that it is reached", () => {
    let [reads, calls] = [0n, 0n];
    const scope = {
      get x() {
        return ++reads;
      },
    };
    const rule = make("x + x + if(0 < next() < 9, 0, next()) + 10x", {
      functions: { next: () => ++calls },
    });
    expect([rule.evaluate(scope), rule.evaluate(scope), calls]).toEqual([12n, 24n, 2n]);
  });

  test("takes functions that come first, and that may enter the formula again", () => {
    const functions = { again: (n) => rule.evaluate({ n }), not: (x) => x, isOdd: tower.isOdd };
    const rule = make(`n = 0 ? 0 : not(n) + again(n - 1)${" + 0".repeat(9)} + 0isOdd(n)`, {
      functions,
    });
    functions.not = () => 0n;
    expect(rule.evaluate({ n: 4n })).toBe(10n);
  });

  test("checks its arguments", () => {
    for (const options of [
      { budget: "1" },
      { functions: { f: 1 } },
      { functions: [] },
      { functions: null },
    ])
      expect(errorOf(() => make("1", options))).toMatchObject({
        condition: "wrong-type-argument",
        procedure,
      });
    for (const options of [{ budget: 0 }, { budget: -1 }, { budget: NaN }, { budgte: 1 }])
      expect(errorOf(() => make("1", options))).toMatchObject({
        condition: "bad-range-argument",
        procedure,
      });
    expect(conditionOf(() => make(1))).toBe("wrong-type-argument");
    for (const scope of [null, 1, "x", [1n], new Map()])
      expect(conditionOf(() => make("1").evaluate(scope))).toBe("wrong-type-argument");
  });

  test("gives errors that can be logged", () => {
    const error = errorOf(() => make("1 + gcd(x, 1/2)").evaluate({ x: 2n }));
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({
      position: 4,
      argument: "1 + gcd(x, 1/2)",
    });
  });
});

test("compile keeps the tower's rules", () => {
  expect(compile("sqrt(-4) + i").evaluate()).toEqual(read("+3i"));
  expect(compile("x * 3").evaluate({ x: 1.1 })).toBe(3.3000000000000003);
  expect(conditionOf(() => compile("x").evaluate({ x: "1" }))).toBe("wrong-type-argument");
  expect(conditionOf(() => ["1"].map(compile))).toBe("wrong-type-argument");
});
