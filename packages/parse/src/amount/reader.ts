// An amount as people paste it: one decimal figure, in a frame of signs and a currency.
import { lazyPattern, remember } from "@numtower/core/internal";
import type { Literal } from "../literal.js";
import { withExponent } from "../scheme/reader.js";
import { attempt, readWithMarks } from "../typed/attempts.js";
import type { Marks } from "../typed/locale.js";
import { quote } from "../typed/syntax-error.js";
import { Refusal, type TypedCursor } from "../typed/typed-cursor.js";
import { keepPattern } from "./column.js";
import { type Frame, mayBeEscudos, readFrame } from "./frame.js";
import { isPointInDoubt, THOUSANDS_POINT } from "./thousands-point.js";

/** Digits with any locale's marks among them, and a spreadsheet's exponent. */
const FIGURE = /\d([\d.,' $٫٬،⹁]*\d)?[.,٫]?([eE][+-]?\d+)?/g;

/** A dash in place of the cents, straight after the decimal mark, or as in 20:- and 20/-. */
const NO_CENTS = /(?<=[.,٫])[-—]{1,2}|(?<=\d)[:/]-/y;

/** A mark that starts the figure. After a letter, as in Rs.500, a point belongs to the sign. */
const LEADING_MARK = /* @__PURE__ */ lazyPattern("(^|[\\s(+\\p{Sc}-])[.,٫]$");

/** No currency has a name this long. */
const LONGEST_FRAME = 200;

/** How Intl keeps a currency's letter apart from the digits. */
const SPACED_LETTER = /* @__PURE__ */ lazyPattern(
  "[A-Z][\\u00a0\\u202f]\\S|\\S[\\u00a0\\u202f]\\p{Cf}*[A-Z]|^[A-Z][-+]",
);

const knownFrames = /* @__PURE__ */ new Map<string, Frame>();

/** Reads the whole text, with the marks of its locale and currency unless others are given. */
export function readAmount(cursor: TypedCursor, currency?: string, choices?: Marks[]): Literal {
  const { text } = cursor;
  if (!text) cursor.fail("an empty cell in place of an amount", 0);
  if (/^\s*#[#A-Z]/.test(text))
    cursor.fail("a spreadsheet's error in place of an amount", text.indexOf("#"));
  // A currency's name may have years in it, so a later figure may be the amount.
  let first: Refusal | undefined;
  FIGURE.lastIndex = 0;
  for (let match = FIGURE.exec(text); match; match = FIGURE.exec(text)) {
    const { index } = match;
    const end = FIGURE.lastIndex;
    const hasLeadingMark = LEADING_MARK().test(text.slice(Math.max(index - 2, 0), index));
    const start = hasLeadingMark ? index - 1 : index;
    const outcome = attempt(() => readFigure(cursor, start, end, currency, choices));
    if (!(outcome instanceof Refusal)) return outcome;
    first ??= outcome;
    if (end > LONGEST_FRAME || !/[()]/.test(text)) break;
  }
  throw first ?? new Refusal("text with no figure in place of an amount", text.search(/\S/));
}

function readFigure(
  cursor: TypedCursor,
  start: number,
  end: number,
  currency: string | undefined,
  choices: Marks[] | undefined,
): Literal {
  const { text, original, locale } = cursor;
  cursor.position = end;
  const dash = cursor.take(NO_CENTS);
  const [before, after] = [text.slice(0, start).trimStart(), text.slice(cursor.position)];
  const figure = text.slice(start, end);
  if (before.length + after.length > LONGEST_FRAME)
    cursor.fail("too much text beside the amount", after.length > before.length ? end : 0);
  if ((dash || /[.,]$/.test(figure)) && /^ *-/.test(after))
    cursor.fail("a dash that may mean a minus or no cents", text.indexOf("-", end));
  // Rs.500 may be 500 or a half, and so may CHF.500 in any locale. Rs.1,500 is plain.
  const isAfterPoint = (locale.marks.decimal === "." ? /\.$/ : /[A-Z]{3}\.$/).test(before);
  if (isAfterPoint && !/[.,]\d/.test(figure))
    cursor.fail("a point that may end a sign or start a fraction", start - 1);
  const zero = cursor.zeroOfDigits(start, end);
  const key = `${locale.tag} ${currency} ${mayBeEscudos(original)} ${zero}${before.length} ${before}${after}`;
  const frame = remember(knownFrames, key, () =>
    readFrame(cursor, start, end + dash.length, zero, currency),
  );
  const sign = frame.doubtfulSign;
  if (sign && !SPACED_LETTER().test(original))
    cursor.fail(`${quote(sign)} may be a unit, a label or an abbreviation`, text.indexOf(sign));
  if (zero === "0" && !dash && !isAfterPoint && !figure.includes("$")) {
    const [from, to] = [cursor.indexAt(start), cursor.indexAt(end - 1) + 1];
    keepPattern({
      locale,
      currency,
      before: original.slice(0, from),
      after: original.slice(to),
      frame,
    });
  }
  const isInDoubt = dash ? THOUSANDS_POINT.test(figure) : isPointInDoubt(figure, frame.currency);
  if (isInDoubt && !locale.tag && !choices)
    cursor.fail('"." may group digits or start a fraction', end - 4);
  cursor.position = start;
  return readWithMarks(cursor, choices ?? frame.choices, () => {
    const lead = cursor.take(/\d+/y);
    const whole = cursor.takeGroupedDigits(lead);
    const fraction = cursor.takeCharacter(cursor.marks.decimal) ? cursor.take(/\d+/y) : "";
    const digits = whole + fraction;
    const literal = {
      isNegative: frame.isNegative,
      isInexact: false,
      digits,
      places: fraction.length,
    };
    // No spreadsheet writes both, so the mark in 1,234E+05 is another locale's decimal one.
    if (whole !== lead && cursor.position < end && cursor.peek(/e/iy))
      cursor.fail("a grouping mark before an exponent", start + lead.length);
    const complete = cursor.position < end && digits ? withExponent(cursor, literal) : literal;
    return cursor.position === end ? complete : cursor.refuse("the end of the amount");
  });
}
