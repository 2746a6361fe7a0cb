import { flo } from "@numtower/primitives";
import fc from "fast-check";
import * as tower from "numtower";
import { inexactToExact, rational } from "numtower";
import { describe, expect, test } from "vitest";
import {
  conditionOf,
  finiteFlonum,
  flonum,
  flonumBetween,
  forAll,
  integerOfBits,
  rankOf,
} from "../../../tools/testing/src/index.js";

const notNan = flonum.filter((x) => !Number.isNaN(x));

test("each operation equals the generic one wherever that is real", () => {
  const unary =
    "isZero isPositive isNegative isNan isFinite negate abs exp log sin cos tan asin acos atan sqrt floor ceiling truncate round";
  const binary =
    "equal lessThan greaterThan lessOrEqual greaterOrEqual add subtract multiply divide expt";
  const realOrNan = (z) => (tower.isRecnum(z) ? NaN : z);
  forAll([flonum, flonum], (x, y) => {
    for (const name of unary.split(" ")) expect(flo[name](x)).toBe(realOrNan(tower[name](x)));
    for (const name of binary.split(" "))
      expect(flo[name](x, y)).toBe(realOrNan(tower[name](x, y)));
    expect(flo.atan2(y, x)).toBe(tower.atan(y, x));
  });
  forAll([finiteFlonum, fc.constantFrom("floor", "ceiling", "truncate", "round")], (x, name) => {
    expect(flo[`${name}ToExact`](x)).toBe(tower[name](inexactToExact(x)));
  });
  expect(conditionOf(() => flo.roundToExact(Infinity))).toBe("bad-range-argument");
});

test("nextafter moves one flonum, and ulp is that step away from zero", () => {
  const edges = fc.constantFrom(
    1,
    2,
    2.2250738585072014e-308,
    4.450147717014403e-308,
    -5e-324,
    Number.MAX_VALUE,
  );
  forAll(
    [fc.oneof(notNan, edges), notNan],
    (x, y) => {
      expect(rankOf(flo.nextafter(x, y)) - rankOf(x)).toBe(BigInt(Number(y > x) - Number(y < x)));
      if (Number.isFinite(x))
        expect(flo.ulp(x)).toBe(flo.nextafter(Math.abs(x), Infinity) - Math.abs(x));
    },
    2000,
  );
  expect([
    flo.nextafter(0, -0),
    flo.nextafter(-5e-324, 1),
    flo.nextafter(1, NaN),
    flo.ulp(-Infinity),
    flo.ulp(NaN),
  ]).toEqual([-0, -0, NaN, Infinity, NaN]);
});

test("ldexp rounds once", () => {
  forAll(
    [finiteFlonum.filter(Boolean), fc.noBias(fc.bigInt(-2200n, 2200n))],
    (x, exponent) => {
      expect(flo.ldexp(x, exponent)).toBe(
        Number(rational.multiply(inexactToExact(x), rational.expt(2n, exponent))),
      );
    },
    2000,
  );
  expect([
    flo.ldexp(-0, 5000),
    flo.ldexp(1, 10n ** 400n),
    flo.ldexp(-1, -1e9),
    flo.ldexp(1, 0.5),
  ]).toEqual([-0, Infinity, -0, NaN]);
});

describe("multiplyAdd rounds once", () => {
  const check = (x, y, z) => {
    const exact = rational.add(
      rational.multiply(inexactToExact(x), inexactToExact(y)),
      inexactToExact(z),
    );
    expect(flo.multiplyAdd(x, y, z) + 0).toBe(Number(exact) + 0);
  };

  test("at any size", () => forAll([finiteFlonum, finiteFlonum, finiteFlonum], check, 2000));

  test("when the sum cancels", () => {
    forAll([flonumBetween(-540, 500), flonumBetween(-540, 500)], (x, y) => check(x, y, -x * y));
  });

  test("when only a far smaller term breaks a tie", () => {
    const odd = integerOfBits(26).map((n) => 2 ** 26 + Number(n | 1n));
    forAll([odd, odd, flonumBetween(-600, -1)], check);
  });

  test("and keeps IEEE's special values", () => {
    const cases = [
      [1e308, 10, -Infinity],
      [Infinity, 0, 1],
      [-0, 1, -0],
      [2, 3, -6],
      [-1e-200, 1e-200, 0],
    ];
    expect(cases.map((operands) => flo.multiplyAdd(...operands))).toEqual([
      -Infinity,
      NaN,
      -0,
      0,
      -0,
    ]);
  });
});

test("signs, classes and the total order", () => {
  const ordered = [-Infinity, -1, -5e-324, -0, 0, 2.2250738585072014e-308, Infinity, NaN];
  expect(ordered.map(flo.classify).join(" ")).toBe(
    "infinite normal subnormal zero zero normal infinite nan",
  );
  expect(ordered.map((x) => flo.copysign(3, x))).toEqual([-3, -3, -3, -3, 3, 3, 3, 3]);
  expect(ordered.filter(flo.isSignNegative)).toEqual(ordered.slice(0, 4));
  for (const [i, x] of ordered.entries())
    expect(ordered.map((y) => flo.totalLessThan(x, y))).toEqual(ordered.map((_, j) => i < j));
});
