import {
  type Language,
  print,
  printDecimal,
  Request,
  Session,
  type Statement,
  Statements,
} from "@numtower/evaluator";
import { HELP } from "./help.js";

const HINT = "hint: this looks like infix; use --infix, or write Scheme, as in (+ 1/3 1/6)";

/** A session that prints. A request to exit is left to its caller. */
export class Calculator {
  private readonly session: Session;
  private hasHinted = false;

  constructor(
    readonly language: Language,
    digits?: number,
  ) {
    this.session = new Session(digits);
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
    console.log(digits === undefined ? print(outcome.value) : printDecimal(outcome, digits));
  }

  private hintAtInfix(statements: Statements): void {
    if (this.hasHinted) return;
    this.hasHinted = statements.isMistakenInfix((name) => this.names().includes(name));
    if (this.hasHinted) console.error(HINT);
  }
}
