// A cursor over folded text that knows the marks in force and can say what went wrong.
import { lazyPattern } from "@numtower/core/internal";
import { Cursor } from "../cursor.js";
import { fold, unfoldedIndex, zerosOf } from "./fold.js";
import type { Locale, Marks } from "./locale.js";
import { quote } from "./syntax-error.js";

const MAY_BE_FOREIGN_DIGIT = /* @__PURE__ */ lazyPattern("[^\\t-~\\p{Z}\\p{P}\\p{S}]");

/** Why a reading failed. It is no `Error`, whose stack costs more than trying other marks does. */
export class Refusal {
  constructor(
    readonly cause: string,
    readonly position: number,
  ) {}
}

export class TypedCursor extends Cursor {
  marks: Marks;

  constructor(
    readonly original: string,
    readonly locale: Locale,
  ) {
    super(fold(original).trimEnd());
    this.marks = locale.marks;
  }

  /** The index in the original text of a position in this one. */
  indexAt(position: number): number {
    return unfoldedIndex(this.original, this.text, position);
  }

  /**
   * The zero of the digits between two positions. They must be of one script, but ASCII's and
   * full-width digits, and those from `mixable`, count as one.
   */
  zeroOfDigits(start: number, end: number, mixable = "0"): string {
    if (!MAY_BE_FOREIGN_DIGIT().test(this.original)) return "0";
    // Some locales write this 10 in one script, whatever the other digits are.
    const digits = this.original
      .slice(this.indexAt(start), this.indexAt(end))
      .replace(/[×·]..\^/g, "");
    const zeros = zerosOf(digits);
    if (zeros.length > 1 && zeros.some((zero) => !["0", "０", mixable].includes(zero)))
      this.fail("digits of two scripts", start);
    return zeros.find((zero) => zero !== "0") ?? "0";
  }

  skipSpaces(): void {
    this.take(/ +/y);
  }

  takeCharacter(character: string): boolean {
    const isHere = !this.isAtEnd && this.text[this.position] === character;
    if (isHere) this.position++;
    return isHere;
  }

  /** A run of digits, which single underscores may separate. */
  takeDigits(pattern = /\d+/y): string {
    let digits = this.take(pattern);
    while (digits && this.takeCharacter("_"))
      digits += this.take(pattern) || this.refuse("a digit after _");
    return digits;
  }

  /** The digits before the decimal mark, grouped as the marks have it or not at all. */
  takeGroupedDigits(lead = this.takeDigits()): string {
    const { group, lastSize, otherSize } = this.marks;
    const isAtMark = () =>
      this.text.charAt(this.position) === group && this.peek(/(?! \d+ *\/).\d/y) !== "";
    let digits = lead;
    while (lead && isAtMark()) {
      const markPosition = this.position++;
      const run = this.take(/\d+/y);
      const isLast = !isAtMark();
      // Zeros may pad a number, but 0,125 is far more likely an eighth from another locale.
      const isEighth = isLast && digits === "0" && !this.text.includes(this.marks.decimal);
      if (isEighth || lead.length > otherSize || run.length !== (isLast ? lastSize : otherSize))
        this.fail(`a grouping mark out of place for locale ${this.locale.tag}`, markPosition);
      digits += run;
    }
    return digits;
  }

  fail(cause: string, position = this.position): never {
    throw new Refusal(cause, position);
  }

  /** Fails because `expected` is not what comes next. */
  refuse(expected: string): never {
    if (!this.peek(/ \d/y)) this.skipSpaces();
    const found = quote(this.peek(/./suy));
    const { tag } = this.locale;
    const isAfterMark = /[.,]/.test(this.text.charAt(this.position - 1));
    if (isAfterMark || !this.peek(tag ? /[,.' ]\d/y : /,\d|[.' ]\d{3}/y))
      this.fail(`expected ${expected}, found ${this.isAtEnd ? "the end" : found}`);
    const cause = tag ? `is no mark of locale ${tag}` : "may group digits or start a fraction";
    this.fail(`${found} ${cause}${tag && " in this place"}`);
  }
}
