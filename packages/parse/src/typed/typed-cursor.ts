// A cursor over folded text that knows the locale's marks and can say what went wrong.
import { Cursor } from "../cursor.js";
import { fold, type Symbols } from "./symbols.js";
import { type NumberSyntaxError, syntaxError } from "./syntax-error.js";

export class TypedCursor extends Cursor {
  constructor(
    readonly original: string,
    readonly symbols: Symbols,
  ) {
    super(fold(original, symbols.digits).trimEnd());
    this.take(/\s+/y);
  }

  skipSpaces(): void {
    this.take(/ +/y);
  }

  takeDecimalMark(): boolean {
    const isHere = this.text[this.position] === this.symbols.decimalMark;
    if (isHere) this.position++;
    return isHere;
  }

  /** A run of digits, which single underscores may separate. */
  takeDigits(pattern = /\d+/y): string {
    let digits = this.take(pattern);
    while (digits && this.take(/_/y))
      digits += this.take(pattern) || this.refuse("a digit after _");
    return digits;
  }

  /** The digits before the decimal mark, grouped as the locale groups them or not at all. */
  takeGroupedDigits(): string {
    const { groupMark, groupSizes, locale } = this.symbols;
    let digits = this.takeDigits();
    const isLeadValid = digits[0] !== "0" && digits.length <= groupSizes[1];
    const isAtMark = () => this.peek(/.\d/y)[0] === groupMark && !this.peek(/ \d+ *\//y);
    while (digits && isAtMark()) {
      const markPosition = this.position++;
      const group = this.take(/\d+/y);
      if (!isLeadValid || group.length !== groupSizes[isAtMark() ? 1 : 0]) {
        this.fail(`a grouping mark out of place for locale ${locale}`, "locale", markPosition);
      }
      digits += group;
    }
    return digits;
  }

  fail(cause: string, option?: NumberSyntaxError["option"], position = this.position): never {
    // Folding keeps each character in place, but a digit outside the first plane gets shorter.
    let index = 0;
    for (let folded = 0; folded < position; folded++)
      index += (this.original.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
    throw syntaxError(this.original, index, cause, option);
  }

  /** Fails because `expected` is not what comes next. */
  refuse(expected: string): never {
    if (!this.peek(/ \d/y)) this.skipSpaces();
    const found = JSON.stringify(this.peek(/./uy));
    const { locale } = this.symbols;
    if (!this.peek(locale ? /[,.' ]\d/y : /,\d|[.' ]\d{3}/y))
      this.fail(`expected ${expected}, found ${this.isAtEnd ? "the end" : found}`);
    const cause = locale
      ? `is no mark of locale ${locale} in this place`
      : "may group digits or start a fraction";
    this.fail(`${found} ${cause}`, "locale");
  }
}
