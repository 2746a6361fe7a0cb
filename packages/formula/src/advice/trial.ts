// Tries a suggestion before it is offered, by applying it and reading the text again.
import { parseAndCheck } from "../checks/check.js";
import { type Ambiguity, type Finding, findingOf } from "../syntax/findings.js";
import type { Span } from "../syntax/source.js";
import { diagnoseAmbiguity } from "./readings.js";
import {
  applied,
  type Context,
  LONGEST_SPELLING,
  MOST_CHARACTERS_TRIED,
  replacing,
  type Suggestion,
} from "./suggestion.js";

/** Each reading of a text counts for so many characters more than it has. */
const COST_OF_A_READING = 100;

const OTHER_KINDS: readonly Finding["kind"][] = [
  "unexpected",
  "past-limit",
  "misplaced-text",
  "unknown-name",
  "unknown-function",
  "not-a-function",
  "wrong-count",
];

export function isAmbiguity(finding: Finding): finding is Finding<Ambiguity> {
  return !OTHER_KINDS.includes(finding.kind);
}

/** Keeps a replacement from running into the word before it. */
export function fitted(text: string, suggestion: Suggestion): Suggestion {
  const { start, replacement } = suggestion;
  const wouldJoin = /^\w/.test(replacement) && /[a-z]/i.test(text.charAt(start - 1));
  return wouldJoin ? { ...suggestion, replacement: ` ${replacement}` } : suggestion;
}

function placeOf({ start, replacement }: Suggestion): Span {
  return { start, end: start + replacement.length };
}

function touches(one: Span, other: Span): boolean {
  return one.start <= other.end && other.start <= one.end;
}

/** One suggestion for `text` that does what `first` and then `second` do. */
function composed(text: string, first: Suggestion, second: Suggestion): Suggestion {
  const between = applied(text, first);
  const after = applied(between, second);
  const start = Math.min(first.start, second.start);
  const kept = Math.min(text.length - first.end, between.length - second.end);
  return {
    ...first,
    ...replacing({ start, end: text.length - kept }, after.slice(start, after.length - kept)),
  };
}

/**
 * The suggestion, if it mends what it is meant to. `reading` is its index among an ambiguity's. If that
 * ambiguity goes on, as in `5 % 3 % 2`, the suggestion grows to read all of it in the same way.
 */
export function tried(
  { source, vocabulary }: Context,
  offered: Suggestion,
  reading?: number,
): Suggestion | undefined {
  let suggestion = fitted(source.text, offered);
  for (let left = MOST_CHARACTERS_TRIED; ; ) {
    const text = applied(source.text, suggestion);
    left -= text.length + COST_OF_A_READING;
    if (left < 0) return suggestion.isGuess ? undefined : suggestion;
    const mended = { ...source, text };
    const next = findingOf(() => parseAndCheck(mended, vocabulary));
    if (!next) return suggestion;

    const isHere = touches(next, placeOf(suggestion));
    if (next.kind === "unexpected") return isHere || suggestion.isGuess ? undefined : suggestion;
    if (next.kind === "wrong-count")
      return isHere && suggestion.changesCount ? undefined : suggestion;
    if (!isHere) return suggestion;
    if (!isAmbiguity(next)) return suggestion.isGuess ? undefined : suggestion;
    if (reading === undefined) return next.kind === "not-of-part" ? undefined : suggestion;

    // A `not` that a spelling has put before a parenthesis still denies all that it did.
    const { suggestions = [] } = diagnoseAmbiguity(mended, next);
    const isNewDenial = next.kind === "not-of-part" && next.start < suggestion.start;
    const further = suggestions[isNewDenial ? 1 : reading] ?? suggestions.find(Boolean);
    const grown = further && composed(source.text, suggestion, fitted(text, further));
    if (!grown || grown.replacement.length > LONGEST_SPELLING) return suggestion;
    suggestion = grown;
  }
}
