// A formula's text, as it was given and as it is read.
import { givenIndex, plainText } from "./pasted.js";
import { HOLE_AS_GIVEN } from "./patterns.js";

/** The function, or the program of ours, that is reading a formula. */
export type Procedure = "formula" | "evaluate" | "compile" | "compilePrecise" | "calculator";

export type DecimalMark = "." | ",";

export interface Source {
  readonly procedure: Procedure;
  readonly decimalMark: DecimalMark;
  /** The text as it was given. A template has several parts, with a hole between each two. */
  readonly parts: readonly string[];
  /** With pasted characters in their plain forms. Every position is an index into this. */
  readonly text: string;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

export const LONGEST_TEXT = 100_000;

export function givenText({ parts }: Pick<Source, "parts">): string {
  return parts.length === 1 ? (parts[0] as string) : parts.join(HOLE_AS_GIVEN);
}

export function sourceOf(
  procedure: Procedure,
  parts: readonly string[],
  decimalMark: DecimalMark = ".",
): Source {
  // A text that is too long is refused unread.
  const text = givenText({ parts }).length > LONGEST_TEXT ? "" : plainText(parts);
  return { procedure, decimalMark, parts, text };
}

/** Where a position of `text` is in the text as it was given. */
export function givenPosition({ parts, text }: Source, position: number): number {
  return text === "" || (parts.length === 1 && text === parts[0])
    ? position
    : givenIndex(parts, position);
}

export function wholeOf({ text }: Source): Span {
  return { start: 0, end: text.length };
}

export function textAt({ text }: Source, { start, end }: Span): string {
  return text.slice(start, end);
}

/** What stands between the arguments of a call. */
export function separatorOf({ decimalMark }: Source): "," | ";" {
  return decimalMark === "," ? ";" : ",";
}

/** Whether the text may come from someone who is no programmer. */
export function isTypedByAnyone({ procedure }: Source): boolean {
  return procedure !== "formula" && procedure !== "evaluate";
}

/** A leading `=` shows that the text may have been written for a spreadsheet. */
export function isFromSpreadsheet({ text }: Source): boolean {
  return text.trimStart()[0] === "=";
}
