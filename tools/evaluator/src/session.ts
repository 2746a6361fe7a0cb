// The variables of both languages, from one statement to the next.
import { builtinNames, type DecimalMark } from "@numtower/formula/internal";
import { Precision } from "./digits/precision.js";
import { InfixScope } from "./infix.js";
import type { Language } from "./languages.js";
import type { Outcome } from "./outcome.js";
import { SPECIAL_FORMS } from "./scheme/forms.js";
import { globalScope } from "./scheme/globals.js";
import { evaluateScheme } from "./scheme/interpreter.js";
import type { Datum } from "./scheme/reader.js";
import type { Scope } from "./scheme/scope.js";
import type { Statement } from "./statements.js";
import { WORDS } from "./words.js";

export class Session {
  private readonly precision: Precision;
  private readonly scheme: Scope;
  private readonly infix: InfixScope;

  /** With `digits`, a real that no fraction holds is its true value, rounded once to so many. */
  constructor(
    readonly digits?: number,
    decimalMark: DecimalMark = ".",
  ) {
    this.precision = new Precision(digits);
    this.scheme = globalScope(this.precision);
    this.infix = new InfixScope(this.precision, decimalMark);
  }

  run(statement: Statement): Outcome {
    const { precision } = this;
    precision.isRounded = false;
    const found =
      "line" in statement ? this.infix.run(statement.line) : this.runScheme(statement.datum);
    const { isRounded, hasUsedFraction } = precision;
    // Where true values have met in a flonum zero, its sign and its inexactness say nothing.
    const value = isRounded && found === 0 ? 0n : precision.shown(found);
    return { value, isRounded, hasUsedFraction };
  }

  names(language: Language): string[] {
    if (language === "scheme") return [...SPECIAL_FORMS.keys(), ...this.scheme.variables.keys()];
    return [...Object.keys(this.infix.variables), ...builtinNames(), ...WORDS.keys()];
  }

  private runScheme(datum: Datum): unknown {
    const value = evaluateScheme(datum, this.scheme);
    // A word needs no parentheses.
    const word = typeof datum === "symbol" ? WORDS.get(datum.description ?? "") : undefined;
    return word && word === value ? word() : value;
  }
}
