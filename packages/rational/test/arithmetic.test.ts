import {
  abs,
  add,
  compare,
  divide,
  equal,
  greaterOrEqual,
  greaterThan,
  lessOrEqual,
  lessThan,
  max,
  min,
  multiply,
  negate,
  product,
  ratio,
  subtract,
  sum,
} from "@numtower/rational";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  conditionOf,
  errorOf,
  exactRational,
  forAll,
  partsOf,
  positiveInteger,
} from "../../../tools/testing/src/index.js";

test("each operation agrees with the schoolbook formula, in machine numbers and beyond", () => {
  forAll(
    [exactRational, exactRational],
    (x, y) => {
      const [[a, b], [c, d]] = [partsOf(x), partsOf(y)];
      expect(add(x, y)).toStrictEqual(ratio(a * d + c * b, b * d));
      expect(subtract(x, y)).toStrictEqual(ratio(a * d - c * b, b * d));
      expect(multiply(x, y)).toStrictEqual(ratio(a * c, b * d));
      if (c !== 0n) expect(divide(x, y)).toStrictEqual(ratio(a * d, b * c));
      expect(compare(x, y)).toBe(Math.sign(Number(a * d - c * b)));
    },
    5000,
  );
});

test("a result that cancels comes back to its first representation", () => {
  forAll(
    [exactRational, exactRational.filter((y) => y !== 0n)],
    (x, y) => {
      expect(subtract(add(x, y), y)).toStrictEqual(x);
      expect(divide(multiply(x, y), y)).toStrictEqual(x);
      expect([add(x, negate(x)), divide(y, y), abs(negate(abs(x)))]).toStrictEqual([
        0n,
        1n,
        abs(x),
      ]);
    },
    2000,
  );
});

test("neighbours that doubles cannot tell apart are ordered", () => {
  forAll([positiveInteger, fc.constantFrom(1n, -1n)], (n, sign) => {
    const [x, y] = [ratio(sign * n, n + 1n), ratio(sign * (n + 1n), n + 2n)];
    expect([compare(x, y), compare(y, x), compare(x, x)]).toEqual([-Number(sign), Number(sign), 0]);
  });
});

test("relations chain, and follow compare", () => {
  forAll([exactRational, exactRational], (x, y) => {
    const order = compare(x, y);
    const relations = [lessThan, lessOrEqual, equal, greaterOrEqual, greaterThan];
    expect(relations.map((holds) => holds(x, y))).toEqual([
      order < 0,
      order <= 0,
      order === 0,
      order >= 0,
      order > 0,
    ]);
    expect([min(x, y), max(x, y)]).toEqual([x, y].sort(compare));
  });
  expect([lessThan(1n, 2n, 3n), lessThan(1n, 3n, 2n), equal(1n)]).toEqual([true, false, true]);
});

test("operators take any number of operands", () => {
  expect([add(), multiply(), subtract(3n), divide(3n), subtract(3n, 4n, 5n)]).toEqual([
    0n,
    1n,
    -3n,
    ratio(1, 3),
    -6n,
  ]);
  expect(errorOf(() => divide(1n, 2n, 0n))).toMatchObject({
    condition: "divide-by-zero",
    position: 3,
  });
});

test("sum and product equal the fold from the left", () => {
  forAll(
    [fc.array(exactRational, { maxLength: 20 })],
    (values) => {
      expect(sum(values.values())).toStrictEqual(add(...values));
      expect(product(values)).toStrictEqual(multiply(...values));
    },
    200,
  );
});

test("a JavaScript number is refused with what to write instead", () => {
  expect(() => add(1n, 0.5)).toThrow(
    /argument 2: .*3n, ratio\(1, 3\) or exactDecimal\(0\.1\).*the JavaScript number 0\.5/,
  );
  expect(conditionOf(() => sum([1n, 2]))).toBe("wrong-type-argument");
});
