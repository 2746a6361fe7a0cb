// A stretch of text that was written with other marks than the formula's own, written again with those.
import type { Lexicon } from "../syntax/scanner.js";
import { type Source, type Span, separatorOf, textAt } from "../syntax/source.js";
import { edited, LONGEST_SPELLING, replacing, type Suggestion } from "./suggestion.js";
import { Tokens } from "./tokens.js";

/** How to take the commas in a run of digits, where that could go either way. */
export type CommaRole = "decimal" | "thousands" | "separator";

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

/** One suggestion for each role of the commas. */
export function rewritten(
  source: Source,
  lexicon: Lexicon,
  span: Span,
  roles: readonly CommaRole[],
): Suggestion[] {
  const { text, decimalMark } = source;
  const tokens = new Tokens({ ...source, decimalMark: "." }, lexicon);
  const runs: Span[] = [];
  const separators: Suggestion[] = [];
  // A comma needs a space after it, or it would look like part of a number.
  const separator = (isSpaced: boolean) =>
    separatorOf(source) + (isSpaced || decimalMark === "," ? "" : " ");
  for (const [k, lexeme] of tokens.all.entries()) {
    const { token, start, end } = lexeme;
    if (start < span.start || end > span.end) continue;
    const run = runs.at(-1)?.end === start ? runs.at(-1) : undefined;
    const isInRun =
      token === "separator" &&
      run &&
      tokens.at(k + 1).token === "number" &&
      tokens.at(k + 1).start === end;
    if (token === "number" || isInRun)
      runs.splice(run ? -1 : runs.length, 1, { start: run?.start ?? start, end });
    else if (token === "separator" || lexeme.text === ";")
      separators.push(replacing(lexeme, separator(/\s/.test(text.charAt(end)))));
  }
  return roles.map((role) => {
    const numbers = runs.map((run) => {
      const spellings = numbersIn(textAt(source, run), role).map((number) =>
        number.replace(".", decimalMark),
      );
      return replacing(run, spellings.join(separator(false)));
    });
    const spelling = edited(
      text,
      span,
      [...numbers, ...separators].sort((a, b) => a.start - b.start),
    );
    const isSameNumbers = numbers.every((number) => number.replacement === textAt(source, number));
    const marks = decimalMark === "." ? ", in place of ;" : "; in place of ,";
    // A spelling that would be cut is described.
    const wording = isSameNumbers ? marks : `each number as in 1234${decimalMark}5, and ${marks}`;
    const isDescribed =
      (isSameNumbers && decimalMark === ".") || spelling.length > LONGEST_SPELLING;
    return replacing(span, spelling, {
      changesCount: decimalMark === ",",
      ...(isDescribed && { wording: () => wording }),
    });
  });
}
