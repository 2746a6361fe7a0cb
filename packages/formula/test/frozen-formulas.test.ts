// Users store formulas, so each text keeps its value in every release. Never regenerate these.
// The list was made from jumbles of tokens, before the grammar had words of its own.
import { add, multiply, numberToString, ratio } from "numtower";
import { compile, compilePrecise, evaluate } from "numtower/formula";
import { expect, test } from "vitest";
import frozen from "./frozen-formulas.json";

const NAMES = ["πr", "π", "PI", "not", "and", "or", "if", "ln", "mod", "of"];
const VALUES = { x: ratio(-2, 3), y: 1.5 };

const named = (make) => Object.fromEntries(NAMES.map((name, k) => [name, make(BigInt(k + 5))]));

const SCOPES = [
  VALUES,
  { ...VALUES, ...named((n) => n), i: 4n },
  {
    ...VALUES,
    ...named(
      (n) =>
        (...terms) =>
          multiply(n, add(1n, ...terms)),
    ),
  },
];

test("a scope's own names come before the grammar's words", () => {
  const values = frozen.map(([text, scope]) => numberToString(evaluate(text, SCOPES[scope])));
  expect(values).toEqual(frozen.map(([, , value]) => value));
});

test.each([
  ["IF(1 < x <= 3, 1, 2)", "2", "2"],
  ["=IF(x <= 3, 0 - x^2, 2)", "-4/9", "-111/250"],
  ["not x > 0 and y ≥ 1 or 0 ? 5!% : 0", "6/5", "6/5"],
  ["-2x² + √4^2 - √(4) * 3!", "-80/9", "-8889/1000"],
  ["2(1 - 15%)(3) / 2 * 2^50%^0", "51/10", "51/10"],
  ["round(2.5) + 10round(2.5, 0) + 100roundUp(x, 1) + roundDown(y, -1)", "-38.", "-37"],
  ["mod(x, 0.5) + Average(1, 2) + hypot(3, 4) + SIGN(x) + trunc(x) + ceil(x)", "35/6", "5833/1000"],
  ["2πy - ln(e)", "8.42477796076938", "337/40"],
])("%s is %s, and precisely %s", (text, inTower, precisely) => {
  expect(numberToString(compile(text).evaluate(VALUES))).toBe(inTower);
  expect(numberToString(compilePrecise(text, { places: 3 }).evaluate(VALUES))).toBe(precisely);
});
