// Whatever points the operands' enclosures hold, the result's enclosure holds the value at those points.
import fc from "fast-check";
import { precise, ratio, rational } from "numtower";
import { expect, test } from "vitest";
import { conditionOf, forAll, ROUNDING_MODES } from "../../../tools/testing/src/index.js";
import { Meter, NO_BUDGET } from "../src/budget/meter.js";
import * as intervals from "../src/reals/enclosure.js";
import { FinalRounding } from "../src/reals/final-rounding.js";
import { kernels, PI } from "../src/reals/kernels.js";

const { abs, add, divide, expt, lessOrEqual, max, min, multiply, negate, subtract } = rational;
const meter = new Meter(NO_BUDGET);

const endsOf = ({ low, high, exponent }) =>
  [low, high].map((end) => multiply(end, expt(2n, BigInt(exponent))));

function holds(enclosure, least, most = least) {
  const [low, high] = endsOf(enclosure);
  const bound = enclosure.order === -Infinity ? 0n : expt(2n, BigInt(enclosure.order));
  return lessOrEqual(negate(bound), low, least, most, high, bound);
}

const precision = fc.constantFrom(64, 96, 97, 450);
const scale = fc
  .constantFrom(-300, -100, -64, -8, -2, -1, 0, 0, 1, 3)
  .map((k) => expt(2n, BigInt(k)));
const fraction = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: 1, max: 999 }));
const offset = fc.tuple(fraction, scale).map(([[n, d], unit]) => multiply(ratio(n, d), unit));
const point = fc
  .tuple(fc.constantFrom(0n, 0n, 1n, -1n), offset)
  .map(([near, gap]) => add(near, gap));

/** Two ends, and a point that is one of them or lies between. */
const span = fc
  .tuple(point, fc.option(offset, { nil: 0n }), fc.constantFrom(0n, 1n, ratio(1, 3)))
  .map(([from, width, share]) => ({
    ends: [from, add(from, abs(width))],
    inside: add(from, multiply(abs(width), share)),
  }));

function enclosureOf({ ends: [from, to] }, bits) {
  const unit = expt(2n, -900n);
  return intervals.between(
    rational.floor(divide(from, unit)),
    rational.ceiling(divide(to, unit)),
    -900,
    bits,
  );
}

test("an exact number is enclosed", () => {
  const long = fc.bigInt(-3n, 3n).map((n) => 2n ** 96n + n);
  forAll([fc.oneof(point, long), precision], (x, bits) => {
    expect(holds(intervals.enclose(x, bits), x)).toBe(true);
  });
});

test.each(
  Object.entries({
    ...{ sum: add, difference: subtract, product: multiply, quotient: divide },
    ...{ maximum: max, minimum: min, negation: (x) => negate(x), magnitude: (x) => abs(x) },
  }),
)("%s", (name, exact) => {
  const check = (x, y, bits) => {
    const divisor = enclosureOf(y, bits);
    const result = intervals[name](enclosureOf(x, bits), divisor, bits);
    if (name === "quotient" && holds(divisor, 0n)) expect(result).toBeUndefined();
    else expect(holds(result, exact(x.inside, y.inside))).toBe(true);
  };
  forAll([span, span, precision], check, 1000);
});

test("power", () => {
  forAll([span, fc.bigInt(1n, 20n), precision], (x, count, bits) => {
    expect(holds(intervals.power(enclosureOf(x, bits), count, bits), expt(x.inside, count))).toBe(
      true,
    );
  });
});

/** `precise` rounds by its own means, and is compared with MPFR. */
function bounds(name, x, bits) {
  const member = (rounding) => precise({ bits: bits + 40, rounding })[name === "ln" ? "log" : name];
  return [member("floor")(x), member("ceil")(x)];
}

test.each(Object.keys(kernels()))("%s, of an enclosure and of an exact number", (name) => {
  const { rule, domain } = kernels()[name];
  const isInDomain = (x) =>
    [domain?.least, x, domain?.most]
      .filter((edge) => edge !== undefined)
      .every(
        (edge, k, all) => k === 0 || rational.compare(all[k - 1], edge) < (domain.isOpen ? 0 : 1),
      );
  let enclosed = 0;
  const check = (x, bits) => {
    const operand = enclosureOf(x, bits);
    const result = rule([operand], bits, meter);
    expect(result !== undefined).toBe(endsOf(operand).every(isInDomain));
    if (!isInDomain(x.inside)) return;
    const [least, most] = bounds(name, x.inside, bits);
    expect(holds(rule([x.inside], bits, meter), least, most)).toBe(true);
    if (result) expect(++enclosed && holds(result, least, most)).toBe(true);
  };
  forAll([span, precision], check, 200);
  expect(enclosed).toBeGreaterThan(20);
});

test("pi", () => {
  for (const bits of [64, 450, 5000])
    expect(holds(PI([], bits, meter), ...bounds("pi", 0n, bits))).toBe(true);
});

test("at the ends of the range, a value is kept, is in doubt, or is sure to be too large", () => {
  const RANGE = 2 ** 31;
  const ends = (low, high, exponent) => {
    const enclosure = intervals.between(low, high, exponent, 64);
    return enclosure && [enclosure.low, enclosure.high];
  };
  expect(ends(1n, 1n, -RANGE)).toEqual([1n, 1n]);
  expect(ends(1n, 1n, -RANGE - 1)).toEqual([0n, 1n]);
  expect(ends(-1n, -1n, -3 * RANGE)).toEqual([-1n, 0n]);
  expect(ends(1n, 1n, RANGE - 1)).toEqual([1n, 1n]);
  expect([ends(1n, 2n, RANGE - 1), ends(-1n, 1n, RANGE), ends(0n, 1n, RANGE)]).toEqual(
    Array(3).fill(),
  );
  for (const n of [1n, -1n])
    expect(conditionOf(() => ends(n, n, RANGE))).toBe("implementation-restriction");
});

test("where the fast rounding answers, it is that of both ends", () => {
  const measure = fc.constantFrom(
    { digits: 1 },
    { digits: 3 },
    { places: 0 },
    { places: 2 },
    { places: -1 },
    { bits: 4 },
  );
  // On a step, on a tie, at a power of ten and at the sizes where the fast path ends, and just beside each.
  const near = fc
    .tuple(
      fc.constantFrom(
        1n,
        10n,
        1000n,
        8n,
        ratio(5, 2),
        ratio(1, 8),
        ratio(1999, 200),
        ratio(1, 100),
      ),
      fc.constantFrom(1n, -1n, 2n ** 253n, expt(2n, -255n)),
    )
    .map(([x, unit]) => multiply(x, unit));
  const gap = fc.oneof(fc.constant(0n), offset);
  let answered = 0;
  const check = (options, rounding, x, before, width) => {
    const from = multiply(x, add(1n, before));
    const enclosure = enclosureOf({ ends: [from, add(from, abs(multiply(x, width)))] }, 96);
    const fast = new FinalRounding({ ...options, rounding }).betweenSteps(enclosure, meter);
    if (fast === undefined) return;
    answered++;
    for (const end of endsOf(enclosure))
      expect(fast).toEqual(precise({ ...options, rounding }).round(end));
  };
  forAll([measure, fc.constantFrom(...ROUNDING_MODES), near, gap, gap], check, 3000);
  expect(answered).toBeGreaterThan(300);
});
