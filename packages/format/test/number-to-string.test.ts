import {
  getFlonumUnparserCutoff,
  numberToString,
  ratio,
  setFlonumUnparserCutoff,
  setWarningHandler,
  withFlonumUnparserCutoff,
} from "@numtower/format";
import fc from "fast-check";
import {
  expt,
  inexactToExact,
  isRecnum,
  lessThan,
  rational,
  roundToStep,
  stringToNumber,
} from "numtower";
import { describe, expect, test } from "vitest";
import {
  anyNumber,
  conditionOf,
  finiteFlonum,
  flonum,
  flonumBetween,
  forAll,
  inexactComplex,
  read,
} from "../../../tools/testing/src/index.js";

const exactValueOf = (text) => read(`#e${text}`);
const significantDigits = (text) => text.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "").length;

/** The worth of the digit `count` places into x. */
function unitOfDigit(x, count) {
  let exponent = BigInt(x.toExponential().split("e")[1]);
  if (lessThan(Math.abs(x), expt(10n, exponent))) exponent--;
  return expt(10n, exponent + 1n - BigInt(count));
}

test("every number reads back in every radix", () => {
  forAll(
    [anyNumber, fc.integer({ min: 2, max: 36 })],
    (z, wanted) => {
      const radix = isRecnum(z) ? 2 + (wanted % 17) : wanted;
      expect(stringToNumber(numberToString(z, radix), radix)).toStrictEqual(z);
    },
    3000,
  );
});

test("every notation and style reads back, and has a point", () => {
  const options = fc.record({
    notation: fc.constantFrom("auto", "positional", "scientific", "engineering"),
    style: fc.constantFrom("compact", "padded"),
  });
  forAll(
    [fc.oneof(flonum, inexactComplex), options],
    (z, chosen) => {
      expect(read(numberToString(z, chosen))).toStrictEqual(z);
      expect(numberToString(z, chosen)).toContain(".");
    },
    1500,
  );
});

test("no decimal with fewer digits reads back", () => {
  forAll([finiteFlonum.filter((x) => significantDigits(`${x}`) > 1)], (x) => {
    const step = unitOfDigit(x, significantDigits(numberToString(x)) - 1);
    for (const mode of ["floor", "ceil"])
      expect(Number(roundToStep(inexactToExact(x), step, mode))).not.toBe(x);
  });
});

test.each([
  ["100.", {}, "100."],
  ["-.5", {}, "-.5"],
  ["1e21", {}, "1.e21"],
  ["999999999999999900000.", {}, "999999999999999900000."],
  ["1e-6", {}, ".000001"],
  ["1.5e-7", {}, "1.5e-7"],
  ["1e21", { style: "padded" }, "1.0e21"],
  ["-0.", { style: "padded" }, "-0.0"],
  [".5+100.i", { style: "padded" }, "0.5+100.0i"],
  ["1234.5", { notation: "scientific" }, "1.2345e3"],
  [".00012", { notation: "engineering" }, "120.e-6"],
  ["1e22", { notation: "positional" }, "10000000000000000000000."],
  [".5", { radix: 2 }, "#i1/10"],
  ["-0.+inf.0i", { radix: 16n }, "#i-0+inf.0i"],
  ["1/2-i", { cutoff: ["relative", 1] }, "1/2-i"],
  ["2.675", { cutoff: ["absolute", 2] }, "2.67"],
  [".125", { cutoff: ["absolute", 2] }, ".12"],
  ["99.5", { cutoff: ["relative", 2n] }, "100."],
  ["-.001", { cutoff: ["absolute", 2] }, "-0."],
  ["500.", { cutoff: ["absolute", -3] }, "0."],
  ["9.6e-7", { cutoff: ["relative", 1] }, ".000001"],
  ["5e-324", { cutoff: ["relative", 3] }, "5.e-324"],
  [".1", { cutoff: ["absolute", 10n ** 400n] }, ".1"],
])("%s with options %#", (text, options, expected) => {
  expect(numberToString(read(text), options)).toBe(expected);
});

describe("a cutoff", () => {
  const ties = fc
    .tuple(fc.integer({ min: -99_999, max: 99_999 }), fc.nat(12))
    .map(([n, twos]) => n / 2 ** twos);
  const values = fc.oneof(finiteFlonum, flonumBetween(-22, 55), ties).filter((x) => x !== 0);
  const cutoffs = fc.oneof(
    fc.tuple(fc.constant("relative"), fc.integer({ min: 1, max: 18 })),
    fc.tuple(fc.constant("absolute"), fc.integer({ min: -5, max: 18 })),
  );

  test("keeps shortest digits that fit, and else rounds the exact value with ties to even", () => {
    forAll(
      [values, cutoffs],
      (x, cutoff) => {
        const [mode, n] = cutoff;
        const shortest = exactValueOf(`${x}`);
        const step = mode === "relative" ? unitOfDigit(x, n) : expt(10n, BigInt(-n));
        const fits = typeof rational.divide(shortest, step) === "bigint";
        const expected = fits ? shortest : roundToStep(inexactToExact(x), step, "halfEven");
        expect(exactValueOf(numberToString(x, { cutoff }))).toEqual(expected);
      },
      4000,
    );
  });

  test("is laid out alike by the engine's path and the general one", () => {
    forAll(
      [values, cutoffs],
      (x, cutoff) => {
        const padded = numberToString(x, { cutoff, style: "padded" });
        const compact = padded.replace(/\.0(?!\d)/, ".").replace(/^(-?)0(?=\.\d)/, "$1");
        expect(numberToString(x, { cutoff })).toBe(compact);
      },
      4000,
    );
  });

  test("is ambient, restored after a throw, and overridden by the option", () => {
    setFlonumUnparserCutoff(["absolute", 1]);
    expect(() => withFlonumUnparserCutoff("normal", () => numberToString("x"))).toThrow(TypeError);
    expect([
      numberToString(Math.E),
      numberToString(1.25, { cutoff: "normal" }),
      `${read("1.25+1.25i")}`,
    ]).toEqual(["2.7", "1.25", "1.25+1.25i"]);
    expect(getFlonumUnparserCutoff()).toEqual(["absolute", 1]);
    setFlonumUnparserCutoff("normal");
  });

  test("warns and acts as normal if it is invalid", () => {
    const warnings = [];
    const invalid = [
      ["relative", 0],
      ["absolute", 1.5],
      ["round", 2],
      ["relative"],
      "relative",
      null,
      5,
    ];
    setWarningHandler((message) => warnings.push(message));
    const texts = invalid.map((cutoff) =>
      withFlonumUnparserCutoff(cutoff, () => numberToString(1.25)),
    );
    setWarningHandler(undefined);
    expect(texts).toEqual(invalid.map(() => "1.25"));
    expect(warnings).toHaveLength(invalid.length);
    expect(warnings[0]).toContain('got ["relative", 0];');
  });
});

test("bad radixes and options are refused", () => {
  for (const [z, option] of [
    [1n, 1],
    [1n, 37n],
    [read("+i"), 19],
    [1, { notation: "fixed" }],
    [1, { digits: 3 }],
  ]) {
    expect(conditionOf(() => numberToString(z, option))).toBe("bad-range-argument");
  }
  for (const option of [2.5, "16", null, [], ratio(1, 2)])
    expect(conditionOf(() => numberToString(1n, option))).toBe("wrong-type-argument");
});
