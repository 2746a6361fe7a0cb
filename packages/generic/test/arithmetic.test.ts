import {
  add,
  conjugate,
  cube,
  decrement,
  divide,
  increment,
  inexactToExact,
  isExact,
  makeRectangular,
  multiply,
  negate,
  product,
  ratio,
  square,
  subtract,
  sum,
} from "@numtower/generic";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  anyNumber,
  conditionOf,
  exactNumber,
  exactRational,
  flonum,
  flonumBetween,
  forAll,
  isCanonical,
  read,
  ulpsApart,
} from "../../../tools/testing/src/index.js";

const huge = 10n ** 400n;
const tiny = ratio(1n, huge);

test("exact numbers form a field", () => {
  forAll(
    [exactNumber, exactNumber, exactNumber],
    (a, b, c) => {
      expect(add(a, b)).toStrictEqual(add(b, a));
      expect(multiply(a, b)).toStrictEqual(multiply(b, a));
      expect(add(add(a, b), c)).toStrictEqual(add(a, add(b, c)));
      expect(multiply(multiply(a, b), c)).toStrictEqual(multiply(a, multiply(b, c)));
      expect(multiply(a, add(b, c))).toStrictEqual(add(multiply(a, b), multiply(a, c)));
      expect([
        add(a, 0n),
        multiply(a, 1n),
        add(a, negate(a)),
        subtract(add(a, b), b),
      ]).toStrictEqual([a, a, 0n, a]);
      if (a !== 0n) expect(multiply(a, divide(a))).toBe(1n);
    },
    300,
  );
});

test("a result is canonical, and exact just when both operands are", () => {
  forAll(
    [
      fc.constantFrom(add, subtract, multiply, divide),
      anyNumber,
      anyNumber.filter((w) => w !== 0n),
    ],
    (operate, z, w) => {
      expect(isCanonical(operate(z, w))).toBe(true);
      expect(isExact(operate(z, w))).toBe(isExact(z) && isExact(w));
    },
    2000,
  );
});

test("the exact side of a mixed operation becomes the nearest flonum", () => {
  const inRange = exactRational.filter(
    (q) => Math.abs(Number(q)) > 1e-300 && Math.abs(Number(q)) < 1e300,
  );
  forAll([inRange, flonum], (q, x) => {
    const y = Number(q);
    expect([add(q, x), subtract(x, q), multiply(q, x), divide(x, q)]).toEqual([
      y + x,
      x - y,
      y * x,
      x / y,
    ]);
  });
});

test("where that would overflow or underflow, it is used exactly", () => {
  expect([multiply(1e-300, huge), divide(1e300, huge), multiply(tiny, 1e300)]).toEqual([
    1e100, 1e-100, 1e-100,
  ]);
  expect(subtract(2n ** 1024n, Number.MAX_VALUE)).toBe(Number(2n ** 971n));
  expect([
    add(huge, 1),
    subtract(huge, Infinity),
    multiply(huge, -0),
    divide(tiny, 0),
    multiply(tiny, Infinity),
  ]).toEqual([Infinity, -Infinity, -0, Infinity, Infinity]);
  expect(multiply(makeRectangular(huge, huge), makeRectangular(1e-300, 0))).toEqual(
    read("1e100+1e100i"),
  );
  expect(divide(makeRectangular(tiny, tiny), makeRectangular(0, 0))).toEqual(read("+inf.0+inf.0i"));
});

test("only an exact zero divisor is an error", () => {
  for (const z of [1n, 1.5, read("1+i")])
    expect(conditionOf(() => divide(z, 0n))).toBe("divide-by-zero");
  expect([divide(1n, -0), divide(0, 0), multiply(0n, 1.5)]).toEqual([-Infinity, NaN, 0]);
});

test("a lone operand keeps the sign of its zero", () => {
  expect([add(-0), subtract(0), multiply(-0), divide(-0), sum([-0])]).toEqual([
    -0,
    -0,
    -0,
    -Infinity,
    -0,
  ]);
});

test("a real operand leaves the other's imaginary part alone", () => {
  expect(multiply(2, read("+inf.0+1.i"))).toEqual(read("+inf.0+2.i"));
  expect(add(1, read("1.-0.i"))).toEqual(read("2.-0.i"));
});

describe("inexact complex products and quotients are within 4 ulp in each part", () => {
  const check = (z, w) => {
    for (const operate of [multiply, divide]) {
      const exact = operate(inexactToExact(z), inexactToExact(w));
      const expected = makeRectangular(Number(exact.real ?? exact), Number(exact.imag ?? 0n));
      expect(ulpsApart(operate(z, w), expected)).toBeLessThanOrEqual(4);
    }
  };
  const pointOf = (part) => fc.tuple(part, part).map(([x, y]) => makeRectangular(x, y));

  test("at any size", () => {
    for (const [low, high] of [
      [-3, 3],
      [-30, 30],
      [440, 520],
      [-540, -440],
      [-1074, 1023],
    ]) {
      forAll([pointOf(flonumBetween(low, high)), pointOf(flonumBetween(low, high))], check, 200);
    }
  });

  test("at any depth of cancellation", () => {
    forAll([pointOf(flonumBetween(-3, 3)), flonumBetween(-55, -5)], (z, twist) => {
      const w = multiply(z, makeRectangular(1.3, twist));
      check(z, w);
      check(z, conjugate(w));
    });
  });
});

test("an infinity survives a product or quotient, as in C99 Annex G", () => {
  expect(multiply(read("+inf.0+nan.0i"), read("1.+1.i"))).toEqual(read("+inf.0+inf.0i"));
  expect(divide(read("+inf.0+nan.0i"), read("1.+1.i"))).toEqual(read("+inf.0-inf.0i"));
  expect(divide(read("1.+1.i"), read("+inf.0+nan.0i"))).toEqual(read("0.+0.i"));
  expect(divide(read("1.-1.i"), read("0.+0.i"))).toEqual(read("+inf.0-inf.0i"));
});

test("sum and product equal the fold from the left, rounding included", () => {
  forAll(
    [fc.array(exactNumber, { maxLength: 9 }), fc.array(anyNumber, { maxLength: 4 })],
    (exact, rest) => {
      const values = [...exact, ...rest];
      expect([sum(values.values()), product(values)]).toStrictEqual([
        add(...values),
        multiply(...values),
      ]);
    },
    200,
  );
});

test("the shorthands equal what they stand for", () => {
  forAll([anyNumber], (z) =>
    expect([increment(z), decrement(z), square(z)]).toStrictEqual([
      add(z, 1n),
      subtract(z, 1n),
      multiply(z, z),
    ]),
  );
  forAll([exactNumber], (z) => expect(cube(z)).toStrictEqual(multiply(z, z, z)));
});

test("a zero part keeps its sign beside an exact operand of any size", () => {
  expect(divide(huge, read("-1e300+0.i"))).toEqual(read("-1e100-0.i"));
  expect(multiply(makeRectangular(0n, huge), read("-0.-1e-300i"))).toEqual(read("1e100-0.i"));
});
