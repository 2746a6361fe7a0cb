// A formula that is checked once and run on many rows. `compile` and `compilePrecise` both give one.
import { type SchemeNumber, wrongType } from "@numtower/core/internal";
import { type Budget, type Meter, multipleOf, overBudget, STEP_WORK } from "./budget/meter.js";
import { checkScope, NO_NAMES } from "./checks/scope.js";
import { Vocabulary } from "./checks/vocabulary.js";
import { Machine } from "./machine/machine.js";
import type { Arithmetic, Value } from "./numbers/arithmetic.js";
import { decimalMarkOf, functionsOf, listOf, timesOf, type Unchecked } from "./options.js";
import { prepare } from "./stages.js";
import { type Procedure, sourceOf } from "./syntax/source.js";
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

/** How `compile` and `compilePrecise` differ. */
export interface Method<Result> {
  readonly arithmetic: Arithmetic;
  /** What a `budget` of 1 allows. More digits asked need more. */
  readonly unitBudget: Budget;
  readonly finish: (value: Value, meter: Meter) => Result;
}

/** An error that belongs to no one step points at the start of the text. */
const START: Place = { kind: "result", position: 0 };

export function compiledFormula<Result>(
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
    if (!meter.affords(stepsWork)) throw program.explain(overBudget(), START);
    meter.deduct(stepsWork);
    const value = machine.run(scope);
    try {
      return finish(value, meter);
    } catch (error) {
      throw program.explain(error, START);
    }
  }
  return Object.freeze({ variables: Object.freeze([...new Set(variables)]), evaluate });
}
