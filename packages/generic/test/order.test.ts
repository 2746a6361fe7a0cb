import * as generic from "@numtower/generic";
import {
  add,
  compare,
  equal,
  inexactToExact,
  isEqv,
  lessOrEqual,
  lessThan,
  max,
  min,
  multiply,
  ratio,
} from "@numtower/generic";
import { compare as compareExactly } from "@numtower/rational";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  conditionOf,
  errorOf,
  finiteFlonum,
  finiteReal,
  forAll,
  read,
  real,
} from "../../../tools/testing/src/index.js";

/** A flonum, its exact value, and exact numbers too close to it to round to anything else. */
const cluster = finiteFlonum.map((x) => {
  const exact = inexactToExact(x);
  return [
    x,
    exact,
    ...[1n, -1n].map((sign) => add(exact, ratio(sign, 3n ** 700n))),
    multiply(exact, ratio(10n ** 30n + 1n, 10n ** 30n)),
  ];
});

test("comparison is that of the exact values", () => {
  forAll(
    [fc.oneof(cluster, fc.array(finiteReal, { minLength: 2, maxLength: 4 }))],
    (values) => {
      for (const x of values) {
        for (const y of values)
          expect(compare(x, y)).toBe(compareExactly(inexactToExact(x), inexactToExact(y)));
      }
    },
    200,
  );
});

test("relations are transitive across exactness", () => {
  forAll(
    [cluster],
    (values) => {
      const triples = values.flatMap((a) => values.flatMap((b) => values.map((c) => [a, b, c])));
      for (const holds of [equal, lessThan, lessOrEqual]) {
        expect(triples.filter(([a, b, c]) => holds(a, b, c) && !holds(a, c))).toEqual([]);
      }
    },
    50,
  );
});

test("infinities lie beyond every exact number, and NaN is ordered with nothing", () => {
  const huge = ratio(10n ** 400n, 3n);
  expect(lessThan(-Infinity, generic.negate(huge), huge, Infinity)).toBe(true);
  forAll([real], (x) => {
    for (const holds of [
      equal,
      lessThan,
      lessOrEqual,
      generic.greaterThan,
      generic.greaterOrEqual,
    ]) {
      expect([holds(x, NaN), holds(NaN, x)]).toEqual([false, false]);
    }
    expect([max(x, NaN), min(NaN, x)]).toEqual([NaN, NaN]);
  });
  expect(errorOf(() => compare(1n, NaN))).toMatchObject({
    condition: "bad-range-argument",
    position: 2,
  });
});

test("every argument is checked, even after the answer is known", () => {
  expect(errorOf(() => lessThan(2n, 1n, "x"))).toMatchObject({
    condition: "wrong-type-argument",
    position: 3,
  });
  expect(conditionOf(() => lessThan(read("1+i"), 2n))).toBe("wrong-type-argument");
});

test("max and min are inexact if any operand is", () => {
  expect([max(3n, 4n), max(3.9, 4n), min(ratio(1, 2), 1n, 2), max(-0, 0), min(0, -0)]).toEqual([
    4n,
    4,
    0.5,
    0,
    -0,
  ]);
});

test("eqv? holds just when two numbers print alike", () => {
  const sample = fc.constantFrom(..."0 0. -0. 1 1. 1/2 .5 +nan.0 +i +1.i 1.+0.i 1.-0.i".split(" "));
  forAll([sample, sample], (a, b) => expect(isEqv(read(a), read(b))).toBe(a === b));
});

test.each([
  ["3", "Complex Real Rational Integer Exact ExactInteger ExactNonnegativeInteger Finite"],
  ["-1/2", "Complex Real Rational Exact Finite"],
  ["-0.", "Complex Real Rational Integer Zero Finite"],
  ["3.+0.i", "Complex Real Rational Integer Finite"],
  ["+i", "Complex Exact Finite"],
  ["-inf.0", "Complex Real Infinite"],
  ["+nan.0", "Complex Real Nan"],
  ["+nan.0+inf.0i", "Complex Infinite Nan"],
])("%s is %s", (text, expected) => {
  const names =
    "Complex Real Rational Integer Exact ExactInteger ExactNonnegativeInteger Zero Finite Infinite Nan".split(
      " ",
    );
  expect(names.filter((name) => generic[`is${name}`](read(text))).join(" ")).toBe(expected);
});
