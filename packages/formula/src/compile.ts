import { checkArity, checkOptions, type SchemeNumber } from "@numtower/core/internal";
import { DEFAULT_BUDGET } from "./budget/meter.js";
import { type CompiledFormula, compiledFormula } from "./compiled-formula.js";
import { TOWER } from "./numbers/tower.js";
import { COMPILE_OPTIONS, type CompileOptions } from "./options.js";

/**
 * Checks a formula that anyone may have typed, and does no arithmetic. Its `evaluate` computes on the
 * tower's rules, within a budget of work.
 *
 * @throws `formula-syntax` for malformed or ambiguous text, an unknown function or a name that `variables`
 * does not list, and from `evaluate` for a missing variable.
 * @throws `wrong-type-argument` for a wrong count of arguments, and from `evaluate` for a variable that
 * is no number or boolean.
 * @throws `implementation-restriction` past 100,000 characters, 100 levels or 1,000 arguments, and from
 * `evaluate` past the budget.
 * @example
 * const rule = compile("if(qty >= 10, price * (1 - 15%), price) * qty");
 * rule.variables; // => ["qty", "price"]
 * rule.evaluate({ qty: 12n, price: ratio(1999, 100) }); // => 101949/500
 * compile("2^268000000").evaluate(); // throws implementation-restriction
 */
export function compile(text: string, options?: CompileOptions): CompiledFormula {
  checkArity("compile", arguments.length, 2);
  return compiledFormula("compile", text, checkOptions("compile", 2, options, COMPILE_OPTIONS), {
    arithmetic: TOWER,
    unitBudget: DEFAULT_BUDGET,
    finish: (value) => value as SchemeNumber,
  });
}
