import {
  DivideByZeroError,
  exactToInexact,
  makeRectangular,
  ratio,
  WrongTypeArgumentError,
} from "@numtower/core";
import { expect, test } from "vitest";
import { conditionOf, errorOf } from "../../../tools/testing/src/index.js";

test("an error says where it arose and what was expected", () => {
  const error = errorOf(() => makeRectangular(1n, "2"));
  expect(error).toBeInstanceOf(WrongTypeArgumentError);
  expect(error).toBeInstanceOf(TypeError);
  expect({ ...error }).toEqual({
    condition: "wrong-type-argument",
    procedure: "makeRectangular",
    argument: "2",
    position: 2,
  });
  expect(error.message).toBe('makeRectangular: argument 2: expected a real number, got "2"');
  expect(errorOf(() => ratio(1, 0))).toBeInstanceOf(DivideByZeroError);
  expect(errorOf(() => ratio(1, 0))).toBeInstanceOf(RangeError);
});

test("huge values are abbreviated", () => {
  expect(errorOf(() => exactToInexact(-(2n ** 100_000n))).message).toMatch(/got -<100001 bits>$/);
  expect(errorOf(() => exactToInexact("x".repeat(1e6))).message.length).toBeLessThan(120);
});

test("describing a value runs none of its code", () => {
  const hostile = { toString: () => expect.unreachable() };
  for (const value of [hostile, Object.create(null), Symbol("s")]) {
    expect(conditionOf(() => exactToInexact(value))).toBe("wrong-type-argument");
  }
});
