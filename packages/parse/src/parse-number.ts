import {
  atEngineLimit,
  checkArity,
  checkFlag,
  checkOptions,
  type ExactRational,
  type Recnum,
  remember,
  type SchemeNumber,
} from "@numtower/core/internal";
import { checkText } from "./check-text.js";
import { readSchemeNumber } from "./scheme/reader.js";
import { attempt, errorFor, readWithMarks } from "./typed/attempts.js";
import { type Locale, localeOf, type Marks, marksFor } from "./typed/locale.js";
import { readTypedNumber } from "./typed/reader.js";
import { readShortNumber } from "./typed/short.js";
import { Refusal, TypedCursor } from "./typed/typed-cursor.js";

/** Options of `parseNumber`. */
export interface ParseNumberOptions {
  /** A tag such as `"de"`, an `Intl.Locale` or a list of those. Its marks are then read. */
  readonly locale?: Intl.LocalesArgument;
  /** Reads a decimal as the exact fraction that it spells, and refuses what has no exact value. */
  readonly exact?: boolean | undefined;
}

const NAME = "parseNumber";
const OPTIONS = ["locale", "exact"] as const;

/**
 * Reads a number as people type and paste them: Scheme's syntax, and also mixed numbers, repeating
 * decimals, percentages, JavaScript's literals, Unicode signs and digits, and a locale's marks. It
 * never guesses. With `exact`, it reads back what the `format` functions write, except for LaTeX
 * and a locale's currency, unit and compact styles.
 *
 * - Spaces, tabs, line breaks and invisible marks may surround a number. The last three may not
 *   stand between its parts. The digits may be those of any one script.
 * - With `locale`, its decimal mark replaces the point, and a percent sign may come first. If the
 *   locale has digits of its own, ASCII digits are read too, with their own marks: `12.5` in `ar-SA`.
 * - In a list of locales, the first that Intl supports is used. An empty list means no locale.
 * - Text with `#` or `@` is always read as Scheme's syntax. `11-5/8i` is complex, as in Scheme.
 *
 * Two kinds of text that Intl can write are refused. One is a padded number such as `0,125` in `en`,
 * which is more likely an eighth from another locale. The other is text with stray words or signs
 * from a locale's data, as for `az` with the numbering system `arab`, or `sw` with the currency `XXX`.
 *
 * The text may be complex, so narrow an exact result with `isExactRational` before money code takes it.
 *
 * @throws `NumberSyntaxError` with the position, the cause and any option that would settle it.
 * @throws `wrong-type-argument` unless `text` is a string; `bad-range-argument` for an unknown locale.
 * @throws `implementation-restriction` at the same limits as `stringToNumber`.
 * @example
 * parseNumber(" -1½ "); // => -3/2
 * parseNumber("12.5%", { exact: true }); // => 1/8
 * parseNumber("1.234,5", { locale: "de" }); // => 1234.5
 * parseNumber("1,234"); // throws number-syntax
 */
export function parseNumber(
  text: string,
  options: ParseNumberOptions & { readonly exact: true },
): ExactRational | Recnum<ExactRational>;
/** Without `exact`, a decimal is a flonum. */
export function parseNumber(text: string, options?: ParseNumberOptions): SchemeNumber;
export function parseNumber(text: string, options?: ParseNumberOptions): SchemeNumber {
  checkArity(NAME, arguments.length, 2);
  checkText(NAME, text);
  const { locale: tag, exact } = checkOptions(NAME, 2, options, OPTIONS);
  const isExact = checkFlag(NAME, 2, exact, "exact");
  const locale = localeOf(NAME, tag);
  return (
    readShortNumber(text.trim(), locale.marks, isExact) ?? readAnyNumber(text, locale, isExact)
  );
}

function readAnyNumber(text: string, locale: Locale, isExact: boolean): SchemeNumber {
  const cursor = new TypedCursor(text, locale);
  try {
    return readFrom(cursor, isExact)();
  } catch (error) {
    if (!(error instanceof Refusal)) throw atEngineLimit(error, NAME, 1, text);
    const doesExactHinder = isExact && !(attempt(() => readFrom(cursor, false)) instanceof Refusal);
    const readWith = (choices: Marks[]) => readFrom(cursor, isExact, choices);
    throw errorFor(NAME, cursor, error, readWith, doesExactHinder);
  }
}

const knownMarks = /* @__PURE__ */ new Map<string, Marks[]>();

/** Reads the whole text, and gives a function that works out its value. */
function readFrom(cursor: TypedCursor, isExact: boolean, choices?: Marks[]): () => SchemeNumber {
  const { text, original, locale } = cursor;
  const reading = { procedure: NAME, text: original, radix: 10, isExact: isExact || undefined };
  cursor.position = text.length - text.trimStart().length;
  const zero = cursor.zeroOfDigits(cursor.position, text.length, locale.zero);
  // Prefixes, unknown digits and the polar form are Scheme's alone.
  if (/[#@]/.test(text)) {
    if (isExact && cursor.peek(/(#[bodx])?#i/iy)) cursor.fail("a number marked as inexact");
    const z = readSchemeNumber(cursor, reading);
    return z === null ? cursor.fail("text that is not Scheme's number syntax") : () => z;
  }
  // Some locales group a percentage differently.
  const style = text.includes("%") ? "percent" : "decimal";
  const learn = () => marksFor(locale, [{ style }], zero);
  const marks = choices ?? remember(knownMarks, style + zero + locale.tag, learn);
  return readWithMarks(cursor, marks, () => readTypedNumber(cursor, reading));
}
