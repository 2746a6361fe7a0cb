// The operators' shortcuts against the general path, which a recnum from another copy must take.
import {
  add,
  conjugate,
  divide,
  equal,
  isEqv,
  isExact,
  isFinite as isFiniteNumber,
  isInexact,
  isInfinite,
  isInteger,
  isNan,
  isNegative,
  isPositive,
  isRecnum,
  isZero,
  makeRectangular,
  multiply,
  negate,
  subtract,
} from "@numtower/generic";
import * as rational from "@numtower/rational";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  anyNumber,
  errorOf,
  exactRational,
  flonum,
  forAll,
  inexactComplex,
} from "../../../tools/testing/src/index.js";

const OPERATORS = [add, subtract, multiply, divide];

function foreign(z) {
  return isRecnum(z) ? { [Symbol.for("numtower.kind")]: "Recnum", real: z.real, imag: z.imag } : z;
}

test("an inexact recnum beside any number gives what the general path gives", () => {
  forAll(
    [inexactComplex, anyNumber.filter((w) => w !== 0n)],
    (z, w) => {
      for (const operator of [...OPERATORS, equal, isEqv]) {
        expect([operator(z, w), operator(w, z)]).toStrictEqual([
          operator(foreign(z), foreign(w)),
          operator(foreign(w), foreign(z)),
        ]);
      }
      for (const operator of [negate, conjugate, isZero, isNan, isFiniteNumber, isInfinite]) {
        expect(operator(z)).toStrictEqual(operator(foreign(z)));
      }
    },
    1000,
  );
});

test("a small exact part is converted as the general path does, on both sides of its limit", () => {
  const edges = [1n, 2n ** 30n - 1n, 2n ** 30n, 2n ** 31n, 2n ** 32n + 1n, 2n ** 53n + 1n];
  const part = fc.constantFrom(...edges, ...edges.map((n) => -n));
  forAll([inexactComplex, part, part], (z, x, y) => {
    for (const operate of [add, subtract, multiply, divide]) {
      for (const w of [x, makeRectangular(x, y)]) {
        expect(operate(z, w)).toStrictEqual(operate(foreign(z), w));
        expect(operate(w, z)).toStrictEqual(operate(w, foreign(z)));
      }
    }
  });
});

test("the predicates answer for a fraction as they do for another copy's", () => {
  const predicates = [
    ...[isZero, isPositive, isNegative, isInteger, isExact, isInexact],
    ...[isNan, isFiniteNumber, isInfinite],
    ...[rational.isZero, rational.isPositive, rational.isNegative, rational.isInteger],
  ];
  forAll([exactRational.filter((x) => typeof x !== "bigint")], (x) => {
    const { numerator, denominator } = x;
    const other = { [Symbol.for("numtower.kind")]: "Ratnum", numerator, denominator };
    expect(predicates.map((holds) => holds(x))).toEqual(predicates.map((holds) => holds(other)));
  });
});

test("a flonum acts on each part of an exact recnum as it does on a real", () => {
  forAll([flonum, anyNumber.filter(isRecnum)], (x, z) => {
    expect(add(x, z)).toStrictEqual(makeRectangular(add(x, z.real), z.imag));
    expect(subtract(x, z)).toStrictEqual(makeRectangular(subtract(x, z.real), negate(z.imag)));
    for (const operator of [multiply, divide]) {
      expect(operator(z, x)).toStrictEqual(
        makeRectangular(operator(z.real, x), operator(z.imag, x)),
      );
    }
  });
});

test("more operands fold from the left", () => {
  const operands = fc.array(
    anyNumber.filter((w) => w !== 0n),
    { minLength: 3, maxLength: 5 },
  );
  forAll(
    [operands],
    (all) => {
      for (const operator of OPERATORS)
        expect(operator(...all)).toStrictEqual(all.reduce((z, w) => operator(z, w)));
    },
    200,
  );
});

test("a fault is reported at its own position, and a wrong type before a zero", () => {
  expect(errorOf(() => divide(1.5, 2n, 0n))).toMatchObject({
    condition: "divide-by-zero",
    position: 3,
  });
  expect(errorOf(() => divide(0n))).toMatchObject({ condition: "divide-by-zero", position: 1 });
  expect(errorOf(() => divide(1n, 0n, "2"))).toMatchObject({
    condition: "wrong-type-argument",
    position: 3,
  });
});
