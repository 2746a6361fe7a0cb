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

// biome-ignore format: one list, which the type checker keeps whole
const AMBIGUITIES: Record<Ambiguity["kind"], true> = {
  "remainder": true, "not-of-part": true, "added-percentage": true, "factor-after-operand": true,
  "repeated-suffix": true, "power-of-power": true, "negated-power": true, "chained-comparison": true,
  "logarithm": true, "repeating-decimal": true, "thousands-comma": true, "decimal-comma": true,
  "thousands-point": true, "fraction-slash": true,
};

/** Of the two readings of `not(x) + 1`, the index of that which denies the whole sum. */
const DENIAL_OF_WHOLE = 1;

export function isAmbiguity(finding: Finding): finding is Finding<Ambiguity> {
  return finding.kind in AMBIGUITIES;
}

/** Keeps a replacement from running into the word before it. */
export function fitted(text: string, suggestion: Suggestion): Suggestion {
  const { start, replacement } = suggestion;
  const wouldJoin = /^\w/.test(replacement) && /[a-z]/i.test(text.charAt(start - 1));
  return wouldJoin ? { ...suggestion, replacement: ` ${replacement}` } : suggestion;
}

/** Whether a finding in the mended text is in the replacement, or next to it. */
function touches(finding: Span, { start, replacement }: Suggestion): boolean {
  return finding.start <= start + replacement.length && start <= finding.end;
}

/** Whether what is found in the mended text shows that the suggestion does not work. */
function isToBlame(suggestion: Suggestion, next: Finding, reading: number | undefined): boolean {
  const { isGuess = false, changesCount = false } = suggestion;
  if (!touches(next, suggestion)) return isGuess && next.kind === "unexpected";
  if (next.kind === "wrong-count") return changesCount;
  if (next.kind === "not-of-part") return reading === undefined;
  return next.kind === "unexpected" || (isGuess && !isAmbiguity(next));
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

    if (isToBlame(suggestion, next, reading)) return undefined;
    // What is left is another mistake, which gets its own advice, unless it is this ambiguity going on.
    if (reading === undefined || !isAmbiguity(next) || !touches(next, suggestion))
      return suggestion;

    // A `not` that a spelling has put before a parenthesis still denies all that it did.
    const { suggestions = [] } = diagnoseAmbiguity(mended, next);
    const isNewDenial = next.kind === "not-of-part" && next.start < suggestion.start;
    const further =
      suggestions[isNewDenial ? DENIAL_OF_WHOLE : reading] ?? suggestions.find(Boolean);
    const grown = further && composed(source.text, suggestion, fitted(text, further));
    if (!grown || grown.replacement.length > LONGEST_SPELLING) return suggestion;
    suggestion = grown;
  }
}
