import {
  bigintGcd,
  bitLength,
  fromWord,
  integerRoot,
  productSum64,
  roundedQuotient,
  roundedWordQuotient,
  toWord,
} from "@numtower/core/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  forAll,
  integer,
  integerOfBits,
  plainGcd,
  positiveInteger,
  ROUNDING_MODES,
} from "../../../tools/testing/src/index.js";

describe("gcd agrees with Euclid", () => {
  test("on both sides of each threshold", () => {
    forAll(
      [integer, integer, positiveInteger],
      (a, b, common) => {
        expect(bigintGcd(a, b)).toBe(plainGcd(a, b));
        expect(bigintGcd(a * common, b * common)).toBe(plainGcd(a * common, b * common));
      },
      2000,
    );
  });

  test("for any pattern of quotients", () => {
    const quotients = fc.array(fc.oneof(fc.constant(1n), fc.bigInt(1n, 9n), positiveInteger), {
      maxLength: 300,
      size: "max",
    });
    forAll(
      [quotients, positiveInteger],
      (terms, common) => {
        const [a, b] = terms.reduce(([u, v], q) => [q * u + v, u], [common, 0n]);
        expect(bigintGcd(a, b)).toBe(common);
      },
      200,
    );
  });

  test("at each length that limbs take, and just beyond", () => {
    const seams = fc.constantFrom(64, 81, 108, 400, 4995, 5000, 5162);
    const near = fc.tuple(seams, fc.integer({ min: -2, max: 2 })).map(([bits, gap]) => bits + gap);
    const lengths = fc.oneof(near, fc.integer({ min: 65, max: 1200 }));
    // Runs of ones and of zeros give the largest limbs and carries.
    const ofLength = (bits) =>
      fc.oneof(
        integerOfBits(bits),
        fc
          .tuple(fc.bigInt(0n, BigInt(bits - 2)), fc.bigInt(1n, 999n))
          .map(([hole, less]) => 2n ** BigInt(bits) - 2n ** hole - less),
      );
    const pairs = lengths.chain((bits) => fc.tuple(ofLength(bits), ofLength(bits)));
    forAll(
      [pairs, fc.constantFrom(1n, 1n, 2n ** 27n, 2n ** 54n - 1n, 3n ** 100n)],
      ([a, b], common) => expect(bigintGcd(a * common, b * common)).toBe(plainGcd(a, b) * common),
      500,
    );
  });

  test("for quotients that only just fit a step on limbs", () => {
    const quotient = fc.oneof(fc.bigInt(1n, 3n), fc.bigInt(2n ** 22n, 2n ** 25n));
    const last = fc.bigInt(2n ** 24n, 2n ** 28n);
    forAll(
      [last, fc.array(quotient, { maxLength: 120, size: "max" }), positiveInteger],
      (largest, terms, common) => {
        const [a, b] = [largest, ...terms].reduce(([u, v], q) => [q * u + v, u], [common, 0n]);
        expect(bigintGcd(a, b)).toBe(common);
      },
      300,
    );
  });

  test("around the half-gcd's threshold", () => {
    const long = fc.constantFrom(300, 19_000, 39_990, 40_010).chain(integerOfBits);
    forAll(
      [long, long, fc.constantFrom(8, 3000, 21_000).chain(integerOfBits)],
      (a, b, common) => {
        expect(bigintGcd(a * common, b * common)).toBe(plainGcd(a, b) * common);
      },
      12,
    );
  });

  test("for huge operands with a known answer", () => {
    const fibonacci = (n) => {
      if (n === 0) return [0n, 1n];
      const [a, b] = fibonacci(n >> 1);
      const [even, odd] = [a * (2n * b - a), a * a + b * b];
      return n % 2 ? [odd, even + odd] : [even, odd];
    };
    expect(bigintGcd(...fibonacci(400_000))).toBe(1n);
    expect(bigintGcd(fibonacci(400_000)[0], fibonacci(390_000)[0])).toBe(fibonacci(10_000)[0]);
    expect(bigintGcd(2n ** 300_000n - 1n, 2n ** 210_000n - 1n)).toBe(2n ** 30_000n - 1n);
    expect(bigintGcd(6n ** 100_000n, 10n ** 80_000n)).toBe(2n ** 80_000n);
  });
});

test("words convert as BigInt and Number do", () => {
  const word = fc.bigInt(-(2n ** 52n), 2n ** 52n);
  forAll([word], (n) => expect([toWord(n), fromWord(Number(n))]).toEqual([Number(n), n]));
  const [short, long] = [fc.bigInt(-(2n ** 24n), 2n ** 24n), fc.bigInt(-(2n ** 37n), 2n ** 37n)];
  forAll([short, long, short, long], (p, q, r, s) =>
    expect(productSum64(...[p, q, r, s].map(Number))).toBe(p * q + r * s),
  );
});

test("bitLength counts the binary digits", () => {
  forAll([positiveInteger, fc.bigInt(0n, 5000n), fc.bigInt(-1n, 0n)], (n, shift, offset) => {
    const value = (n << shift) + offset;
    expect(bitLength(-value)).toBe(value ? value.toString(2).length : 0);
  });
});

test("integerRoot steps up exactly at a perfect power", () => {
  forAll(
    [positiveInteger, fc.oneof(fc.constant(2), fc.integer({ min: 3, max: 70 }))],
    (root, degree) => {
      const power = root ** BigInt(degree);
      expect([-1n, 0n, 1n].map((offset) => integerRoot(power + offset, degree))).toEqual([
        root - 1n,
        root,
        root,
      ]);
    },
  );
});

test("each rounding mode rounds as Intl's does", () => {
  for (const roundingMode of ROUNDING_MODES) {
    const { format } = new Intl.NumberFormat("en", { roundingMode, maximumFractionDigits: 0 });
    for (let n = -12; n <= 12; n++) {
      for (const d of [4, -4])
        expect(roundedQuotient(BigInt(n), BigInt(d), roundingMode)).toBe(BigInt(format(n / d)));
    }
  }
});

test("words round as bigints do", () => {
  const word = integer.filter((n) => n >= -(2n ** 52n) && n <= 2n ** 52n);
  const divisor = fc.oneof(
    fc.bigInt(1n, 4n),
    word.filter((d) => d > 0n),
  );
  forAll([word, divisor], (n, d) => {
    expect(ROUNDING_MODES.map((mode) => roundedWordQuotient(Number(n), Number(d), mode))).toEqual(
      ROUNDING_MODES.map((mode) => Number(roundedQuotient(n, d, mode))),
    );
  });
});
