import * as generic from "@numtower/generic";
import {
  ceilingDivide,
  denominator,
  euclideanDivide,
  floorDivide,
  gcd,
  inexactToExact,
  integerDivide,
  integerDivideQuotient,
  integerDivideRemainder,
  lcm,
  modulo,
  numerator,
  quotient,
  ratio,
  rationalize,
  rationalizeToExact,
  remainder,
  round,
  roundDivide,
  simplestExactRational,
  simplestRational,
  truncateDivide,
} from "@numtower/generic";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  conditionOf,
  finiteFlonum,
  flonumBetween,
  forAll,
  integer,
  nonZeroInteger,
  read,
} from "../../../tools/testing/src/index.js";

const size = (n) => (n < 0n ? -n : n);

test("each division rebuilds its dividend, with a remainder in its own range", () => {
  const ranges = [
    [floorDivide, (r, _, d) => r * d >= 0n],
    [ceilingDivide, (r, _, d) => r * d <= 0n],
    [truncateDivide, (r, n) => r * n >= 0n],
    [roundDivide, (r, _, d) => 2n * size(r) <= size(d)],
    [euclideanDivide, (r) => r >= 0n],
  ];
  forAll([integer, nonZeroInteger], (n, d) => {
    for (const [divide, isInRange] of ranges) {
      const [q, r] = divide(n, d);
      expect([q * d + r, size(r) < size(d), isInRange(r, n, d)]).toEqual([n, true, true]);
    }
    const both = integerDivide(n, d);
    expect([integerDivideQuotient(both), integerDivideRemainder(both)]).toEqual([
      quotient(n, d),
      remainder(n, d),
    ]);
  });
});

test("inexact integers are used at their exact values, and the result is rounded once", () => {
  forAll([flonumBetween(0, 200).map(Math.trunc), nonZeroInteger], (x, d) => {
    for (const operate of [quotient, remainder, modulo, generic.integerRound, gcd, lcm]) {
      expect(operate(x, d)).toBe(Number(operate(BigInt(x), d)));
    }
    expect(floorDivide(d, x)).toEqual(floorDivide(d, BigInt(x)).map(Number));
  });
});

test("any zero divisor and any fraction are refused", () => {
  for (const zero of [0n, 0, -0]) expect(conditionOf(() => modulo(5, zero))).toBe("divide-by-zero");
  for (const x of [5.5, ratio(1, 2), Infinity])
    expect(conditionOf(() => generic.isOdd(x))).toBe("wrong-type-argument");
});

test("a flonum rounds as its exact value does", () => {
  const halves = fc.maxSafeInteger().map((n) => n / 2);
  forAll(
    [fc.oneof(finiteFlonum, halves), fc.constantFrom("floor", "ceiling", "truncate", "round")],
    (x, name) => {
      const expected = generic[name](inexactToExact(x));
      expect([generic[`${name}ToExact`](x), generic[name](x) + 0]).toEqual([
        expected,
        Number(expected),
      ]);
    },
    1500,
  );
  expect([-0.5, 0.49999999999999994, 2.5, -3.5, Infinity].map(round)).toEqual([
    -0,
    0,
    2,
    -4,
    Infinity,
  ]);
  expect(conditionOf(() => generic.floorToExact(NaN))).toBe("bad-range-argument");
});

test("a recnum with a zero imaginary part is accepted as a real", () => {
  expect([
    generic.floor(read("2.5+0.i")),
    modulo(read("7.-0.i"), 2n),
    generic.abs(read("-2.+0.i")),
  ]).toEqual([2, 1, 2]);
});

test("the parts of a flonum are flonums", () => {
  expect([numerator(-0.75), denominator(-0.75), denominator(0n), numerator(ratio(6, 4))]).toEqual([
    -3,
    4,
    1n,
    3n,
  ]);
});

test("the simplest rational of an unbounded interval", () => {
  expect([
    rationalize(3n, Infinity),
    rationalize(Infinity, 3n),
    rationalize(Infinity, Infinity),
    rationalize(1n, NaN),
  ]).toEqual([0, Infinity, NaN, NaN]);
  expect([
    simplestRational(2.5, Infinity),
    simplestRational(-Infinity, -2.5),
    simplestRational(-Infinity, Infinity),
  ]).toEqual([3, -3, 0]);
  expect([simplestExactRational(-1, Infinity), rationalizeToExact(0.3, ratio(1, 10))]).toEqual([
    0n,
    ratio(1, 3),
  ]);
  expect(conditionOf(() => rationalizeToExact(Infinity, 1n))).toBe("bad-range-argument");
});
