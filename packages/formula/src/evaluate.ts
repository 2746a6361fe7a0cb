import { checkArity, type SchemeNumber, wrongType } from "@numtower/core/internal";
import { NO_BUDGET } from "./budget/meter.js";
import { checkScope, NO_NAMES } from "./checks/scope.js";
import { Vocabulary } from "./checks/vocabulary.js";
import { Machine } from "./machine/machine.js";
import { TOWER } from "./numbers/tower.js";
import { prepare } from "./stages.js";
import { sourceOf } from "./syntax/source.js";

/**
 * The value of a formula in text that you trust. Names are looked up among the own properties of `scope`
 * first, which may be numbers, booleans, functions, and objects for dotted names. An entry that is text or
 * blank can be compared with quoted text, or given to `coalesce` and `isBlank`.
 *
 * With the members of `precise(…)` in the scope, `pi` means its `pi()`, `e` its `exp(1)`, and `^` its
 * `expt` unless the exponent is an exact integer.
 *
 * @throws `formula-syntax` for malformed text or an unknown name.
 * @throws `wrong-type-argument` unless each entry that is computed with is a number or a boolean, or a
 * function that gives one; and whatever the arithmetic throws.
 * @throws `implementation-restriction` past 100,000 characters, 100 levels or 1,000 arguments.
 * @example
 * evaluate("0.1 + 0.2"); // => 3/10
 * evaluate("price * (1 + rate)^3", { price: 1000n, rate: ratio(1, 10) }); // => 1331n
 * evaluate("sqrtt(4)"); // throws formula-syntax
 */
export function evaluate<
  Scope extends {
    readonly [Name in keyof Scope]:
      | SchemeNumber
      | ((...operands: never[]) => SchemeNumber)
      | boolean
      | object
      | string
      | null
      | undefined;
  },
>(text: string, scope?: Scope & object): SchemeNumber;
export function evaluate(text: string, scope: object = NO_NAMES): SchemeNumber {
  checkArity("evaluate", arguments.length, 2);
  if (typeof text !== "string") throw wrongType("evaluate", 1, text, "a string");
  const own = checkScope("evaluate", 2, scope);
  const { program } = prepare({
    source: sourceOf("evaluate", [text]),
    vocabulary: new Vocabulary("evaluate", own),
    arithmetic: TOWER,
    isScopeLater: false,
    hasRows: own !== NO_NAMES,
  });
  return new Machine(program, NO_BUDGET).run(own) as SchemeNumber;
}
