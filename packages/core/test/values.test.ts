import {
  isExactRational,
  isNumber,
  isRatnum,
  isRecnum,
  makeRectangular,
  ratio,
} from "@numtower/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  anyNumber,
  conditionOf,
  forAll,
  integer,
  isCanonical,
  lowestTerms,
  nonZeroInteger,
  partsOf,
  read,
  real,
} from "../../../tools/testing/src/index.js";

test("ratio gives lowest terms", () => {
  forAll([integer, nonZeroInteger], (n, d) =>
    expect(partsOf(ratio(n, d))).toEqual(lowestTerms(n, d)),
  );
});

test("a value has one representation, however it was made", () => {
  const part = fc.oneof(
    integer.filter((n) => Number.isSafeInteger(Number(n))),
    fc.maxSafeInteger().map(BigInt),
  );
  forAll([part, part.filter((d) => d !== 0n), nonZeroInteger], (n, d, factor) => {
    expect(ratio(Number(n), Number(d))).toStrictEqual(ratio(n, d));
    expect(ratio(n * factor, d * factor)).toStrictEqual(ratio(n, d));
  });
  expect(ratio(1, 2)).not.toEqual(ratio(1, 3));
  expect(ratio(-0, 5)).toBe(0n);
});

test("ratio refuses what is not a safe integer, and a zero denominator", () => {
  for (const part of [0.5, 2 ** 53, NaN, "1", undefined])
    expect(conditionOf(() => ratio(part, 1))).toBe("wrong-type-argument");
  for (const zero of [0, -0, 0n]) expect(conditionOf(() => ratio(1, zero))).toBe("divide-by-zero");
});

test("the parts cannot be assigned", () => {
  expect(Reflect.set(ratio(1, 2), "numerator", 3n)).toBe(false);
  expect(Reflect.set(makeRectangular(1, 2), "real", 3)).toBe(false);
});

test("makeRectangular gives canonical numbers", () => {
  forAll([real, real], (x, y) => expect(isCanonical(makeRectangular(x, y))).toBe(true));
  expect(makeRectangular(1.5, 0n)).toBe(1.5);
  expect(makeRectangular(1n, -0).imag).toBe(-0);
  expect(makeRectangular(ratio(1, 2), 2).real).toBe(0.5);
});

test("String and JSON give text that reads back", () => {
  forAll([anyNumber.filter((z) => typeof z === "object")], (z) => {
    expect(read(String(z))).toStrictEqual(z);
    expect(JSON.parse(JSON.stringify(z))).toBe(`${z}`);
  });
});

test("Number gives the nearest flonum, and + points to add", () => {
  expect(Number(ratio(1, 3))).toBe(1 / 3);
  expect(Number(ratio(10n ** 400n + 1n, 10n ** 400n))).toBe(1);
  expect(() => Number(makeRectangular(1, 2))).toThrow(TypeError);
  expect(() => ratio(1, 2) + ratio(1, 3)).toThrow(/add\(a, b\)/);
  expect(() => makeRectangular(1, 2) + 1).toThrow(TypeError);
});

test("look-alikes are not numbers", () => {
  for (const value of [
    { numerator: 1n, denominator: 2n },
    { real: 1, imag: 2 },
    { ...ratio(1, 2) },
    null,
    "1",
  ]) {
    expect([isNumber, isRatnum, isRecnum, isExactRational].some((test) => test(value))).toBe(false);
  }
});
