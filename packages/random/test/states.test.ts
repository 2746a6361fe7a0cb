import {
  exportRandomState,
  fillRandom,
  getRandomState,
  importRandomState,
  isRandomState,
  jumpRandomState,
  makeRandomState,
  random,
  ratio,
  setRandomState,
  withRandomState,
} from "@numtower/random";
import fc from "fast-check";
import { isExact, lessOrEqual, lessThan } from "numtower";
import { expect, test } from "vitest";
import {
  conditionOf,
  errorOf,
  finiteFlonum,
  finiteReal,
  forAll,
  integer,
  read,
} from "../../../tools/testing/src/index.js";

const take = (state) => [random(1, state), random(10n ** 30n, state)];
const algorithms = fc.constantFrom("xoshiro128**", "subtract-with-borrow");

const fromAnotherCopy = (state) => ({
  [Symbol.for("numtower.kind")]: "RandomState",
  algorithm: state.algorithm,
  toJSON: () => state.toJSON(),
});

test("a draw is in range, and as exact as its modulus", () => {
  const state = makeRandomState(1n);
  forAll(
    [finiteReal.filter((x) => lessThan(0n, x))],
    (modulus) => {
      const value = random(modulus, state);
      expect([lessOrEqual(0n, value), lessThan(value, modulus), isExact(value)]).toEqual([
        true,
        true,
        isExact(modulus),
      ]);
    },
    2000,
  );
});

test("the largest draw stays below any flonum modulus", () => {
  // This state's next two words are all ones.
  const allOnes = {
    format: "numtower-random-state",
    version: 1,
    algorithm: "subtract-with-borrow",
    borrow: 0,
    words: [...Array(21).fill(0), ...Array(22).fill(0xffff)],
  };
  expect(random(1, importRandomState(allOnes))).toBe(1 - Number.EPSILON / 2);
  const moduli = fc.oneof(
    finiteFlonum.map(Math.abs).filter(Boolean),
    fc.constantFrom(
      5e-324,
      1e-323,
      2.2250738585072014e-308,
      2.225073858507202e-308,
      4.450147717014403e-308,
    ),
  );
  forAll([moduli], (modulus) =>
    expect(random(modulus, importRandomState(allOnes))).toBeLessThan(modulus),
  );
});

test("copies and exports continue the stream, and are independent of it", () => {
  forAll(
    [integer, algorithms, fc.nat(50)],
    (seed, algorithm, skipped) => {
      const state = makeRandomState(seed, { algorithm });
      fillRandom(new Float64Array(skipped), state);
      const copies = [
        makeRandomState(state),
        withRandomState(state, () => makeRandomState(false)),
        importRandomState(JSON.parse(JSON.stringify(state))),
        makeRandomState(fromAnotherCopy(state)),
      ];
      const expected = take(state);
      expect(copies.map(take)).toEqual([expected, expected, expected, expected]);
    },
    50,
  );
});

test("a state from another loaded copy jumps to the same place", () => {
  const state = makeRandomState(7n);
  expect(jumpRandomState(fromAnotherCopy(state))).toEqual(jumpRandomState(state));
});

test("true seeds unpredictably, and either kind of integer is the same seed", () => {
  expect(take(makeRandomState(true))).not.toEqual(take(makeRandomState(true)));
  expect(take(makeRandomState(-42))).toEqual(take(makeRandomState(-42n)));
  expect([makeRandomState(), {}, exportRandomState(makeRandomState())].map(isRandomState)).toEqual([
    true,
    false,
    false,
  ]);
});

test("the ambient state is drawn from, and restored after a throw", () => {
  const state = makeRandomState(3n);
  const reference = makeRandomState(state);
  setRandomState(state);
  expect(() => withRandomState(makeRandomState(4n), () => random(0n))).toThrow(RangeError);
  expect(getRandomState()).toBe(state);
  expect([take(), take(false)]).toEqual([take(reference), take(reference)]);
});

test("bad input is refused, and no state advances", () => {
  const state = makeRandomState(3n);
  setRandomState(state);
  const before = exportRandomState(state);
  for (const modulus of [0n, -1n, -(2n ** 40n), 0, -1, Infinity, NaN, ratio(-1, 2)])
    expect(conditionOf(() => random(modulus))).toBe("bad-range-argument");
  const calls = [
    () => random("6"),
    () => random(read("1+i")),
    () => random(6n, {}),
    () => random(6n, null),
    () => setRandomState(before),
    () => makeRandomState(0.5),
    () => makeRandomState(null),
    () => fillRandom([0, 0]),
    () => fillRandom(new Float32Array(2)),
    () => importRandomState(JSON.stringify(before)),
  ];
  for (const call of calls) expect(conditionOf(call)).toBe("wrong-type-argument");
  expect(conditionOf(() => makeRandomState(state, { algorithm: "subtract-with-borrow" }))).toBe(
    "bad-range-argument",
  );
  expect(exportRandomState(getRandomState())).toEqual(before);
});

test.each([
  ["xoshiro128**", { version: 2 }, /format version 1/],
  ["xoshiro128**", { algorithm: "toString" }, /the algorithm/],
  ["xoshiro128**", { words: [1, 2, 3] }, /4 words/],
  ["xoshiro128**", { words: [1, 2, 3, 2 ** 32] }, /from 0 to 4294967295/],
  ["xoshiro128**", { words: [1, 2, "3", 4] }, /an integer/],
  ["xoshiro128**", { words: [0, 0, 0, 0] }, /degenerate/],
  ["subtract-with-borrow", { borrow: undefined }, /borrow of 0 or 1/],
  ["subtract-with-borrow", { words: Array(43).fill(2 ** 32 - 5) }, /from 0 to 4294967290/],
  ["subtract-with-borrow", { words: Array(43).fill(0), borrow: 0 }, /degenerate/],
  ["subtract-with-borrow", { words: Array(43).fill(2 ** 32 - 6), borrow: 1 }, /degenerate/],
])("a damaged export of %s is refused (%#)", (algorithm, damage, message) => {
  const error = errorOf(() =>
    importRandomState({ ...exportRandomState(makeRandomState(1n, { algorithm })), ...damage }),
  );
  expect(error.condition).toBe("bad-range-argument");
  expect(error.message).toMatch(message);
});
