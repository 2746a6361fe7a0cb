// Commas between arguments that may have been meant as part of a number: `min(price, 1,500)` and
// `max(0, price * 0,9)`. A programmer's own text is not checked for them.
import { Refusal } from "../syntax/findings.js";
import { LONGEST_TEXT, type Source, textAt } from "../syntax/source.js";
import type { Call, Literal, Tree } from "../syntax/tree.js";

const DIGITS = /^\d+$/;
const LEADING_GROUP = /^[1-9]\d{0,2}$/;
const NEXT_GROUP = /^\d{3}(?!\d)/;

/** A comma that has a whole number straight before it, and a digit straight after. */
export interface TightComma {
  /** That of the argument before it. */
  readonly index: number;
  readonly number: Literal;
}

export class Commas {
  private isAnySpaced = false;
  /** The first comma that looks like a thousands mark only if another has a space after it. */
  private suspect: Refusal | undefined;
  /** Nested calls must not have their arguments read again without end. */
  private charactersLeft = LONGEST_TEXT;

  constructor(
    private readonly source: Source,
    private readonly isWellFormed: (text: string) => boolean,
  ) {}

  /** For the comma after an argument, whose last literal is `number`. */
  tight(index: number, argument: Tree, number: Literal | undefined): TightComma | undefined {
    const { text } = this.source;
    this.isAnySpaced ||= this.isSpacedAfter(argument);
    const isTight =
      number?.end === argument.end &&
      /^,\d/.test(text.slice(number.end, number.end + 2)) &&
      DIGITS.test(textAt(this.source, number));
    // Files for the calculator may rely on such commas, so there only a decimal mark is refused.
    if (isTight && this.source.procedure !== "calculator") this.checkThousands(number);
    if (this.isAnySpaced && this.suspect) throw this.suspect;
    return isTight ? { index, number } : undefined;
  }

  /** For a call that could do with one argument fewer. */
  checkDecimals({ operands }: Call, commas: readonly TightComma[]): void {
    const { text } = this.source;
    const isSpaced = operands.slice(0, -1).some((operand) => this.isSpacedAfter(operand));
    for (const { index, number } of commas) {
      const comma = number.end;
      if (!isSpaced && !/^0\d/.test(text.slice(comma + 1, comma + 3))) continue;
      const [{ start }, { end }] = operands.slice(index, index + 2) as [Tree, Tree];
      const isAffordable = this.charactersLeft > 0;
      this.charactersLeft -= end - start;
      if (
        !isAffordable ||
        this.isWellFormed(`${text.slice(start, comma)}.${text.slice(comma + 1, end)}`)
      )
        throw this.refusal(number, "decimal-comma");
    }
  }

  private checkThousands(number: Literal): void {
    const after = this.source.text.slice(number.end + 1, number.end + 5);
    if (!NEXT_GROUP.test(after)) return;
    if (after[0] === "0") throw this.refusal(number, "thousands-comma");
    if (LEADING_GROUP.test(number.digits)) this.suspect ??= this.refusal(number, "thousands-comma");
  }

  private isSpacedAfter(argument: Tree): boolean {
    const { text } = this.source;
    return /\s/.test(text.charAt(text.indexOf(",", argument.end) + 1));
  }

  private refusal({ start, end }: Literal, kind: "thousands-comma" | "decimal-comma"): Refusal {
    return new Refusal({ start, end: end + 2 }, end, { kind });
  }
}
