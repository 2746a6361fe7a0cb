import { expect, test } from "vitest";
import { complete } from "../src/prompt.js";
import { globalScope } from "../src/scope.js";

test("the last name on the line is completed from procedures, special forms and definitions", () => {
  const scope = globalScope();
  scope.define("fluid-ounce", 1n);
  expect(complete("(+ 1 (exact->", scope)).toEqual([["exact->inexact"], "exact->"]);
  expect(complete("(flu", scope)).toEqual([["fluid-let", "fluid-ounce"], "flu"]);
});
