import {
  type DecimalMark,
  type Language,
  print,
  printDecimal,
  Request,
  Session,
  type Statement,
  Statements,
} from "@numtower/evaluator";
import { numberToString } from "numtower";
import { HELP } from "./help.js";

const HINT = "hint: this looks like infix; use --infix, or write Scheme, as in (+ 1/3 1/6)";

/** A session that prints. A request to exit is left to its caller. */
export class Calculator {
  private readonly session: Session;
  private hasHinted = false;

  constructor(
    readonly language: Language,
    digits?: number,
    private readonly decimalMark: DecimalMark = ".",
  ) {
    this.session = new Session(digits, decimalMark);
  }

  names(): string[] {
    return this.session.names(this.language);
  }

  read(text: string): Statements {
    return new Statements(text, this.language);
  }

  /** `check` may refuse each statement before it runs. */
  run(statements: Statements, check?: (statement: Statement) => void): void {
    for (const statement of statements) {
      check?.(statement);
      this.hintAtInfix(statements);
      try {
        this.show(statement);
      } catch (error) {
        if (!(error instanceof Request && error.word === "help")) throw error;
        console.log(HELP);
      }
    }
  }

  private show(statement: Statement): void {
    const { digits } = this.session;
    const outcome = this.session.run(statement);
    if (outcome.value === undefined) return;
    const { decimalMark } = this;
    // With a comma, a number needs a digit on each side of its mark to be read back.
    const style = decimalMark === "," ? ({ style: "padded" } as const) : undefined;
    const text =
      digits === undefined
        ? print(outcome.value, (z) => numberToString(z, style))
        : printDecimal(outcome, digits);
    console.log(text.replaceAll(".", decimalMark));
  }

  private hintAtInfix(statements: Statements): void {
    if (this.hasHinted) return;
    this.hasHinted = statements.isMistakenInfix((name) => this.names().includes(name));
    if (this.hasHinted) console.error(HINT);
  }
}
