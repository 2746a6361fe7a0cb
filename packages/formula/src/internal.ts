/**
 * The stages of a formula, for this repository's calculator and playground. This is not public API.
 * The public functions are here too, so that the build has each class once.
 *
 * @module
 */

export { countText } from "@numtower/core/internal";
export { nearest } from "./advice/nearest.js";
export { suggestionsOf } from "./advice/report.js";
export { Meter, NO_BUDGET } from "./budget/meter.js";
export { Vocabulary } from "./checks/vocabulary.js";
export { compile } from "./compile.js";
export { compilePrecise } from "./compile-precise.js";
export type { CompiledFormula } from "./compiled-formula.js";
export { type FormulaError, FormulaSyntaxError, isFormulaError } from "./errors/classes.js";
export { clip } from "./errors/words.js";
export { evaluate } from "./evaluate.js";
export { type Builtin, builtin, builtinNamed, builtinNames, takes } from "./functions/table.js";
export { Machine } from "./machine/machine.js";
export type { Arithmetic, Value } from "./numbers/arithmetic.js";
export { TOWER } from "./numbers/tower.js";
export { type CompileOptions, decimalMarkOf } from "./options.js";
export { applyToReals, takesAnyReal } from "./reals/definitions.js";
export { FinalRounding } from "./reals/final-rounding.js";
export { LazyReal, type TrueReal } from "./reals/lazy-real.js";
export type { Reals } from "./reals/reals.js";
export { type Prepared, prepare } from "./stages.js";
export { parse } from "./syntax/parser.js";
export { BRACKETED, QUOTED } from "./syntax/patterns.js";
export { type DecimalMark, sourceOf } from "./syntax/source.js";
export type { Tree } from "./syntax/tree.js";
export { formula } from "./template.js";
