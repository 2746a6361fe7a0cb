// A text as a list of tokens, for advice about text that has no tree.
import { type Lexicon, Scanner, type Token } from "../syntax/scanner.js";
import type { Source, Span } from "../syntax/source.js";

export interface Lexeme extends Span {
  readonly token: Token;
  readonly text: string;
}

export class Tokens {
  readonly all: Lexeme[] = [];

  constructor(
    private readonly source: Source,
    lexicon: Lexicon,
  ) {
    for (const scanner = new Scanner(source, lexicon); scanner.token !== "end"; scanner.advance()) {
      const { token, start, end, text } = scanner;
      this.all.push({ token, start, end, text });
    }
  }

  /** Before the first and after the last, there is an end. */
  at(index: number): Lexeme {
    const edge = index < 0 ? 0 : this.source.text.length;
    return this.all[index] ?? { token: "end", start: edge, end: edge, text: "" };
  }

  indexAt(position: number): number {
    const index = this.all.findIndex(({ end }) => end > position);
    return index < 0 ? this.all.length : index;
  }

  /** From the start of one token to the end of another. */
  span(first: number, last: number): Span {
    return { start: this.at(first).start, end: this.at(last).end };
  }

  text(first: number, last: number): string {
    return this.source.text.slice(this.at(first).start, this.at(last).end);
  }

  /** The index of the parenthesis that pairs with this one. */
  partner(index: number): number | undefined {
    const { token: own } = this.at(index);
    const step = own === "(" ? 1 : -1;
    let open = 0;
    for (let k = index; this.all[k]; k += step) {
      const { token } = this.at(k);
      if (token === "(" || token === ")") open += token === own ? 1 : -1;
      if (open === 0) return k;
    }
    return undefined;
  }

  /** The last token of the operand that starts here, and that no space interrupts: `30°`, `2πx`, `f(x)²`. */
  operandEnd(index: number): number | undefined {
    if (this.at(index).token === "(") return this.partner(index);
    let last = this.atomEnd(index);
    while (last !== undefined && this.at(last + 1).start === this.at(last).end) {
      const { token } = this.at(last + 1);
      const isSuffix = token === "°" || token === "%" || token === "!" || token === "superscript";
      let next = isSuffix ? last + 1 : undefined;
      if (token === "^") next = this.atomEnd(last + 2);
      if (token === "name") next = this.atomEnd(last + 1);
      if (next === undefined) break;
      last = next;
    }
    return last;
  }

  /** That operand as the argument of a call, with its parentheses. */
  asArgument(first: number, last: number): string {
    return this.at(first).token === "(" ? this.text(first, last) : `(${this.text(first, last)})`;
  }

  private atomEnd(index: number): number | undefined {
    const { token, text } = this.at(index);
    if (token === "(") return this.partner(index);
    if (token === "name" && text !== "π" && this.at(index + 1).token === "(")
      return this.partner(index + 1);
    return token === "name" || token === "number" || token === "hole" ? index : undefined;
  }
}
