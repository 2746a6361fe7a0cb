// Evaluation for the calculator and the playground. It uses no API of Node or of a browser.

export { type DecimalMark, decimalMarkOf } from "@numtower/formula/internal";
export { MOST_DIGITS } from "./digits/precision.js";
export { errorLine, InputError, placeOf, UnfinishedError } from "./errors.js";
export { InfixLine } from "./infix.js";
export { type Language, languageOf } from "./languages.js";
export type { Outcome } from "./outcome.js";
export { decimalText, print, printDecimal } from "./printer.js";
export { evaluateScheme } from "./scheme/interpreter.js";
export { Scope } from "./scheme/scope.js";
export { Session } from "./session.js";
export { type Statement, Statements } from "./statements.js";
export { Request } from "./words.js";
