// A stretch of text that was written with other marks than the formula's own, written again with those.
import type { Lexicon } from "../syntax/scanner.js";
import { type Source, type Span, separatorOf, textAt } from "../syntax/source.js";
import { edited, LONGEST_SPELLING, replacing, type Suggestion } from "./suggestion.js";
import { Tokens } from "./tokens.js";

/** How to take the commas in a run of digits, where that could go either way. */
export type CommaRole = "decimal" | "thousands" | "separator";

/** Whole numerals, as in 1.234,5 and as in 1,234.5. */
const WITH_COMMA = /^(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?([eE][-+]?\d+)?i?$/;
const WITH_POINT = /^(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?([eE][-+]?\d+)?i?$/;

/** The numbers that a run of digits and marks stands for, each with a point and no thousands marks. */
function numbersIn(run: string, role: CommaRole): string[] {
  const ifComma = WITH_COMMA.test(run) ? run.replaceAll(".", "").replace(",", ".") : undefined;
  const ifPoint = WITH_POINT.test(run) ? run.replaceAll(",", "") : undefined;
  // 1,000,000 and 1.000,5 are one number in any role.
  const isPlainlyOne = ifComma ? /\..*[.,]/.test(run) : /,.*[.,]/.test(run);
  const one = role === "decimal" ? (ifComma ?? ifPoint) : (ifPoint ?? ifComma);
  return one !== undefined && (role !== "separator" || isPlainlyOne) ? [one] : run.split(",");
}

/** The runs of digits and marks in `span`, and the commas and semicolons outside them. */
function runsAndSeparators(tokens: Tokens, span: Span): [runs: Span[], separators: Span[]] {
  const runs: { start: number; end: number }[] = [];
  const separators: Span[] = [];
  for (const [k, { token, text, start, end }] of tokens.all.entries()) {
    if (start < span.start || end > span.end) continue;
    const run = runs.at(-1);
    const next = tokens.at(k + 1);
    const isBeforeDigits = text === "," && next.token === "number" && next.start === end;
    if (run?.end === start && (token === "number" || isBeforeDigits)) run.end = end;
    else if (token === "number") runs.push({ start, end });
    else if (text === "," || text === ";") separators.push({ start, end });
  }
  return [runs, separators];
}

/** One suggestion for each role of the commas. */
export function rewritten(
  source: Source,
  lexicon: Lexicon,
  span: Span,
  roles: readonly CommaRole[],
): Suggestion[] {
  const { text, decimalMark } = source;
  const [runs, between] = runsAndSeparators(
    new Tokens({ ...source, decimalMark: "." }, lexicon),
    span,
  );
  // A comma needs a space after it, or it would look like part of a number.
  const tight = decimalMark === "." ? ", " : ";";
  const separators = between.map((one) =>
    replacing(one, /\s/.test(text.charAt(one.end)) ? separatorOf(source) : tight),
  );
  const readings = roles.map((role) =>
    runs.map((run) => {
      const numbers = numbersIn(textAt(source, run), role);
      return replacing(run, numbers.map((number) => number.replace(".", decimalMark)).join(tight));
    }),
  );
  const isSameNumbers = readings.flat().every((run) => run.replacement === textAt(source, run));
  // Between digits, a bare comma would be taken for part of a number.
  const needsSpace = /\d;\d/.test(textAt(source, span));
  const comma = needsSpace ? "a comma and a space" : ",";
  const marks = decimalMark === "." ? `${comma} in place of ;` : "; in place of ,";
  const wording = () =>
    isSameNumbers ? marks : `each number as in 1234${decimalMark}5, and ${marks}`;
  return readings.map((numbers) => {
    const edits = [...numbers, ...separators].sort((a, b) => a.start - b.start);
    const spelling = edited(text, span, edits);
    // A spelling that would be cut is described, as is one with only its separators changed.
    const isDescribed =
      spelling.length > LONGEST_SPELLING || (isSameNumbers && decimalMark === "." && !needsSpace);
    return replacing(span, spelling, {
      changesCount: decimalMark === ",",
      ...(isDescribed && { wording }),
    });
  });
}
