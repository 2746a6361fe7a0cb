import * as tower from "numtower";
import { compile, compilePrecise, evaluate, formula } from "numtower/formula";
import { describe, expect, test } from "vitest";
import { conditionOf, errorOf, read } from "../../../tools/testing/src/index.js";

const { ratio } = tower;
const SCOPE = {
  ...{ x: 3n, y: 4n, r: 2n, yes: true, no: false, half: 0.5, nan: NaN, "Unit Price": 7n, ποσό: 9n },
  ...{ order: { total: 10n, "item count": { all: 2n } }, "flat.key": 5n, not_x: 1n, order_id: 1n },
};

test.each(
  Object.entries({
    1: "1 < 2; 2 <= 2; 3 > 2; 2 >= 2; 2 = 2; 2 == 2.0; 1 != 2; 1 <> 2; 2 ≤ 2; 2 ≥ 2; 1 ≠ 2; 1 < x <= 3; 3!=4; 0.1 + 0.2 = 0.3; half = 1/2; i = i; nan != nan; 2 and 3; 0 or -1; i && half; not 0; not x > 3; NOT(0); not not 5; 1 or 0 and 0; AND(1, 2, 3); Or(0, 0, 2); 1 or 1/0; yes; yes + no; sign(1/3); 3! = 6",
    0: "2 < 1; 3 < x < 5; 1 < x < 2; 5 > x > 4; 2 < 1 < 1/0; 1 = 1 = 2; nan < 1; nan = nan; 0 and 1/0; 0 || 0; not 2; not 0 and 0; and(1, 0, 1/0); no; not yes; sign(0); mod(6, 3)",
    6: "2x; 2 x; 2(x); (2)(3); (1 + 1)x; 3!; =6; = 2 * 3; if(1, 6, 1/0); IF(no, 1/0, 6); 1 ? 6 : 1/0; 0 ? 1 : 0 ? 2 : 6; 1 ? 0 ? 1 : 6 : 2; x > 2 ? 6 : 7; 12/2; 2√9; 2sqrt(9); x√4; √36; √(36); √6²; 5 + not(0); 6 * (not 0); order.total - 4; 3order.[item count].all; [Unit Price] - 1; [x] * 2; flat.key + 1; [flat.key] + 1; Sum(1, 2, 3); PRODUCT(2, 3); average(5, 7); ceil(5.1); trunc(6.9); 2 mod(7, 4); 4x/2; 12/x*1.5; ποσό - 3",
    18: "2x²; 2x^2; 2(x)²; x² * 2; 200% * 9",
    "-9": "-x²; -3^2; -x^2!",
    "1/9": "x⁻²; 1/x²",
    1024: "2¹⁰; pow(2, 10); POWER(2, 10); 2^(2 * 5)",
    64: "2^3!; 2^2² * 4",
    "3/20": "15%; 15 %; (10 + 5)%; 10% + 5%; 20% - 5%; 5% + 5% + 5%; 5% + (5% + 5%); 5x%; 115% - 1",
    "17/20":
      "1 - 15%; 100% - 15%; 1.0 - 15%; 1 + -15%; 1 - (10% + 5%); 1-15%; 100%-15%; 1 - 5% * 3",
    5: "hypot(3, 4); HYPOT(x, y); hypot(-5); LOG(32, 2); log10(100000)",
    "1/2": "mod(7.5, 1); mod(-7.5, 1); mod(2, 3/2); average(0, 1)",
    "-1/2": "mod(7.5, -1)",
    "3.141592653589793": "π; PI; Pi; PI(); pi",
    "12.566370614359172": "πr²; π r²; 2πr; π(r + 2); 4π",
    "1.": "ln(e); Ln(e); log(e); sign(half); mod(4half, 1) + 1; hypot(half, 0) * 2; ceil(half)",
  }).flatMap(([value, texts]) => texts.split("; ").map((text) => [text, value])),
)("%s is %s", (text, value) => {
  expect(evaluate(text, SCOPE)).toEqual(read(value));
  expect(compile(text).evaluate(SCOPE)).toEqual(read(value));
});

describe("text with two readings", () => {
  test.each([
    ["6/2(1+2)", 3, "6/(2 * (1+2))", "(6/2) * (1+2)"],
    ["1/2x", 3, "1/(2 * x)", "(1/2) * x"],
    ["1/-2 x^2", 5, "1/(-2 * x^2)", "(1/-2) * x^2"],
    ["y / (2)(3)", 7, "y / ((2) * (3))", "(y / (2)) * (3)"],
    ["2^2x", 3, "2^(2 * x)", "(2^2) * x"],
    ["√4y", 2, "√(4 * y)", "(√4) * y"],
    ["x²^3", 2, "(x^2)^3", "x^(2^3)"],
    ["x + 15%", 2, "x * (1 + 15%)", "x + 15/100"],
    ["2 - y%", 2, "2 * (1 - y%)", "2 - y/100"],
    ["1 - 15% - 5%", 8, "(1 - 15%) * (1 - 5%)", "1 - 15% - 5/100"],
    ["x + 1 + (15%)", 6, "(x + 1) * (1 + (15%))", "x + 1 + (15/100)"],
    ["7 % 3", 2, "mod(7, 3)", "7% * 3"],
    ["2 * x%y", 5, "mod(2 * x, y)", "2 * x% * y"],
    ["7 % -3", 2, "mod(7, -3)", "7% - 3"],
    ["x%-2", 1, "mod(x, -2)", "x% - 2"],
    ["7 % (3)", 2, "mod(7, (3))", "7% * (3)"],
    ["not(x) + 1", 0, "(not(x)) + 1", "not((x) + 1)"],
    ["not (x + 1) > 5", 0, "(not (x + 1)) > 5", "not((x + 1) > 5)"],
  ])("%s is refused with both spellings", (text, position, one, other) => {
    const reason = expect.stringContaining(`; write ${one} or ${other}`);
    for (const run of [() => evaluate(text, SCOPE), () => compile(text)])
      expect(errorOf(run)).toMatchObject({ condition: "formula-syntax", position, reason });
    expect(evaluate(one, SCOPE)).not.toEqual(evaluate(other, SCOPE));
  });

  test.each(["LOG(100)", "Log(100)"])("%s names both logarithms", (text) => {
    expect(errorOf(() => compile(text)).reason).toContain("write log10(100) or ln(100)");
  });

  test.each([
    ["max(1,000)", 5],
    ["min(x, 1,500.00)", 8],
    ["min(1,500, x)", 5],
    ["if(x, max(12,345),0)", 12],
    ["max(1234,000)", 8],
    ["max(1,00,000)", 8],
    ["max(-1,050)", 6],
  ])("a stranger's %s may have a thousands mark", (text, position) => {
    const reason = expect.stringContaining("thousands mark");
    for (const run of [() => compile(text), () => compilePrecise(text, { places: 2 })])
      expect(errorOf(run)).toMatchObject({ condition: "formula-syntax", position, reason });
    expect(evaluate(text, SCOPE)).toBeTypeOf("bigint");
  });

  test.each([
    ["min(x, 1,234,567)", "1234567", "1, 234, 567"],
    ["min(x, 1,50,000)", "150000", "1, 50, 000"],
    ["min(x1,1,500.25, 2)", "1500.25", "1, 500.25"],
  ])("the advice for %s takes in the whole number", (text, one, several) => {
    expect(errorOf(() => compile(text)).reason).toContain(
      `write ${one} for one number, or ${several} for`,
    );
  });

  test("no other comma is refused", () => {
    const texts =
      "max(1,500); min(x,1,500); if(x,1,0); if(x, 1,50); max(1, 000); max(1 ,000); min(x, 1.5,500); min(x, x1,000); max(1,500) + [a, b]";
    for (const text of texts.split("; ")) expect(compile(text).variables.length).toBeLessThan(3);
  });
});

test.each(
  [
    ["6 mod 7", "write mod(6, 7)"],
    ["6 mod -7", "write mod(6, -7)"],
    ["x MOD y", "write mod(x, y)"],
    ["15% of x", "write * in place of of"],
    ["pi(x + 1)", "write * to multiply"],
    ["6 mod(7)", "write mod(a, b) for a mod b"],
    ["sin^2(x)", "write sin(x)^2"],
    ["x²y", "write * to multiply"],
    ["(x)2", "write * to multiply"],
    ["sqrt 2", "write sqrt(...), with parentheses"],
    ["sin x", "write sin(...), with parentheses"],
    ["!x", "write not(...) in place of !"],
    ["x & y", "write and in place of &"],
    ["x === y", "write = in place of ==="],
    ["x !== y", "write != in place of !=="],
    ["x => y", "write >= in place of =>"],
    ["max(1; 2)", "write , in place of ;"],
    ["1,500", "a number has a decimal point and no separators"],
    ["0xFF", "a number is decimal and has no separators"],
    ["5!!", "to apply it twice, write (5!)!"],
    ["Math.sqrt(2)", "did you mean sqrt?"],
    ["roundup_(2)", "did you mean roundUp?"],
    ["unit_price", "did you mean [Unit Price]?"],
    ["order.totl", "did you mean order.total?"],
    ["ordr.total", "did you mean order.total?"],
    ["x + $5", "write 5, without the $"],
    ["1 + !x", "write not(...) in place of !"],
    ["x.y", "if it may be blank, write coalesce(x.y, 0) to count it as 0"],
    ["factorial(2half)", "put exactDecimal(...) around it"],
    ["roundToStep(half, 1)", "put exactDecimal(...) around it"],
    ...[
      "x div y",
      "if x then y",
      "tax(x, y)",
      "4!==24",
      "sqrtt(1, 2)",
      "x; y",
      "half!",
      "ratio(half, 2)",
    ],
    ...["1 + and", "x ? 1", "[]", "[x", "x.", "x <", "= = 1", "order", "2 3", "1 + not x"],
  ].map((row) => (Array.isArray(row) ? row : [row, undefined])),
)("%s gets a hint only if one works", (text, hint) => {
  for (const run of [() => evaluate(text, SCOPE), () => compile(text).evaluate(SCOPE)]) {
    const { reason } = errorOf(run);
    expect(reason.split(/; (?=[a-z])/)[1]).toBe(hint);
    expect(reason).not.toMatch(/\dn\b|bigint|flonum|ratio\(|argument \d/);
  }
});

describe("rounding to places", () => {
  test.each([
    ["round", "2.5 0 3, -2.5 0 -3, 1.005 2 1.01, 1250 -2 1300, 1.004 2 1, 0.1 20 0.1"],
    ["roundUp", "2.01 0 3, -2.01 1 -2.1, 1.1 1 1.1, 1 -2 100"],
    ["roundDown", "2.99 0 2, -2.99 1 -2.9, 0.29 2 0.29, 99 -2 0"],
    ["roundHalfEven", "2.5 0 2, 3.5 0 4, 2.675 2 2.68, -2.665 2 -2.66"],
  ])("%s, of exact numbers and of the decimals that flonums print as", (name, cases) => {
    for (const [x, places, result] of cases.split(", ").map((one) => one.split(" "))) {
      expect(evaluate(`${name}(${x}, ${places})`)).toEqual(read(`#e${result}`));
      const flonums = { x: Number(x), places: Number(places) };
      expect(evaluate(`${name}(x, places)`, flonums)).toBe(Number(result));
    }
  });

  test("without places, round takes ties to even", () => {
    expect(evaluate("round(2.5) + ROUND(-0.5)")).toBe(2n);
  });

  test("keeps special flonums, and refuses a count that is no integer or is too large", () => {
    for (const x of [NaN, Infinity, -Infinity, -0, 0, 1e308])
      expect(formula`round(${x}, 2)`).toBe(x);
    expect([-0.001, -5e-324].map((x) => formula`round(${x}, 2)`)).toEqual([-0, -0]);
    expect(formula`roundUp(${5e-324}, 2)`).toBe(0.01);
    for (const places of [0.5, ratio(1, 2), NaN])
      expect(conditionOf(() => formula`round(${1.5}, ${places})`)).toBe("wrong-type-argument");
    expect(conditionOf(() => evaluate("round(1, 1000001)"))).toBe("implementation-restriction");
  });
});

test("a variable that is called may be meant as a factor", () => {
  expect(errorOf(() => evaluate("x(1 + y)", SCOPE)).reason).toContain("write * to multiply");
  expect(errorOf(() => compile("x(1 + y)")).reason).toBe(
    "unknown name x; if it is a variable, write * after it",
  );
});

test("a name reaches no inherited property, and nothing inside a number, text or function", () => {
  const scope = { order: Object.create({ total: 1n }), q: ratio(1, 3), s: "text", list: [1n] };
  const texts = `order.total order.constructor order.__proto__ constructor.length [__proto__] [toString]
    order.[constructor].[length] q.n q.numerator s.length list.push.length f.length`;
  for (const text of texts.split(/\s+/)) {
    const all = { ...scope, f: (x) => x };
    expect(conditionOf(() => evaluate(text, all))).toBe("formula-syntax");
    expect(conditionOf(() => compile(text).evaluate(all))).toBe("formula-syntax");
  }
  expect(conditionOf(() => compile("order.valueOf()"))).toBe("formula-syntax");
});

test("beside the members of precise, other spellings mean them too", () => {
  const scope = { ...tower.precise({ digits: 30 }) };
  for (const [other, text] of Object.entries({
    "ln(2)": "log(2)",
    "√2": "sqrt(2)",
    π: "pi",
    "POW(2, 0.5)": "2^0.5",
  }))
    expect(evaluate(other, scope)).toEqual(evaluate(text, scope));
  expect(evaluate("ln(1)", { log: () => 7n })).toBe(0n);
});

test("a template takes the whole grammar, and leaves a branch that is not taken alone", () => {
  const priced = (qty, isMember) => formula`if(${qty} > 1 and ${isMember}, 1/0, ${qty}%)`;
  expect([priced(5n, false), priced(1n, true)]).toEqual([ratio(1, 20), ratio(1, 100)]);
  expect(conditionOf(() => priced(5n, true))).toBe("divide-by-zero");
});

test.each([
  ["choices", (n) => `${"0?0:".repeat(n)}1`],
  ["denials", (n) => `${"not ".repeat(n)}1`],
  ["roots", (n) => `${"√".repeat(n)}1`],
  ["everything", (n) => `${"if(0 or 1 and 0 < 0+1*".repeat(n)}1${"!², 1, 0)".repeat(n)}`],
])("%s nest 100 deep", (_, textOf) => {
  expect(compile(textOf(100)).evaluate()).toBe(1n);
  for (const count of [101, 2000])
    expect(conditionOf(() => compile(textOf(count)))).toBe("implementation-restriction");
});

test("long runs of conditions and names add no depth", () => {
  for (const piece of ["<=1", "&&1", "||1", "(1)"])
    expect(evaluate(`1${piece.repeat(30_000)}`)).toBe(1n);
  expect(compile(`a${".a".repeat(45_000)}`).variables).toHaveLength(1);
});
