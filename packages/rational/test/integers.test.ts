import * as rational from "@numtower/rational";
import {
  arithmeticShift,
  bitCount,
  bitwiseAnd,
  bitwiseIor,
  bitwiseNot,
  bitwiseXor,
  exactIntegerSqrt,
  expt,
  gcd,
  integerLength,
  lcm,
  modexp,
  modulo,
  ratio,
} from "@numtower/rational";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  conditionOf,
  exactRational,
  forAll,
  integer,
  nonZeroInteger,
  positiveInteger,
} from "../../../tools/testing/src/index.js";

test("each integer division equals rounding the fraction", () => {
  forAll([integer, nonZeroInteger], (n, d) => {
    const x = ratio(n, d);
    expect(rational.integerFloor(n, d)).toBe(rational.floor(x));
    expect(rational.integerCeiling(n, d)).toBe(rational.ceiling(x));
    expect(rational.integerRound(n, d)).toBe(rational.round(x));
    expect(rational.quotient(n, d)).toBe(rational.truncate(x));
    expect(modulo(n, d)).toBe(n - d * rational.floor(x));
    expect(rational.remainder(n, d)).toBe(n - d * rational.truncate(x));
  });
  expect(() => modulo(1n, 2)).toThrow(/write 2n/);
});

test("gcd times lcm is the size of the product", () => {
  forAll([integer, integer], (a, b) => expect(gcd(a, b) * lcm(a, b)).toBe(rational.abs(a * b)));
  expect([gcd(), lcm(), gcd(-4n), gcd(12n, 18n, 8n), lcm(0n, 0n)]).toEqual([0n, 1n, 4n, 2n, 0n]);
});

test("expt is repeated multiplication", () => {
  forAll([exactRational.filter((x) => x !== 0n), fc.nat(9)], (x, count) => {
    const power = rational.multiply(...Array(count).fill(x));
    expect([expt(x, BigInt(count)), expt(x, BigInt(-count))]).toStrictEqual([
      power,
      rational.divide(power),
    ]);
  });
});

test("only 0, 1 and -1 have powers of any size", () => {
  const huge = 10n ** 30n;
  expect([
    expt(0n, huge),
    expt(1n, -huge),
    expt(-1n, huge),
    expt(-1n, huge + 1n),
    expt(0n, 0n),
  ]).toEqual([0n, 1n, 1n, -1n, 1n]);
  expect(conditionOf(() => expt(ratio(1, 2), huge))).toBe("implementation-restriction");
  expect(conditionOf(() => expt(0n, -1n))).toBe("divide-by-zero");
});

test("exactIntegerSqrt leaves less than the next square needs", () => {
  forAll([positiveInteger], (n) => {
    const [root, rest] = exactIntegerSqrt(n);
    expect([root * root + rest, rest >= 0n && rest <= 2n * root]).toEqual([n, true]);
  });
  expect(conditionOf(() => exactIntegerSqrt(-1n))).toBe("bad-range-argument");
});

test("modexp is the power's residue", () => {
  forAll([integer, fc.bigInt(0n, 40n), positiveInteger], (base, power, modulus) => {
    expect(modexp(base, power, modulus)).toBe(modulo(base ** power, modulus));
  });
  expect(conditionOf(() => modexp(2n, -1n, 5n))).toBe("bad-range-argument");
  expect(conditionOf(() => modexp(2n, 1n, 0n))).toBe("divide-by-zero");
});

test("bit operations treat integers as two's complement", () => {
  forAll([integer, integer, fc.bigInt(-500n, 500n)], (a, b, count) => {
    expect(bitwiseAnd(a, b) + bitwiseIor(a, b)).toBe(a + b);
    expect(bitwiseXor(a, b, b)).toBe(a);
    expect(arithmeticShift(a, count)).toBe(rational.floor(rational.multiply(a, expt(2n, count))));
    const digits = (a < 0n ? bitwiseNot(a) : a).toString(2).replace(/^0/, "");
    expect([integerLength(a), bitCount(a)]).toEqual(
      [digits.length, digits.replaceAll("0", "").length].map(BigInt),
    );
  });
  expect([
    bitwiseAnd(),
    arithmeticShift(-5n, -(10n ** 30n)),
    arithmeticShift(0n, 10n ** 30n),
  ]).toEqual([-1n, -1n, 0n]);
  expect(conditionOf(() => arithmeticShift(1n, 2n ** 28n + 1n))).toBe("implementation-restriction");
});
