// Advice is data, as in rustc: a span of the text, and what to put in its place. This folder makes all of
// it. ./trial.ts applies each suggestion and reads the result, before ./report.ts puts it into a message.
import type { Vocabulary } from "../checks/vocabulary.js";
import type { Condition } from "../errors/classes.js";
import type { Source, Span } from "../syntax/source.js";

/** What is read again for one suggestion. In a longer text, no guess is offered. */
export const MOST_CHARACTERS_TRIED = 30_000;

/** Longer spellings are cut, so that a message stays readable. */
export const LONGEST_SPELLING = 200;

export interface Suggestion extends Span {
  readonly replacement: string;
  /** How a message puts it after "write", given the replacement. */
  readonly wording?: (spelling: string) => string;
  /** It is offered only if the whole text then fits the grammar. */
  readonly isGuess?: boolean;
  /** It joins or splits arguments, so it is offered only if the call then has a right count of them. */
  readonly changesCount?: boolean;
  /** It takes a comma for a decimal mark, which puts the text's other commas in doubt. */
  readonly isDecimalReading?: boolean;
}

export interface Diagnosis {
  /** What is wrong, if that is more than that the text can be read in two ways. */
  readonly problem?: string;
  readonly condition?: Condition;
  /** For an ambiguity, the readings have a fixed order, with a gap for one that does not apply. */
  readonly suggestions?: readonly (Suggestion | undefined)[];
  /** The advice, from the suggestions as they are worded. By default it is "write" and their list. */
  readonly advice?: (listed: string) => string;
  /** Its suggestions are not the readings of an ambiguity, though the finding was one. */
  readonly isRepair?: boolean;
  /** What to say if no suggestion is left. */
  readonly otherwise?: string | undefined;
}

export interface Context {
  readonly source: Source;
  readonly vocabulary: Vocabulary;
  /** Whether a name that nothing defines may be a variable all the same. */
  readonly isScopeLater: boolean;
  /** Whether a missing variable is more likely a blank field than a slip. */
  readonly hasRows: boolean;
}

export function replacing(
  { start, end }: Span,
  replacement: string,
  manner?: Omit<Suggestion, keyof Span | "replacement">,
): Suggestion {
  return { start, end, replacement, ...manner };
}

export function applied(text: string, { start, end, replacement }: Suggestion): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** The text of `span` after some edits within it, which are in order. */
export function edited(text: string, span: Span, edits: readonly Suggestion[]): string {
  let result = "";
  let reached = span.start;
  for (const { start, end, replacement } of edits) {
    result += text.slice(reached, start) + replacement;
    reached = end;
  }
  return result + text.slice(reached, span.end);
}

/** `expression`, in parentheses unless what is around `span` binds no tighter than a sum. */
export function enclosed(text: string, span: Span, expression: string): string {
  const before = text.slice(0, span.start).trimEnd().slice(-1);
  const after = text.slice(span.end).trimStart().slice(0, 1);
  const isLoose = "(,;=<>?:".includes(before) && "),;=<>?:+-".includes(after);
  return isLoose ? expression : `(${expression})`;
}
