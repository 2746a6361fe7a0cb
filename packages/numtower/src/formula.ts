/**
 * Arithmetic written as arithmetic: in a template, from text, or compiled from a stranger's text.
 *
 * @module numtower/formula
 */
export {
  type CompiledFormula,
  type CompileOptions,
  compile,
  compilePrecise,
  evaluate,
  type FormulaError,
  FormulaSyntaxError,
  formula,
  isFormulaError,
} from "@numtower/formula";
