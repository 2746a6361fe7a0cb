// Text to statements, in either language.
import { withoutComment } from "./infix.js";
import { type Language, looksLikeInfix } from "./languages.js";
import { type Datum, Reader } from "./scheme/reader.js";

export type Statement = { readonly datum: Datum } | { readonly line: string };

/** Each is read when it is asked for, so those before a malformed one can run. */
export class Statements {
  private readonly reader: Reader | undefined;
  private lineStart = 0;

  constructor(
    private readonly text: string,
    language: Language,
  ) {
    this.reader = language === "scheme" ? new Reader(text) : undefined;
  }

  /** Where the latest statement starts. */
  private get start(): number {
    return this.reader?.start ?? this.lineStart;
  }

  /** The line on which the latest statement starts. */
  get line(): number {
    return this.text.slice(0, this.start).split(/\r\n?|\n/).length;
  }

  /** Whether the latest statement was read as Scheme, but starts a line that looks like infix. */
  isMistakenInfix(isBound: (name: string) => boolean): boolean {
    const wholeLine = /(?<=^[ \t]*).+/my;
    wholeLine.lastIndex = this.start;
    const [line] = wholeLine.exec(this.text) ?? [];
    return this.reader !== undefined && line !== undefined && looksLikeInfix(line, isBound);
  }

  *[Symbol.iterator](): Iterator<Statement> {
    if (this.reader) {
      for (const datum of this.reader) yield { datum };
      return;
    }
    for (const { 0: written, index } of this.text.matchAll(/.+/g)) {
      const line = withoutComment(written);
      this.lineStart = index;
      if (line.trim()) yield { line };
    }
  }
}
