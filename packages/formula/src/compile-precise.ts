import { checkArity, checkOptions, type ExactRational } from "@numtower/core/internal";
import type { PreciseOptions } from "@numtower/generic";
import { longSeriesWork } from "./budget/bigint-work.js";
import { DEFAULT_BUDGET } from "./budget/meter.js";
import { type CompiledFormula, compiledFormula } from "./compiled-formula.js";
import { COMPILE_OPTIONS, type CompileOptions } from "./options.js";
import { FinalRounding } from "./reals/final-rounding.js";
import type { TrueReal } from "./reals/lazy-real.js";
import { realArithmetic } from "./reals/real-arithmetic.js";

const PRECISE_OPTIONS = ["digits", "places", "bits", "rounding"] as const;

/** Beside the default budget, a formula may call so many functions at the digits asked. */
const CALLS_ALLOWED = 64;

/**
 * Like {@link compile}, but `evaluate` gives the true real value of the whole formula, rounded once. In
 * a scope, a `number` is the decimal that it prints as, and text is a plain decimal, a percentage,
 * `true` or `false`.
 *
 * A value that agrees with zero, a tie or another boundary to 1,000 digits beyond those asked is taken
 * to be on it. For zero, and for any boundary before the final rounding, those digits are decimal places.
 *
 * @throws what `compile` does, and what `precise` does for its options.
 * @throws `bad-range-argument` from `evaluate` outside a function's real domain, and for a variable that
 * is NaN, infinite or malformed text.
 * @throws `divide-by-zero` from `evaluate` at a pole.
 * @example
 * compilePrecise("price * qty", { places: 2 }).evaluate({ price: 1.1, qty: "3" }); // => 33/10
 * compilePrecise("(1 - cos(1e-12)) / 1e-24", { digits: 20 }).evaluate(); // => 1/2
 * compilePrecise("tan(pi/2)", { digits: 20 }).evaluate(); // throws divide-by-zero
 */
export function compilePrecise(
  text: string,
  options: PreciseOptions & CompileOptions,
): CompiledFormula<ExactRational> {
  checkArity("compilePrecise", arguments.length, 2);
  const keys = [...PRECISE_OPTIONS, ...COMPILE_OPTIONS];
  const given = checkOptions("compilePrecise", 2, options, keys);
  const { functions, budget, variables, locale, ...precision } = given;
  const rounding = new FinalRounding(precision as PreciseOptions, "compilePrecise", 2);
  const { askedBits } = rounding;
  return compiledFormula("compilePrecise", text, given, {
    arithmetic: realArithmetic(rounding),
    unitBudget: {
      work: DEFAULT_BUDGET.work + CALLS_ALLOWED * longSeriesWork(askedBits),
      bits: DEFAULT_BUDGET.bits + 2 * askedBits,
    },
    finish: (value, meter) => rounding.result(value as TrueReal, meter),
  });
}
