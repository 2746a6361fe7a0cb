// Each stream against a plain reading of its definition in docs/streams.md.
import { exp, log } from "@numtower/math";
import {
  exportRandomState,
  makeRandomState,
  random,
  randomChoice,
  randomExponential,
  randomInteger,
  randomNormal,
  randomSample,
  ratio,
  shuffled,
  weightedSampler,
} from "@numtower/random";
import fc from "fast-check";
import { divide, floor, inexactToExact, max, multiply } from "numtower";
import { describe, expect, test } from "vitest";
import { forAll, integer, positiveInteger } from "../../../tools/testing/src/index.js";
import { ALGORITHMS, integral, scripted, wordFrom } from "./sources.js";

const WORD = 2n ** 32n;

function below(size, state) {
  if (size > WORD) return random(size, state);
  for (;;) {
    const product = wordFrom(state) * size;
    if (product % WORD >= WORD % size) return product / WORD;
  }
}

function shuffle(items, count, state) {
  const copy = [...items];
  for (let i = 0; i < count; i++) {
    const j = i + Number(below(BigInt(copy.length - i), state));
    [copy[i], copy[j]] = [copy[j], copy[i]];
  }
  return copy.slice(0, count);
}

function raffle(weights) {
  const exact = weights.map((weight) => inexactToExact(weight));
  const parts = exact.map((weight) => divide(weight, max(...exact)));
  const total = parts.reduce((sum, part) => sum + floor(multiply(part, WORD)), 0n);
  const scale = (8n * BigInt(parts.length) * WORD + total - 1n) / total;
  const numbers = parts.map((part) => multiply(part, scale));
  const whole = numbers.flatMap((number, i) => Array(Number(floor(number))).fill(i));
  return (state) => {
    for (;;) {
      const ticket = Number(below(BigInt(parts.length + whole.length), state));
      if (ticket >= parts.length) return whole[ticket - parts.length];
      let gap = 0n;
      for (let place = WORD; gap === 0n; place *= WORD)
        gap = wordFrom(state) - (floor(multiply(numbers[ticket], place)) % WORD);
      if (gap < 0n) return ticket;
    }
  };
}

function ziggurat({ r, v, f, g }, excess) {
  const x = [v / f(r), r];
  const y = [0, f(r)];
  for (let i = 1; i < 256; i++) {
    y[i + 1] = y[i] + v / x[i];
    x[i + 1] = g(y[i + 1]);
  }
  const top = y[256];
  [x[256], y[256]] = [0, 1];
  const draw = (state) => {
    for (;;) {
      const bits = BigInt.asIntN(64, wordFrom(state) * WORD + wordFrom(state));
      const i = Number(bits & 255n);
      const z = ((Number(bits >> 11n) + 0.5) / 2 ** 52) * x[i];
      if (Math.abs(z) < x[i + 1]) return z;
      if (i === 0) return Math.sign(z) * (r + excess(state));
      if (y[i] + random(1, state) * (y[i + 1] - y[i]) < f(Math.abs(z))) return z;
    }
  };
  return { draw, top, area: v, trueArea: r * f(r) + integral(f, r, r + 40) };
}

const standardExponential = (state) => Math.abs(exponential.draw(state));
const exponential = ziggurat(
  { r: 7.69711747013105, v: 0.003949659822581557, f: (x) => exp(-x), g: (y) => -log(y) },
  standardExponential,
);
const normal = ziggurat(
  {
    r: 3.654152885361009,
    v: 0.004928673233974655,
    f: (x) => exp(-(x * x) / 2),
    g: (y) => Math.sqrt(-2 * log(y)),
  },
  (state) => {
    for (;;) {
      const t = standardExponential(state) / 3.654152885361009;
      if (t * t < 2 * standardExponential(state)) return t;
    }
  },
);

test.each([normal, exponential])(
  "a ziggurat's constants make its layers fit (%#)",
  ({ top, area, trueArea }) => {
    expect(Math.abs(top - 1)).toBeLessThan(1e-13);
    expect(Math.abs(area - trueArea)).toBeLessThan(1e-14);
  },
);

describe.each(ALGORITHMS)("%s", (algorithm) => {
  /** Both give the same draws, and take the same words for them. */
  function expectSameStream(ours, plain, length, seed = 1n) {
    const [first, second] = [ours, plain].map((draw) => {
      const state = makeRandomState(seed, { algorithm });
      return [Array.from({ length }, () => draw(state)), exportRandomState(state)];
    });
    expect(first).toEqual(second);
  }

  const sizes = fc.oneof(
    fc.bigInt(1n, 300n),
    fc.tuple(fc.bigInt(2n, 66n), fc.bigInt(-2n, 2n)).map(([bits, gap]) => 2n ** bits + gap),
    fc.bigInt(1n, 2n ** 33n),
    positiveInteger,
  );

  test("integers of either type", () => {
    const safe = 2n ** 53n - 1n;
    const lows = fc.oneof(
      fc.bigInt(-300n, 300n),
      fc.constantFrom(-safe, -(2n ** 31n)),
      fc.bigInt(-safe, safe),
    );
    forAll([lows, sizes, integer], (low, size, seed) => {
      const plain = (state) => low + below(size, state);
      expectSameStream((state) => randomInteger(low, low + size, state), plain, 8, seed);
      if (low + size > safe) return;
      expectSameStream(
        (state) => randomInteger(Number(low), Number(low + size), state),
        (state) => Number(plain(state)),
        8,
        seed,
      );
    });
  });

  test("fractions", () => {
    forAll(
      [positiveInteger, sizes],
      (n, d) => {
        const modulus = ratio(n, d);
        if (typeof modulus === "bigint") return;
        expectSameStream(
          (state) => random(modulus, state),
          (state) => multiply(inexactToExact(random(1, state)), modulus),
          4,
          n,
        );
      },
      200,
    );
  });

  test("normal and exponential draws", () => {
    expectSameStream(
      (state) => randomNormal(3, 0.7, state),
      (state) => 3 + 0.7 * normal.draw(state),
      30_000,
    );
    expectSameStream(
      (state) => randomExponential(0.7, state),
      (state) => standardExponential(state) / 0.7,
      30_000,
    );
  });

  test("choices, samples and shuffles", () => {
    forAll(
      [fc.integer({ min: 1, max: 600 }), fc.nat(24), integer],
      (length, most, seed) => {
        const items = Array.from({ length }, (_, i) => `item ${i}`);
        const count = Math.min(most, length);
        expectSameStream(
          (state) => [
            randomChoice(items, state),
            randomSample(items, count, state),
            shuffled(items, state),
          ],
          (state) => [
            shuffle(items, 1, state)[0],
            shuffle(items, count, state),
            shuffle(items, length, state),
          ],
          2,
          seed,
        );
      },
      60,
    );
  });

  test("weighted choices", () => {
    const weight = fc.oneof(
      fc.bigInt(0n, 9n),
      fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
      fc.tuple(fc.nat(99), fc.integer({ min: 1, max: 99 })).map(([n, d]) => ratio(n, d)),
    );
    forAll(
      [fc.array(weight, { maxLength: 8 }), integer],
      (others, seed) => {
        const weights = [...others, 0.3];
        expectSameStream(weightedSampler([...weights.keys()], weights), raffle(weights), 50, seed);
      },
      60,
    );
  });

  test("a safe integer is the same seed as its bigint", () => {
    const seams = fc.constantFrom(0, -0, 2 ** 31, 2 ** 32 - 1, 2 ** 32, -(2 ** 32), 2 ** 53 - 1);
    const wordsOf = (seed) => exportRandomState(makeRandomState(seed, { algorithm })).words;
    forAll([fc.oneof(seams, fc.integer(), fc.maxSafeInteger())], (seed) =>
      expect(wordsOf(seed)).toEqual(wordsOf(BigInt(seed))),
    );
  });

  test("seeds", () => {
    const [count, base] = algorithm === "xoshiro128**" ? [4, WORD] : [43, WORD - 5n];
    forAll(
      [
        fc.oneof(
          integer,
          fc.string({ unit: "binary" }),
          fc.constantFrom("\ud800", 2n ** 64n - 1n, -(2n ** 64n)),
        ),
      ],
      (seed) => {
        const words = seedWords(seed)
          .slice(0, count)
          .map((word) => Number(word % base));
        expect(exportRandomState(makeRandomState(seed, { algorithm })).words).toEqual(words);
      },
      100,
    );
  });
});

function seedWords(seed) {
  const lane = (n) => BigInt.asUintN(64, n);
  const mix = (n) => {
    const a = lane(n + 0x9e3779b97f4a7c15n);
    const b = lane((a ^ (a >> 30n)) * 0xbf58476d1ce4e5b9n);
    const c = lane((b ^ (b >> 27n)) * 0x94d049bb133111ebn);
    return c ^ (c >> 31n);
  };
  const isText = typeof seed === "string";
  const size = isText
    ? seed.split("").reduceRight((n, unit) => n * 65536n + BigInt(unit.charCodeAt(0)), 0n)
    : max(seed, -seed);
  const limbs = isText ? Math.floor(seed.length / 4) + 1 : Math.ceil(size.toString(2).length / 64);
  let [left, right] = [
    0n,
    isText ? 2n ** 63n + BigInt(seed.length) : BigInt(2 * limbs + Number(seed < 0n)),
  ];
  const words = [];
  for (let i = 0; words.length < 43; i++) {
    left ^= lane(size >> BigInt(64 * i));
    for (let round = 0; round < 4; round++) [left, right] = [right ^ mix(left), left];
    if (i >= limbs - 1) words.push(left % WORD, left / WORD, right % WORD, right / WORD);
  }
  return words;
}

test("an integer refuses just the words that would bias it", () => {
  // 2^32 mod 3 is 1, and only the word 0 has a lower half below that.
  expect(randomInteger(0, 3, scripted([0, 0xffff_ffff]))).toBe(2);
  expect(randomInteger(0, 3, scripted([0xaaaa_aaab, 0]))).toBe(2);
});

test("the ends of the widest range are drawn, and nothing beyond", () => {
  const most = Number.MAX_SAFE_INTEGER;
  const draw = (...words) => randomInteger(-most, most, scripted(words));
  expect([draw(0, 0), draw(-1, -3), draw(-1, -2, 0, 1)]).toEqual([-most, most - 1, 1 - most]);
});

test("a weight far below any flonum's precision still has its chance, and zero has none", () => {
  // There are 24 tickets for the weight 1, so 3 · 2^-131 has 9 · 2^-128 of one.
  const draw = weightedSampler(["tiny", "none", "rest"], [ratio(3n, 2n ** 131n), 0n, 1n]);
  const ticket = (index) => Math.ceil(((index + 0.5) * 2 ** 32) / 27);
  expect([
    draw(scripted([ticket(0), 0, 0, 0, 8])),
    draw(scripted([ticket(0), 0, 0, 0, 9, 1, ticket(3)])),
    draw(scripted([ticket(1), 0, 0, 0, 0, 1, ticket(3)])),
  ]).toEqual(["tiny", "rest", "rest"]);
});
