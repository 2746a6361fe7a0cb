import {
  checkArity,
  checkChoice,
  checkOptions,
  type ExactRational,
  type Recnum,
  type SchemeNumber,
} from "@numtower/core/internal";
import { checkText } from "./check-text.js";
import { readSchemeNumber } from "./scheme/reader.js";
import { readTypedNumber } from "./typed/reader.js";
import { NO_LOCALE, symbolsOf } from "./typed/symbols.js";
import { TypedCursor } from "./typed/typed-cursor.js";

/** Options of `parseNumber`. */
export interface ParseNumberOptions {
  /** A language tag such as `"de"`. Its grouping mark, decimal mark and digits are then read. */
  readonly locale?: string | undefined;
  /** Reads a decimal as the exact fraction that it spells, and refuses what has no exact value. */
  readonly exact?: boolean | undefined;
}

const NAME = "parseNumber";

/**
 * Reads a number as people type and paste them: Scheme's syntax, and also mixed numbers, repeating
 * decimals, percentages, JavaScript's literals, Unicode signs and digits, and a locale's marks. It
 * never guesses.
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
  const { locale, exact = false } = checkOptions(NAME, 2, options, ["locale", "exact"]);
  const isExact = checkChoice(NAME, 2, exact, "exact", [true, false]) || undefined;
  const style = /[%％٪]/.test(text) ? "percent" : "decimal";
  const cursor = new TypedCursor(text, locale === undefined ? NO_LOCALE : symbolsOf(locale, style));
  const reading = { procedure: NAME, text, radix: 10, isExact };
  // Prefixes, unknown digits and the polar form are Scheme's alone.
  if (!/[#@]/.test(cursor.text)) return readTypedNumber(cursor, reading);
  if (isExact && cursor.peek(/(#[bodx])?#i/iy)) cursor.fail("a number marked as inexact", "exact");
  return (
    readSchemeNumber(cursor, reading) ?? cursor.fail("text that is not Scheme's number syntax")
  );
}
