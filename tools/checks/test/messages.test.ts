// What a user of one package, who knows no Scheme, is told about a mistake.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as tower from "numtower";
import { describe, expect, test } from "vitest";
import { errorOf } from "../../testing/src/index.js";
import { packagesOf } from "../src/workspace.js";

const { makeRectangular, ratio } = tower;
const third = ratio(1, 3);
const complex = makeRectangular(1n, 2n);
const VALUES = [2n, 19.99, third, ratio(10n ** 400n, 3n), complex, structuredClone(third), "2"];

const packages = await Promise.all(
  packagesOf().map(async ({ name, folder }) => ({
    name,
    exported: await import(pathToFileURL(join(folder, "dist/index.js")).href),
  })),
);

/** What the functions say to each pair of values, less their own names. */
function messagesOf(exported) {
  const functions = Object.entries(exported).filter(
    ([name, value]) => typeof value === "function" && !/Error$|^set|^with/.test(name),
  );
  const calls = VALUES.flatMap((x) => [[x], ...VALUES.map((y) => [x, y])]);
  const messages = new Set();
  for (const [, f] of functions) {
    for (const call of calls) {
      try {
        f(...call);
      } catch (error) {
        messages.add(error.message.replace(/^\S+: /, ""));
      }
    }
  }
  return [...messages];
}

/** Whether the package has a function, or the message names another that has it. */
function isInReach(advised, exported, message) {
  const isNamed = ({ name }) => name !== "numtower" && message.includes(name);
  return advised in exported || packages.some((one) => isNamed(one) && advised in one.exported);
}

// Like `Math`, that package checks nothing.
describe.each(packages.filter(({ name }) => name !== "@numtower/math"))("$name", ({ exported }) => {
  const messages = messagesOf(exported);

  test("advises no function out of reach without naming its package", () => {
    expect(messages).not.toEqual([]);
    const isAdvice = (word) => /[A-Z]|^ratio$/.test(word) && word in tower;
    const astray = messages.filter((message) =>
      message.match(/\w+/g).some((word) => isAdvice(word) && !isInReach(word, exported, message)),
    );
    expect(astray).toEqual([]);
  });

  test("uses none of Scheme's words for the kinds of number", () => {
    expect(messages.filter((message) => /flonum|ratnum|recnum/i.test(message))).toEqual([]);
  });
});

test.each([
  [third, "@numtower/rational"],
  [complex, "@numtower/generic"],
])("+ on %s names a package whose add takes it", (z, name) => {
  expect(errorOf(() => z + z).message).toContain(name);
  const { add, equal } = packages.find((one) => one.name === name).exported;
  expect(equal(add(z, 0n), z)).toBe(true);
});

test.each([
  [() => tower.formatFixed(19.99, 2), /got the JavaScript number 19\.99$/],
  [() => tower.randomInteger(1, 7n), /expected a JavaScript number .*not a bigint.*write 1n/],
  [() => tower.randomNormal(10n ** 400n, 1), /within the range of JavaScript numbers/],
  [() => tower.makeRandomState(2 ** 60), /a safe integer/],
  [() => tower.fixnums(32, { checked: true }).add(1, 2), /expected a bigint/],
])("a message tells what was expected from what was given: %s", (call, pattern) => {
  expect(errorOf(call).message).toMatch(pattern);
});
