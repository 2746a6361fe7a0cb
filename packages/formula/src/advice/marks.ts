// Advice about decimal marks, thousands marks and the signs between arguments.
import type { Lexicon } from "../syntax/scanner.js";
import { type Source, type Span, textAt } from "../syntax/source.js";
import {
  type Diagnosis,
  edited,
  LONGEST_SPELLING,
  replacing,
  type Suggestion,
} from "./suggestion.js";
import { type Lexeme, Tokens } from "./tokens.js";

/** No amount has more digits on one side of a comma. */
const REACH = 40;

type Sides = readonly [before: RegExp, after: RegExp];

/** As in 1,234,567.5 and 1,50,000. */
const GROUPED: Sides = [/(?<![\w.])[1-9]\d*(,\d{2,3})*$/, /^(,\d\d)*(,\d{3}(?!\d))+(\.\d+)?/];
/** As in 0,5 and 1.234,5. */
const DECIMAL: Sides = [/(?<![\w.])([1-9]\d{0,2}(\.\d{3})+|\d+)$/, /^,\d+(?![.\d])/];
const POINTED_GROUPS = /^[1-9]\d{0,2}(\.\d{3})+(?!\d)/;

/** The numeral around the comma at `position`, if it has this shape. */
function numeralAt(text: string, position: number, [head, tail]: Sides): Span | undefined {
  const before = head.exec(text.slice(Math.max(position - REACH, 0), position));
  const after = tail.exec(text.slice(position, position + REACH));
  return before && after
    ? { start: position - before[0].length, end: position + after[0].length }
    : undefined;
}

/** The numeral around a comma as one number: if the comma marks thousands, and if it is a decimal mark. */
export function asOneNumber(source: Source, position: number): (Suggestion | undefined)[] {
  const { text, decimalMark } = source;
  const grouped = numeralAt(text, position, GROUPED);
  const decimal = numeralAt(text, position, DECIMAL);
  const joining = (span: Span, digits: string) => replacing(span, digits, { changesCount: true });
  return [
    grouped &&
      joining(grouped, textAt(source, grouped).replaceAll(",", "").replace(".", decimalMark)),
    decimal &&
      joining(decimal, textAt(source, decimal).replaceAll(".", "").replace(",", decimalMark)),
  ];
}

export function commaReadings(
  source: Source,
  position: number,
  kind: "thousands-comma" | "decimal-comma",
): Diagnosis {
  const [grouped, decimal] = asOneNumber(source, position);
  const isThousands = kind === "thousands-comma";
  const one = isThousands ? grouped : decimal;
  // In 1,00,000 the middle group starts no number.
  const other = isThousands
    ? /^0\d/.test(decimal?.replacement ?? "")
      ? undefined
      : decimal
    : grouped;
  const span = one ?? other ?? { start: position - 1, end: position + 2 };
  const several = textAt(source, span).replaceAll(",", ", ");
  const otherMark = isThousands ? "is a decimal mark" : "marks thousands";
  return {
    problem: `this comma may be a ${isThousands ? "thousands" : "decimal"} mark`,
    suggestions: [
      one && { ...one, wording: (spelling) => `${spelling} for one number` },
      replacing(span, several, { wording: (spelling) => `${spelling} for several` }),
      other && { ...other, wording: (spelling) => `${spelling} if it ${otherMark}` },
    ],
  };
}

function withoutPoints(numeral: string): string {
  return POINTED_GROUPS.test(numeral) ? numeral.replaceAll(".", "") : numeral;
}

/** Whether the one point of a numeral such as 1.500 may also be a decimal point. */
function mayBeDecimal(numeral: string): boolean {
  return !/,|\..*\./.test(numeral);
}

/** For 1.500, where the decimal mark is a comma. */
export function pointReadings(source: Source, literal: Span): Diagnosis {
  const numeral = textAt(source, literal);
  const decimal = mayBeDecimal(numeral) ? replacing(literal, numeral.replace(".", ",")) : undefined;
  return {
    problem: "this point may be a thousands mark",
    suggestions: [replacing(literal, withoutPoints(numeral)), decimal],
  };
}

/** `span` with some of its tokens spelt anew, unless that changes nothing. */
function respelt(
  source: Source,
  span: Span,
  tokens: Tokens,
  respell: (token: Lexeme) => string,
): Suggestion | undefined {
  const edits = tokens.all
    .filter(({ start, end }) => start >= span.start && end <= span.end)
    .map((token) => replacing(token, respell(token)));
  const text = edited(source.text, span, edits);
  return text === textAt(source, span) ? undefined : replacing(span, text, { isGuess: true });
}

/** A comma needs a space after it, or it would look like part of a number. */
function spacedComma({ text }: Source, { end }: Lexeme): string {
  return /\s/.test(text.charAt(end)) ? "," : ", ";
}

/** For text with a `;`, where the decimal mark is a point. Its commas are then decimal marks. */
export function fromCommaMarks(source: Source, lexicon: Lexicon): (Suggestion | undefined)[] {
  const tokens = new Tokens({ ...source, decimalMark: "," }, lexicon);
  const whole = tokens.span(0, tokens.all.length - 1);
  const reading = (ofNumeral: (numeral: string) => string) =>
    respelt(source, whole, tokens, (token) => {
      if (token.token === "separator") return spacedComma(source, token);
      return token.token === "number" ? ofNumeral(token.text).replace(",", ".") : token.text;
    });
  const [asThousands, asDecimal] = [
    reading(withoutPoints),
    reading((numeral) => (mayBeDecimal(numeral) ? numeral : withoutPoints(numeral))),
  ];
  const isPlain = tokens.all.every(
    ({ token, text }) => token !== "number" || withoutPoints(text) === text.replace(",", "."),
  );
  if (asThousands && isPlain) return [{ ...asThousands, wording: () => ", in place of ;" }];
  if (asThousands && asThousands.replacement.length > LONGEST_SPELLING) {
    const wording = () =>
      "each number with a decimal point and no thousands marks, and , in place of ;";
    return [{ ...asThousands, wording }];
  }
  return [asThousands, asDecimal];
}

/** For commas between arguments, where the decimal mark is a comma: every comma of `span` as a separator. */
export function allCommasSeparate(
  source: Source,
  lexicon: Lexicon,
  span: Span,
): Suggestion | undefined {
  const tokens = new Tokens({ ...source, decimalMark: "." }, lexicon);
  const suggestion = respelt(source, span, tokens, ({ token, text }) => {
    if (token === "separator") return ";";
    return token === "number" && POINTED_GROUPS.test(text) ? text.replace(".", ",") : text;
  });
  return suggestion && { ...suggestion, changesCount: true };
}

/** The same, but a comma between two digits stays a decimal mark. */
export function strayCommasSeparate(
  source: Source,
  tokens: Tokens,
  span: Span,
): Suggestion | undefined {
  const suggestion = respelt(source, span, tokens, ({ text }) => (text === "," ? ";" : text));
  return suggestion && { ...suggestion, changesCount: true };
}
