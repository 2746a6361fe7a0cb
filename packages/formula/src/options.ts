// The options of `compile` and `compilePrecise`, and their checks.
import { badRange, wrongType } from "@numtower/core/internal";
import { localeOf } from "@numtower/parse/internal";
import { checkScope, NO_NAMES } from "./checks/scope.js";
import type { DecimalMark, Procedure } from "./syntax/source.js";

/** The options of `compile`, which `compilePrecise` takes too. */
export interface CompileOptions {
  /** Functions of your own, which come before the built-in ones. Their work is not counted. */
  readonly functions?: Readonly<Record<string, (...operands: never[]) => unknown>>;
  /** How much work one evaluation may do, as a multiple of the default. `Infinity` lifts the limit. */
  readonly budget?: number;
  /**
   * The names that scopes will have, such as `"price"`, `"Unit Price"` and `"order.total"`. Any other is
   * refused when compiling. A listed `e`, `pi`, `i` or `true` is a variable, and an unlisted one is the constant.
   */
  readonly variables?: readonly string[];
  /**
   * The locale of the person who typed the text. If its decimal mark is a comma, then `1,5` is a number and
   * `;` separates arguments. It does not change how text in a scope is read.
   */
  readonly locale?: string | Intl.Locale | readonly (string | Intl.Locale)[];
}

export const COMPILE_OPTIONS = ["functions", "budget", "variables", "locale"] as const;

export type Unchecked = { readonly [Option in keyof CompileOptions]?: unknown };

/** A copy, so that the formula stays as it was checked. */
export function functionsOf(procedure: Procedure, functions: unknown = NO_NAMES): object {
  const entries = Object.entries(checkScope(procedure, 2, functions));
  for (const [name, value] of entries) {
    if (typeof value !== "function")
      throw wrongType(procedure, 2, value, `functions.${name} to be a function`);
  }
  return Object.fromEntries(entries);
}

export function timesOf(procedure: Procedure, budget: unknown = 1): number {
  const isNumeric = typeof budget === "number" || typeof budget === "bigint";
  if (isNumeric && budget > 0) return Number(budget);
  throw (isNumeric ? badRange : wrongType)(procedure, 2, budget, "a budget above 0");
}

export function listOf(procedure: Procedure, variables: unknown): ReadonlySet<string> | undefined {
  if (variables === undefined) return undefined;
  if (!Array.isArray(variables))
    throw wrongType(procedure, 2, variables, "variables to be an array of names");
  for (const name of variables)
    if (typeof name !== "string")
      throw wrongType(procedure, 2, name, "each of the variables to be a string");
  return new Set(variables);
}

export function decimalMarkOf(procedure: string, locale: unknown): DecimalMark {
  return localeOf(procedure, locale).marks.decimal === "," ? "," : ".";
}
