// From a diagnosis to the error that the caller sees.
import { describe } from "@numtower/core/internal";
import { CLASSES, type Condition, hasCondition } from "../errors/classes.js";
import { clip } from "../errors/words.js";
import type { Finding } from "../syntax/findings.js";
import { HOLE, HOLE_AS_GIVEN } from "../syntax/patterns.js";
import { givenPosition, givenText, type Source, type Span, textAt } from "../syntax/source.js";
import type { Place } from "../syntax/tree.js";
import { diagnoseError, diagnoseFinding } from "./diagnose.js";
import { withOtherCommas } from "./other-commas.js";
import {
  applied,
  type Context,
  type Diagnosis,
  edited,
  LONGEST_SPELLING,
  type Suggestion,
} from "./suggestion.js";
import { fitted, isAmbiguity, tried } from "./trial.js";

const offers = /* @__PURE__ */ new WeakMap<object, readonly Suggestion[]>();

/** The suggestions in an error's message, as edits of its `argument`. */
export function suggestionsOf(error: object): readonly Suggestion[] {
  return offers.get(error) ?? [];
}

function shown(text: string): string {
  const short = text.length > LONGEST_SPELLING ? text.replace(/\s+/g, " ") : text;
  return clip(short.trim().replaceAll(HOLE, HOLE_AS_GIVEN), LONGEST_SPELLING);
}

function covering(spans: readonly Span[]): Span {
  return {
    start: Math.min(...spans.map(({ start }) => start)),
    end: Math.max(...spans.map(({ end }) => end)),
  };
}

function reasonOf(
  source: Source,
  diagnosis: Diagnosis,
  suggestions: readonly Suggestion[],
  concerned: Span,
): string {
  const { advice = (listed: string) => `write ${listed}`, otherwise } = diagnosis;
  // Two readings are shown over the same stretch of the text.
  const whole = diagnosis.problem ? undefined : covering([concerned, ...suggestions]);
  const problem =
    diagnosis.problem ?? `${shown(textAt(source, whole ?? concerned))} can be read in two ways`;
  if (suggestions.length === 0) return otherwise ? `${problem}; ${otherwise}` : problem;
  const worded = suggestions.map((suggestion) => {
    const spelling = shown(edited(source.text, whole ?? suggestion, [suggestion]));
    return suggestion.wording?.(spelling) ?? spelling;
  });
  const or = suggestions.some(({ wording }) => wording) ? ", or " : " or ";
  return `${problem}; ${advice([...new Set(worded)].join(or))}`;
}

function errorAt(
  source: Source,
  position: number,
  reason: string,
  suggestions: readonly Suggestion[],
  condition: Condition,
  options?: ErrorOptions,
): Error {
  const { procedure } = source;
  const [text, given] = [givenText(source), givenPosition(source, position)];
  const error = new CLASSES[condition](
    `${procedure}: at position ${given} of ${describe(text)}: ${reason}`,
    options,
  );
  const edits = suggestions.map(({ start, end, replacement }) => ({
    start: givenPosition(source, start),
    end: givenPosition(source, end),
    replacement: replacement.replaceAll(HOLE, HOLE_AS_GIVEN),
  }));
  offers.set(error, edits);
  return Object.assign(error, { procedure, argument: text, position: given, reason });
}

function quiet(context: Context): Context {
  return { ...context, vocabulary: context.vocabulary.quiet() };
}

export function reportFinding(given: Context, finding: Finding): Error {
  const context = quiet(given);
  const { source } = context;
  const diagnosis = diagnoseFinding(context, finding);
  const areReadings = isAmbiguity(finding) && !diagnosis.isRepair;
  // Of two suggestions that give the same text, the later one's wording is kept.
  const byText = new Map<string, Suggestion>();
  for (const [index, offered] of (diagnosis.suggestions ?? []).entries()) {
    const working = offered && tried(context, offered, areReadings ? index : undefined);
    for (const next of working ? withOtherCommas(context, working) : [])
      byText.set(applied(source.text, next), next);
  }
  byText.delete(source.text);
  const suggestions = [...byText.values()];
  const reason = reasonOf(source, diagnosis, suggestions, finding);
  const { condition = "formula-syntax" } = diagnosis;
  return errorAt(source, finding.position, reason, suggestions, condition);
}

/** One of the library's errors with its place in the formula. Any other is left as it is. */
export function reportError(context: Context, cause: unknown, place: Place): unknown {
  if (!hasCondition(cause)) return cause;
  const { source } = context;
  const diagnosis = diagnoseError(quiet(context), place, cause);
  // This may happen on every row. The suggestions only put one operand for another, and need no trial.
  const suggestions = (diagnosis.suggestions ?? []).flatMap((offered) =>
    offered ? [fitted(source.text, offered)] : [],
  );
  const reason = reasonOf(source, diagnosis, suggestions, { start: 0, end: 0 });
  return errorAt(source, place.position, reason, suggestions, cause.condition, { cause });
}
