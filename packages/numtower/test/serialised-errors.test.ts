import { divide, exactToInexact, parseAmount, ratio, rational } from "numtower";
import { evaluate } from "numtower/formula";
import { expect, test } from "vitest";
import { errorOf } from "../../../tools/testing/src/index.js";

const throughJson = (value) => JSON.parse(JSON.stringify(value));

/** As JSON, as a clone, and as either of those of a copy of its fields, which is what Jest sends. */
function expectToTravel(error) {
  const { condition, procedure, position, message } = error;
  expect(throughJson(error)).toMatchObject({ condition, procedure, message });
  expect(JSON.stringify(error).length).toBeLessThan(2000);
  expect(structuredClone(error).message).toBe(message);
  for (const send of [throughJson, structuredClone])
    expect(send({ ...error }).position).toBe(position);
}

const cycle = { big: 1n };
cycle.self = cycle;

test.each([
  ["text", "5", "5"],
  ["a flonum", 0.5, 0.5],
  ["NaN", NaN, "the JavaScript number NaN"],
  ["a list of bigints", [1n], "an array"],
  ["a cycle", cycle, "a value of type object"],
  ["a function", () => 1, "a value of type function"],
  ["a symbol", Symbol("s"), "Symbol(s)"],
  ["a toJSON that throws", { toJSON: () => expect.unreachable() }, "a value of type object"],
  ["a long text", "x".repeat(1e6), `"${"x".repeat(40)}"...`],
])("an error serialises when its argument is %s", (_, argument, written) => {
  const error = errorOf(() => rational.negate(argument));
  expectToTravel(error);
  expect(error.argument).toBe(argument);
  expect(throughJson(error).argument).toBe(written);
});

test.each([
  [() => divide(1n, 0n), 0n, "0"],
  [() => ratio(ratio(1, 3), 1), ratio(1, 3), "1/3"],
  [() => exactToInexact(2n ** 100_000n), 2n ** 100_000n, "<100001 bits>"],
  [() => parseAmount("5k"), "5k", "5k"],
  [() => parseAmount("k".repeat(5000)), "k".repeat(5000), `"${"k".repeat(40)}"...`],
  [() => ratio(1, 2, 3), undefined, undefined],
  [() => evaluate("1/0"), "1/0", "1/0"],
])("%s throws an error that serialises", (fail, argument, written) => {
  const error = errorOf(fail);
  expectToTravel(error);
  expect(error.argument).toEqual(argument);
  expect(throughJson(error).argument).toBe(written);
});

test("so do a cause and an argument that are assigned afterwards", () => {
  const cause = errorOf(() => divide(1n, 0n));
  const error = Object.assign(
    errorOf(() => rational.negate("5")),
    { argument: 5n, cause },
  );
  expect(throughJson(error)).toMatchObject({ argument: "5", cause: { argument: "0" } });
});
