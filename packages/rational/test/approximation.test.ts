import {
  abs,
  add,
  ceiling,
  compare,
  continuedFraction,
  convergents,
  denominator,
  divide,
  exactDecimal,
  exactToInexact,
  floor,
  lessOrEqual,
  limitDenominator,
  multiply,
  numerator,
  ratio,
  rationalize,
  roundToStep,
  simplestRational,
  subtract,
} from "@numtower/rational";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  conditionOf,
  exactRational,
  finiteFlonum,
  forAll,
  ROUNDING_MODES,
  read,
} from "../../../tools/testing/src/index.js";

const modest = fc
  .tuple(fc.integer({ min: -3000, max: 3000 }), fc.integer({ min: 1, max: 300 }))
  .map(([n, d]) => ratio(n, d));
const distance = (x, y) => abs(subtract(x, y));

test("the simplest rational is the first that a search by denominator finds", () => {
  forAll([modest, modest], (x, offset) => {
    const tolerance = abs(divide(offset, 1000n));
    const [low, high] = [subtract(x, tolerance), add(x, tolerance)];
    let d = 1n;
    while (ceiling(multiply(low, d)) > floor(multiply(high, d))) d++;
    const [first, last] = [ceiling(multiply(low, d)), floor(multiply(high, d))];
    const expected = ratio(first > 0n ? first : last < 0n ? last : 0n, d);
    expect([
      simplestRational(low, high),
      simplestRational(high, low),
      rationalize(x, tolerance),
    ]).toEqual(Array(3).fill(expected));
  });
});

test("a fraction of 10,000 digits does not overflow the stack", () => {
  const x = ratio(3n ** 20_960n, 7n ** 11_833n);
  expect(rationalize(x, ratio(1n, 10n ** 25_000n))).toEqual(x);
});

test("no fraction within the limit is closer than limitDenominator's", () => {
  forAll(
    [exactRational, fc.bigInt(1n, 25n)],
    (x, limit) => {
      const best = limitDenominator(x, limit);
      expect(denominator(best) <= limit).toBe(true);
      for (let d = 1n; d <= limit; d++) {
        expect(lessOrEqual(distance(best, x), distance(roundToStep(x, ratio(1n, d)), x))).toBe(
          true,
        );
      }
    },
    200,
  );
  expect(conditionOf(() => limitDenominator(1n, 0n))).toBe("bad-range-argument");
});

test("convergents are the values of the continued fraction's beginnings", () => {
  forAll(
    [exactRational],
    (x) => {
      const terms = [...continuedFraction(x)];
      const valueUpTo = (end) =>
        terms.slice(0, end).reduceRight((rest, term) => add(term, divide(rest)));
      expect(valueUpTo(terms.length)).toEqual(x);
      expect(terms.slice(1).every((term) => term > 0n)).toBe(true);
      expect([...convergents(x)].slice(0, 6)).toEqual(
        terms.slice(0, 6).map((_, i) => valueUpTo(i + 1)),
      );
    },
    200,
  );
});

test("small fractions have the terms and convergents that another copy's have", () => {
  const part = fc.oneof(
    fc.bigInt(1n, 600n),
    fc.bigInt(2n ** 30n - 3n, 2n ** 30n + 1n),
    fc.bigInt(1n, 2n ** 30n),
  );
  forAll([part, part, fc.constantFrom(1n, -1n)], (n, d, sign) => {
    const x = ratio(sign * n, d);
    const terms = [];
    for (let [u, v] = [sign * n, d]; v !== 0n; [u, v] = [v, u - terms.at(-1) * v])
      terms.push(floor(ratio(u, v)));
    expect([...continuedFraction(x)]).toEqual(terms);
    const foreign = {
      [Symbol.for("numtower.kind")]: "Ratnum",
      numerator: numerator(x),
      denominator: denominator(x),
    };
    expect([...convergents(x)]).toEqual([...convergents(foreign)]);
  });
});

test.each([ratio(415, 93), ratio(4n * 10n ** 20n + 1n, 10n ** 20n)])(
  "the terms of %s come from a generator",
  (x) => {
    const done = { value: undefined, done: true };
    const [returned, thrown] = [continuedFraction(x), continuedFraction(x)];
    expect(returned.next()).toEqual({ value: 4n, done: false });
    expect([returned.return(), returned.next()]).toEqual([done, done]);
    expect(() => thrown.throw(new Error("stop"))).toThrow("stop");
    expect(thrown.next()).toEqual(done);
    expect(thrown[Symbol.iterator]()).toBe(thrown);
    expect([`${thrown}`, thrown.take]).toEqual(["[object Generator]", (function* () {})().take]);
  },
);

test("terms come lazily, but a bad argument is refused at once", () => {
  const [first] = continuedFraction(ratio(3n ** 50_000n, 2n ** 79_248n));
  expect(first).toBe(1n);
  expect(conditionOf(() => convergents(0.5))).toBe("wrong-type-argument");
});

test("roundToStep gives the multiples on either side, and the nearer one by default", () => {
  forAll([exactRational, exactRational.filter((x) => x !== 0n).map(abs)], (x, step) => {
    const [below, above] = [floor, ceiling].map((round) => multiply(round(divide(x, step)), step));
    expect([roundToStep(x, step, "floor"), roundToStep(x, step, "ceil")]).toEqual([below, above]);
    const side = compare(distance(below, x), distance(above, x)) || compare(x, 0n);
    expect(roundToStep(x, step)).toEqual(side < 0 ? below : above);
  });
  expect(roundToStep(ratio(41, 40), ratio(1, 20), "halfEven")).toBe(1n);
  expect(conditionOf(() => roundToStep(1n, 0n))).toBe("bad-range-argument");
  expect(conditionOf(() => roundToStep(1n, 1n, "half-up"))).toBe("bad-range-argument");
});

test("exactDecimal is the value of the printed digits", () => {
  forAll([finiteFlonum], (x) => {
    expect(exactDecimal(x)).toEqual(read(`#e${x}`));
    expect(exactToInexact(exactDecimal(x))).toBe(x + 0);
  });
  expect(conditionOf(() => exactDecimal(NaN))).toBe("bad-range-argument");
});

test("exactDecimal is the same on both sides of 15 digits", () => {
  const digits = fc
    .integer({ min: 1, max: 17 })
    .chain((length) => fc.bigInt(-(10n ** BigInt(length)), 10n ** BigInt(length)));
  forAll(
    [digits, fc.nat(18)],
    (whole, places) => {
      const x = Number(`${whole}e-${places}`);
      expect(exactDecimal(x)).toStrictEqual(read(`#e${x}`));
    },
    2000,
  );
});

test("roundToStep rounds the quotient, in every mode and at every size", () => {
  const step = exactRational.filter((x) => x !== 0n).map((x) => abs(x));
  forAll(
    [exactRational, step, fc.constantFrom(...ROUNDING_MODES)],
    (x, size, mode) => {
      // A common factor this long keeps the other call out of machine numbers.
      const long = 3n ** 99n;
      expect(roundToStep(x, size, mode)).toStrictEqual(
        divide(roundToStep(multiply(x, long), multiply(size, long), mode), long),
      );
    },
    1000,
  );
});
