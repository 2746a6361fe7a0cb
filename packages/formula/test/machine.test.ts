// The machine computes with small numbers in its own cells. Each shortcut must give what the table does.
import fc from "fast-check";
import * as tower from "numtower";
import { compile } from "numtower/formula";
import { expect, test } from "vitest";
import { anyNumber, forAll } from "../../../tools/testing/src/index.js";
import { builtin, builtinNames } from "../src/functions/table.js";
import { shortcutFor } from "../src/machine/shortcuts.js";
import { outcome } from "./outcome.js";

const { multiply, ratio } = tower;

const part = fc.oneof(
  fc.integer({ min: -20, max: 20 }),
  fc
    .integer({ min: -3, max: 3 })
    .chain((n) => fc.constantFrom(2 ** 26 + n, n - 2 ** 26, 2 ** 30 + n)),
);
const exact = fc.oneof(
  part.map(BigInt),
  fc.tuple(part, part).map(([n, d]) => ratio(n, d || 1)),
);
const flonum = fc.oneof(
  fc.constantFrom(0, -0, Infinity, -Infinity, NaN, 5e-324, 1e308, 1, -1),
  exact.map(Number),
);

/** Two factors, whose product the machine holds unreduced, on either side of what its cells can. */
const factors = fc.oneof(
  fc.tuple(exact, exact),
  fc.tuple(fc.oneof(exact, flonum, flonum, anyNumber), fc.constant(1n)),
  exact
    .filter((x) => x !== 0n)
    .chain((x) =>
      fc.tuple(
        fc.constant(x),
        fc.bigInt(-3n, 17n).map((n) => tower.divide(n, x)),
      ),
    ),
);

function expectAgreement(text, plain) {
  const rule = compile(text.replace("X", "(a * b)").replace("Y", "(c * d)"));
  const check = ([a, b], [c, d]) => {
    const actual = outcome(() => rule.evaluate({ a, b, c, d }));
    if (actual !== "implementation-restriction")
      expect(actual).toEqual(outcome(() => plain(multiply(a, b), multiply(c, d))));
  };
  forAll([factors, factors], check, 1000);
}

const SIGNS = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide", "^": "expt" };

test.each([..."+-*/^<>=", "<=", ">=", "!="])("the operator %s", (sign) => {
  expectAgreement(`X ${sign} Y`, builtin(SIGNS[sign] ?? sign).target);
});

test("a sign, a square, a percentage and a condition", () => {
  expectAgreement("-X", (x) => tower.negate(x));
  expectAgreement("X²", (x) => tower.expt(x, 2n));
  expectAgreement("X%", (x) => tower.divide(x, 100n));
  expectAgreement("X ? Y : 7", (x, y) => (tower.isZero(x) ? 7n : y));
  expectAgreement("not 1 * X < Y", (x, y) => BigInt(!tower.lessThan(x, y)));
});

test.each(
  builtinNames().flatMap((name) =>
    [1, 2].filter((count) => shortcutFor(name, count)).map((count) => [name, count]),
  ),
)("%s of %i", (name, count) => {
  const { target } = builtin(name);
  expectAgreement(`${name}(${["X", "Y"].slice(0, count)})`, (...both) =>
    target(...both.slice(0, count)),
  );
});

test("literals are folded without spoiling one that is used again", () => {
  expect(compile("3^2 + -3 + (1 < 3 - 1 < 3) + 3² * 3%").evaluate()).toEqual(ratio(727, 100));
  expect(compile("-0 * x + (-0)^2").evaluate({ x: 1.5 })).toBe(0);
});

test("a variable that a branch may skip is loaded where it is next needed", () => {
  const rule = compile("if(c, x, 0) + (c or y) + (1 < c < z) + x + y + z + 0pi + 0x");
  const values = [0n, 2n, 0n].map((c, k) =>
    rule.evaluate({ c, x: BigInt(k), y: 10n, z: BigInt(100 * k), pi: 3n }),
  );
  expect(values).toEqual([11n, 114n, 213n]);
});

test("a run that fails leaves nothing for the next", () => {
  const rule = compile("x * 2^100 + 1 / y");
  expect(outcome(() => rule.evaluate({ x: 2n ** 90n, y: 0n }))).toBe("divide-by-zero");
  expect(rule.evaluate({ x: 1n, y: 1n })).toBe(2n ** 100n + 1n);
});
