// Commas between arguments that may have been meant as part of a number: `min(price, 1,500)` and
// `max(0, price * 0,9)`. A programmer's own text is not checked for them.
import { Refusal } from "../syntax/findings.js";
import { type Source, textAt } from "../syntax/source.js";
import type { Call, Literal, Tree } from "../syntax/tree.js";

const DIGITS = /^\d+$/;
const LEADING_GROUP = /^[1-9]\d{0,2}$/;
const NEXT_GROUP = /^,\d{3}(?!\d)/;
/** Digits that could follow a decimal mark, since they have no point of their own. */
const FRACTION = /,\d+(?![\d.])/y;

function refusal({ start, end }: Literal, kind: "thousands-comma" | "decimal-comma"): Refusal {
  return new Refusal({ start, end: end + 2 }, end, { kind });
}

export class Commas {
  private isAnySpaced = false;
  /** The first comma that looks like a thousands mark only if another has a space after it. */
  private suspect: Refusal | undefined;

  constructor(private readonly source: Source) {}

  /**
   * Refuses the comma after an argument if it looks like a thousands mark. `last` is the argument's last
   * literal, and is given back if it is a whole number that touches the comma.
   */
  checkThousands(argument: Tree, last: Literal | undefined): Literal | undefined {
    const { source } = this;
    this.isAnySpaced ||= this.isSpacedAfter(argument);
    const number =
      last?.end === argument.end && DIGITS.test(textAt(source, last)) ? last : undefined;
    const after = source.text.slice(argument.end, argument.end + 5);
    // Files for the calculator may rely on such commas, so there only a decimal mark is refused.
    if (number && NEXT_GROUP.test(after) && source.procedure !== "calculator") {
      if (after[1] === "0") throw refusal(number, "thousands-comma");
      if (LEADING_GROUP.test(number.digits)) this.suspect ??= refusal(number, "thousands-comma");
    }
    if (this.isAnySpaced && this.suspect) throw this.suspect;
    return number;
  }

  /** For a call that could do with one argument fewer, and the whole numbers that touch its commas. */
  checkDecimals({ operands }: Call, numbers: readonly Literal[]): void {
    const { text } = this.source;
    const isSpaced = operands.slice(0, -1).some((operand) => this.isSpacedAfter(operand));
    for (const number of numbers) {
      FRACTION.lastIndex = number.end;
      const isDoubtful = isSpaced || /^,0\d/.test(text.slice(number.end, number.end + 3));
      if (isDoubtful && FRACTION.test(text)) throw refusal(number, "decimal-comma");
    }
  }

  private isSpacedAfter(argument: Tree): boolean {
    const { text } = this.source;
    return /\s/.test(text.charAt(text.indexOf(",", argument.end) + 1));
  }
}
