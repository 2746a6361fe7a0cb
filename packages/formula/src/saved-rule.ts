// A formula that is checked once and run on many rows. `compile` and `compilePrecise` both give one.
import { badRange, type SchemeNumber, wrongType } from "@numtower/core/internal";
import { localeOf } from "@numtower/parse/internal";
import { type Budget, type Meter, multipleOf, overBudget, STEP_WORK } from "./budget/meter.js";
import { checkScope, NO_NAMES } from "./checks/scope.js";
import { Vocabulary } from "./checks/vocabulary.js";
import { Machine } from "./machine/machine.js";
import type { Arithmetic, Value } from "./numbers/arithmetic.js";
import { prepare } from "./stages.js";
import { type DecimalMark, type Procedure, sourceOf } from "./syntax/source.js";
import type { Place } from "./syntax/tree.js";

/** A formula that has been checked, and can be run any number of times. */
export interface CompiledFormula<Result = SchemeNumber> {
  /**
   * The names that it reads from a scope, each once and in order of appearance. A constant such as `e` is
   * among them only if the option `variables` lists it.
   */
  readonly variables: readonly string[];
  /** Its value, with variables from the own properties of `scope`. It needs no `this`. */
  readonly evaluate: (scope?: object) => Result;
}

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

/** How one kind of rule computes. */
export interface Method<Result> {
  readonly arithmetic: Arithmetic;
  /** What a `budget` of 1 allows. More digits asked need more. */
  readonly unitBudget: Budget;
  readonly finish: (value: Value, meter: Meter) => Result;
}

type Unchecked = { readonly [Option in keyof CompileOptions]?: unknown };

/** A copy, so that the formula stays as it was checked. */
function functionsOf(procedure: Procedure, functions: unknown = NO_NAMES): object {
  const entries = Object.entries(checkScope(procedure, 2, functions));
  for (const [name, value] of entries) {
    if (typeof value !== "function")
      throw wrongType(procedure, 2, value, `functions.${name} to be a function`);
  }
  return Object.fromEntries(entries);
}

function timesOf(procedure: Procedure, budget: unknown = 1): number {
  const isNumeric = typeof budget === "number" || typeof budget === "bigint";
  if (isNumeric && budget > 0) return Number(budget);
  throw (isNumeric ? badRange : wrongType)(procedure, 2, budget, "a budget above 0");
}

function listOf(procedure: Procedure, variables: unknown): ReadonlySet<string> | undefined {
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

/** An error that belongs to no one step points at the start of the text. */
const WHOLE: Place = {
  kind: "name",
  name: "the result",
  path: undefined,
  start: 0,
  end: 0,
  position: 0,
};

export function savedRule<Result>(
  procedure: Procedure,
  text: unknown,
  options: Unchecked,
  { arithmetic, unitBudget, finish }: Method<Result>,
): CompiledFormula<Result> {
  if (typeof text !== "string") throw wrongType(procedure, 1, text, "a string");
  const own = functionsOf(procedure, options.functions);
  const budget = multipleOf(unitBudget, timesOf(procedure, options.budget));
  const { program, variables } = prepare({
    source: sourceOf(procedure, [text], decimalMarkOf(procedure, options.locale)),
    vocabulary: new Vocabulary(procedure, own, listOf(procedure, options.variables)),
    arithmetic,
    isScopeLater: true,
    hasRows: true,
  });
  const usual = new Machine(program, budget);
  const stepsWork = STEP_WORK * program.instructions.length;

  function evaluate(scope: object = NO_NAMES): Result {
    checkScope("evaluate", 1, scope);
    const machine = usual.available();
    const { meter } = machine;
    meter.restart();
    if (!meter.affords(stepsWork)) throw program.explain(overBudget(), WHOLE);
    meter.deduct(stepsWork);
    const value = machine.run(scope);
    try {
      return finish(value, meter);
    } catch (error) {
      throw program.explain(error, WHOLE);
    }
  }
  return Object.freeze({ variables: Object.freeze([...new Set(variables)]), evaluate });
}
