import { fix, fixnums } from "@numtower/primitives";
import fc from "fast-check";
import { integerDivideQuotient, integerDivideRemainder } from "numtower";
import { describe, expect, test } from "vitest";
import { conditionOf, errorOf, forAll, plainGcd } from "../../../tools/testing/src/index.js";

const UNBOUNDED = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  quotient: (a, b) => a / b,
  remainder: (a, b) => a % b,
  gcd: plainGcd,
  and: (a, b) => a & b,
  andc: (a, b) => a & ~b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  not: (a) => -a - 1n,
  increment: (a) => a + 1n,
  decrement: (a) => a - 1n,
};

const SETS = [24, 26, 31, 32, 53, 63, 64].map((width) => [`${width} bits`, width, fixnums(width)]);

describe.each([...SETS, ["fix", 26, fix]])("%s", (_, width, wrapping) => {
  const checked = fixnums(width, { checked: true });
  const half = 2n ** BigInt(width - 1);
  const fixnum = fc.oneof(
    fc.bigInt(-half, half - 1n),
    fc.constantFrom(-half, half - 1n, -1n, 1n),
    fc.bigInt(-99n, 99n),
  );
  const wrap = (n) => ((((n + half) % (2n * half)) + 2n * half) % (2n * half)) - half;

  test("has its range", () => {
    expect([wrapping.width, wrapping.smallest, wrapping.largest]).toEqual([
      width,
      -half,
      half - 1n,
    ]);
    expect([-half - 1n, -half, half - 1n, half, 1].map(wrapping.isFixnum)).toEqual([
      false,
      true,
      true,
      false,
      false,
    ]);
  });

  test("wraps just where the checked variant signals", () => {
    forAll(
      [fc.constantFrom(...Object.keys(UNBOUNDED)), fixnum, fixnum.filter(Boolean)],
      (name, a, b) => {
        const whole = UNBOUNDED[name](a, b);
        expect(wrapping[name](a, b)).toBe(wrap(whole));
        if (wrap(whole) === whole) expect(checked[name](a, b)).toBe(whole);
        else expect(conditionOf(() => checked[name](a, b))).toBe("implementation-restriction");
      },
      1000,
    );
  });

  test("shifts logically", () => {
    forAll([fixnum, fc.bigInt(0n, 70n)], (a, count) => {
      const unsigned = a < 0n ? a + 2n * half : a;
      expect([wrapping.lsh(a, count), wrapping.lsh(a, -count)]).toEqual([
        wrap(a * 2n ** count),
        wrap(unsigned / 2n ** count),
      ]);
    });
    expect([wrapping.lsh(-1n, half - 1n), wrapping.lsh(-1n, -half), checked.lsh(-1n, 3n)]).toEqual([
      0n,
      0n,
      -8n,
    ]);
    expect(conditionOf(() => checked.lsh(1n, half - 1n))).toBe("implementation-restriction");
  });

  test("compares", () => {
    forAll(
      [fixnum, fixnum],
      (a, b) => {
        const names = [
          "lessThan",
          "lessOrEqual",
          "equal",
          "greaterOrEqual",
          "greaterThan",
          "isNegative",
          "isZero",
          "isPositive",
        ];
        expect(names.map((name) => checked[name](a, b))).toEqual([
          a < b,
          a <= b,
          a === b,
          a >= b,
          a > b,
          a < 0n,
          a === 0n,
          a > 0n,
        ]);
      },
      100,
    );
  });
});

test("divide works with the selectors of integerDivide", () => {
  const both = fix.divide(-13n, 4n);
  expect([integerDivideQuotient(both), integerDivideRemainder(both)]).toEqual([-3n, -1n]);
});

test("division by zero signals, checked or not", () => {
  for (const name of ["quotient", "remainder", "divide"])
    expect(conditionOf(() => fix[name](1n, 0n))).toBe("divide-by-zero");
});

test("the checked variant refuses what is not a fixnum", () => {
  const { add } = fixnums(26, { checked: true });
  for (const value of [1, 2n ** 25n, "1", undefined]) {
    expect(errorOf(() => add(1n, value))).toMatchObject({
      condition: "wrong-type-argument",
      procedure: "fix.add",
      position: 2,
    });
  }
});

test("a width is from 24 to 64", () => {
  expect(fix.width).toBe(26);
  for (const width of [23, 65n])
    expect(conditionOf(() => fixnums(width))).toBe("bad-range-argument");
});
