// Whoever writes one decimal comma writes them all so. Advice that mended only the 0,5 of
// `round(price*1,19)+0,5` would leave a formula that has a value, and the wrong one.
import { parseAndCheck } from "../checks/check.js";
import { findingOf } from "../syntax/findings.js";
import { type Source, wholeOf } from "../syntax/source.js";
import { asOneNumber } from "./marks.js";
import {
  applied,
  type Context,
  edited,
  LONGEST_SPELLING,
  replacing,
  type Suggestion,
} from "./suggestion.js";
import { Tokens } from "./tokens.js";

/** Each one doubles the texts that are tried. */
const MOST_COMMAS_SPELT = 6;

/** For each numeral with one comma in it, its spellings as one number and as two. */
function doubtfulNumerals({ source, vocabulary }: Context): Suggestion[][] {
  return new Tokens(source, vocabulary).all.flatMap(({ token, start, end }) => {
    const one = token === "separator" ? asOneNumber(source, start)[1] : undefined;
    if (!one) return [];
    const isInList =
      /\d,$/.test(source.text.slice(0, one.start)) || /^,\d/.test(source.text.slice(one.end));
    return isInList ? [] : [[one, replacing({ start, end }, ", ")]];
  });
}

/** Each way to spell them that makes a formula, from all as one number to all as two. */
function spellings({ source, vocabulary }: Context, numerals: Suggestion[][]): string[] {
  const choices = numerals.reduce<Suggestion[][]>(
    (earlier, both) => earlier.flatMap((edits) => both.map((edit) => [...edits, edit])),
    [[]],
  );
  return choices
    .map((edits) => edited(source.text, wholeOf(source), edits))
    .filter((text) => !findingOf(() => parseAndCheck({ ...source, text }, vocabulary)));
}

function withReminder(suggestion: Suggestion): Suggestion {
  const wording = (spelling: string) =>
    `${suggestion.wording?.(spelling) ?? spelling} (and a point for any other decimal comma)`;
  return { ...suggestion, wording };
}

/** The suggestion itself, or else the whole text with its other commas spelt out. */
export function withOtherCommas(context: Context, suggestion: Suggestion): Suggestion[] {
  if (!suggestion.isDecimalReading) return [suggestion];
  const source: Source = { ...context.source, text: applied(context.source.text, suggestion) };
  if (!/\d,\d/.test(source.text)) return [suggestion];
  if (source.text.length > LONGEST_SPELLING) return [withReminder(suggestion)];
  const mended = { ...context, source };
  const numerals = doubtfulNumerals(mended);
  if (numerals.length === 0) return [suggestion];
  const texts = numerals.length > MOST_COMMAS_SPELT ? [] : spellings(mended, numerals);
  if (texts.length === 0) return [withReminder(suggestion)];
  const ends = [texts[0], texts.at(-1)] as string[];
  return ends.map((text) => replacing(wholeOf(context.source), text));
}
