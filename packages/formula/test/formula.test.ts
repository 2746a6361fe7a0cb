import * as tower from "numtower";
import { evaluate, FormulaSyntaxError, formula } from "numtower/formula";
import { describe, expect, test } from "vitest";
import { conditionOf, errorOf, read } from "../../../tools/testing/src/index.js";

const { ratio } = tower;

test.each([
  ["0.1 + 0.2", "3/10"],
  ["1/3 + 1/6", "1/2"],
  ["1 - 2 - 3", "-4"],
  ["2 / 3 / 4", "1/6"],
  ["2^3^2", "512"],
  ["2 ** 3 ** 2", "512"],
  ["-2^2", "-4"],
  ["(-2)^2", "4"],
  ["2^-2 * 8", "2"],
  ["2^-1^2", "1/2"],
  ["+-+-3", "3"],
  ["6 × 2 ÷ 8 − 1e−1", "7/5"],
  [".5 + 5. + 1.5E3", "3011/2"],
  ["0.000000000000001 * 1000000000000000", "1"],
  ["9007199254740993 - 9007199254740992", "1"],
  ["(1 + 2i) * (1 - 2i)", "5"],
  ["i^2 + 0.5i + 0i", "-1+1/2i"],
  ["1/2i", "-1/2i"],
  ["sqrt(-4) + 8^(2/3)", "4+2i"],
  ["\tmax(1,\r\n\u00a02, 3) + sum(1, 2, 3) + product() + factorial (4)", "34"],
  ["modexp(2, 10, 7) + roundToStep(2.675, 0.01)", "117/25"],
  ["pi", "3.141592653589793"],
  ["pi() - e", ".423310825130748"],
])("%j is %s", (text, value) => {
  expect(evaluate(text)).toEqual(read(value));
});

describe("a scope", () => {
  test("comes before the tower's names", () => {
    const scope = { pi: 3n, e: 2n, i: 5n, max: 7n, sqrt: (x) => tower.multiply(x, 10n), größe: 1n };
    expect(evaluate("pi + e + i + max + sqrt(größe) + 2i", scope)).toEqual(read("27+2i"));
  });

  test("gives pi, e and fractional powers by its own functions", () => {
    const scope = { pi: () => 3n, exp: (x) => x + 1n, expt: () => 100n };
    expect(evaluate("pi + e + 2^(1/2) + 2^3", scope)).toBe(113n);
  });

  test("hides what it inherits", () => {
    const scope = Object.create({ x: 1n, expt: () => 0n });
    for (const name of ["x", "constructor", "__proto__", "toString", "hasOwnProperty(1)"])
      expect(errorOf(() => evaluate(name, scope)).message).toContain("unknown name");
    expect(evaluate("4^0.5", scope)).toBe(2n);
    expect(conditionOf(() => evaluate("f.name", { f: () => 1n }))).toBe("formula-syntax");
  });

  test("calls a function with its arguments alone", () => {
    const calls = [];
    function f(...operands) {
      calls.push([this, ...operands]);
      return 0n;
    }
    evaluate("f() + f(1) + f(1, 2) + f(1, 2, 3, 4)", { f });
    expect(calls).toEqual([[], [1n], [1n, 2n], [1n, 2n, 3n, 4n]].map((all) => [undefined, ...all]));
  });

  test.each([["1 + 1"], [null], [undefined], [[1n]], [{ valueOf: () => 1 }]])(
    "holds only numbers and booleans, as a hole does (%#)",
    (x) => {
      expect(conditionOf(() => evaluate("x", { x }))).toBe("wrong-type-argument");
      expect(conditionOf(() => evaluate("f(1)", { f: () => x }))).toBe("wrong-type-argument");
      expect(conditionOf(() => formula`${x}`)).toBe("wrong-type-argument");
    },
  );

  test("is an object of names", () => {
    for (const scope of [null, 0, "x", [1n], new Map(), ratio(1, 2)])
      expect(conditionOf(() => evaluate("1", scope))).toBe("wrong-type-argument");
    expect(conditionOf(() => ["1"].map(evaluate))).toBe("wrong-type-argument");
    expect(conditionOf(() => evaluate(1))).toBe("wrong-type-argument");
  });
});

describe("a template", () => {
  const root = (a, b, c) => formula`(-${b} + sqrt(${b}^2 - 4 * ${a} * ${c})) / (2 * ${a})`;

  test("takes new values at each call", () => {
    expect([root(2n, -3n, 1n), root(1n, 0n, 4n), root(1, -3, 2)]).toEqual([1n, read("+2i"), 2]);
  });

  test("keeps a hole whole", () => {
    expect(formula`${-3n}^2 / ${ratio(1, 2)}`).toBe(18n);
    expect(formula`-${0}`).toBe(-0);
    for (const run of [() => formula`1${2n}`, () => formula`${1n}${2n}`, () => formula`e${2n}`])
      expect(errorOf(run).message).toContain("write * to multiply");
    expect(conditionOf(() => formula`\${…}`)).toBe("formula-syntax");
  });

  test("is read once for each call site", () => {
    let readings = 0;
    const site = () =>
      Object.defineProperty(Object.assign(["", " + 1"], { raw: ["", " + 1"] }), 1, {
        get: () => ++readings && " + 1",
      });
    const [one, other] = [site(), site()];
    expect([one, other, one, one, other].map((s) => formula(s, 1n))).toEqual(Array(5).fill(2n));
    expect(readings).toBe(2);
  });

  test("names its place in an error", () => {
    expect(errorOf(() => formula`${1n} / ${0n}`)).toMatchObject({
      condition: "divide-by-zero",
      procedure: "formula",
      position: 5,
    });
    expect(errorOf(() => formula("1 + 1")).message).toContain("use evaluate");
  });
});

describe("errors", () => {
  test.each([
    ["", 0, 'expected a number, a name or "(", got the end'],
    ["1 +* 2", 3, 'expected a number, a name or "(", got "*"'],
    ["(1 + 2", 6, 'expected an operator or ")", got the end'],
    ["1 + 2)", 5, 'expected an operator, got ")"'],
    ["1 000", 2, 'expected an operator, got "000"'],
    ["1.2.3", 3, 'expected an operator, got ".3"'],
    ["price pi", 6, 'expected an operator, got "pi"; write * to multiply'],
    ["2in", 1, "unknown name in; if it may be blank, write coalesce(in, 0) to count it as 0"],
    ["1_000", 1, 'expected an operator, got "_000"; a number is decimal and has no separators'],
    ["0x10", 1, 'expected an operator, got "x10"; a number is decimal and has no separators'],
    ["Math.atan2(1, 2)", 0, "unknown name Math.atan2; write atan(1, 2)"],
    ["1\u200b2", 1, "expected an operator, got U+200B"],
    ["1 + 😀", 4, 'expected a number, a name or "(", got "😀"'],
    ["1 + sqrtt(4)", 4, "unknown name sqrtt; did you mean sqrt?"],
    ["pirce", 0, "unknown name pirce; did you mean price?"],
    ["E", 0, "unknown name E; did you mean e?"],
    ["avg(2)", 0, "unknown name avg; did you mean average?"],
    ["real_part(2)", 0, "unknown name real_part; did you mean realPart?"],
    ["sqrt + 1", 0, "sqrt is a function; write sqrt(...)"],
  ])("%j is refused at %i", (text, position, reason) => {
    const error = errorOf(() => evaluate(text, { price: 1n }));
    expect(error).toBeInstanceOf(FormulaSyntaxError);
    expect(error).toMatchObject({ procedure: "evaluate", argument: text, position, reason });
    expect(error.message).toContain(`at position ${position} of `);
  });

  test.each([
    ["1 + 1/0", 5, tower.DivideByZeroError],
    [`1${"/1".repeat(20)}/0`, 41, tower.DivideByZeroError],
    ["1 + 0^-1", 5, tower.DivideByZeroError],
    ["abs(gcd(1/2, 1))", 4, tower.WrongTypeArgumentError],
    ["floor(2.567, 2)", 0, tower.WrongTypeArgumentError],
    ["1 + 9^9^9", 5, tower.ImplementationRestrictionError],
    ["1 + 1e9999999", 4, tower.ImplementationRestrictionError],
  ])("%j keeps its class, and gives position %i", (text, position, Class) => {
    const error = errorOf(() => evaluate(text));
    expect(error).toBeInstanceOf(Class);
    expect(error).toMatchObject({ argument: text, position });
  });

  test("with no scope, a name is simply unknown", () => {
    for (const run of [() => evaluate("x"), () => formula`x`, () => formula`coalesce(x, 0)`])
      expect(errorOf(run).reason).toBe("unknown name x");
  });

  test("of a scope's own function pass through", () => {
    const own = new Error("mine");
    const f = () => {
      throw own;
    };
    expect(errorOf(() => evaluate("1 + f()", { f }))).toBe(own);
  });

  test("in syntax and names come before any arithmetic", () => {
    for (const text of ["1/0 + )", "1/0 + x"])
      expect(conditionOf(() => evaluate(text))).toBe("formula-syntax");
  });
});

test.each([
  ["characters", 100_000, (n) => "1".padEnd(n)],
  ["terms", 50_000, (n) => `1${"*1".repeat(n - 1)}`],
  [
    "parentheses",
    100,
    (n) => `${"(".repeat(n)}1${"*1".repeat(8)}${"+0".repeat(8)}${")".repeat(n)}`,
  ],
  ["calls", 100, (n) => `${"abs(".repeat(n)}1${`${"*1".repeat(8)}${"+0".repeat(8)})`.repeat(n)}`],
  ["signs", 100, (n) => `${"-".repeat(n)}1`],
  ["powers", 100, (n) => `1${"^1".repeat(n)}`],
  ["arguments", 1000, (n) => `max(1${",1".repeat(n - 1)})`],
])("the limit on %s is %i", (_, limit, textOf) => {
  expect(evaluate(textOf(limit))).toBe(1n);
  for (const count of [limit + 1, 20 * limit])
    expect(conditionOf(() => evaluate(textOf(count)))).toBe("implementation-restriction");
});

test("the members of precise can be spread into a scope", () => {
  const fifty = tower.precise({ digits: 50 });
  const run = (text) => evaluate(text, { ...fifty, x: 2n });
  expect(["pi", "pi()", "e", "sqrt(x)", "x^0.5", "(1/3)^x", "gcd(4, 6)"].map(run)).toEqual([
    ...[fifty.pi(), fifty.pi(), fifty.exp(1n), fifty.sqrt(2n), fifty.sqrt(2n)],
    ...[ratio(1, 9), 2n],
  ]);
  expect(errorOf(() => run("1 + sqrt(-x)"))).toMatchObject({
    condition: "bad-range-argument",
    position: 4,
  });
  expect(run("log(8, x)")).toBe(3n);
  for (const text of ["round(2.567, 2)", "sqrt(1, 2)", "pi(3)", "expt(2)"])
    expect(errorOf(() => run(text))).toMatchObject({
      condition: "wrong-type-argument",
      position: 0,
    });
  expect(evaluate("round(1, 2)", { round: (x, y = 0n) => x + y })).toBe(3n);
});
