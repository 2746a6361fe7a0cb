// The ES and CommonJS builds are two separate copies of every class.
import { createRequire } from "node:module";
import * as imported from "numtower";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../testing/src/index.js";

const required = createRequire(import.meta.url)("numtower");

const FAILURES = {
  WrongTypeArgumentError: ({ add }) => add(1n, "2"),
  BadRangeArgumentError: ({ inexactToExact }) => inexactToExact(NaN),
  DivideByZeroError: ({ divide }) => divide(1n, 0n),
  ImplementationRestrictionError: ({ expt }) => expt(3n, 10n ** 12n),
  NumberSyntaxError: ({ parseNumber }) => parseNumber("1,234"),
};
const NAMES = Object.keys(FAILURES);

test("every class of error is tried here", () => {
  const classes = Object.keys(imported).filter((name) => imported[name].prototype instanceof Error);
  expect(classes.sort()).toEqual(NAMES.toSorted());
});

describe.each(NAMES)("%s", (name) => {
  test("has the errors of either copy as instances, and no other class has", () => {
    expect(imported[name]).not.toBe(required[name]);
    for (const thrower of [imported, required]) {
      const error = errorOf(() => FAILURES[name](thrower));
      for (const copy of [imported, required])
        expect(NAMES.filter((one) => error instanceof copy[one])).toEqual([name]);
    }
  });

  test("a user's subclass has only its own instances", () => {
    class Mine extends imported[name] {}
    class Deeper extends Mine {}
    class Sibling extends required[name] {}
    const classes = [imported[name], required[name], Mine, Deeper, Sibling];
    const classesOf = (error) => classes.map((Class) => error instanceof Class);
    expect(classesOf(new Deeper("m"))).toEqual([true, true, true, true, false]);
    expect(classesOf(new Mine("m"))).toEqual([true, true, true, false, false]);
    expect(classesOf(new Sibling("m"))).toEqual([true, true, false, false, true]);
    for (const thrower of [imported, required])
      expect(classesOf(errorOf(() => FAILURES[name](thrower)))).toEqual([
        true,
        true,
        false,
        false,
        false,
      ]);
  });

  test("nothing that only resembles it is an instance", () => {
    const error = errorOf(() => FAILURES[name](required));
    const lookalikes = [
      structuredClone(error),
      Object.assign(structuredClone(error), error),
      JSON.parse(JSON.stringify(error)),
      Object.assign(new Error("m"), error, { toJSON: () => ({}) }),
      imported[name].prototype,
      error.condition,
      null,
      undefined,
    ];
    expect(lookalikes.map((value) => value instanceof imported[name])).not.toContain(true);
  });
});
