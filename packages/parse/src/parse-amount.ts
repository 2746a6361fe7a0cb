import {
  atEngineLimit,
  badRange,
  checkArity,
  checkOptions,
  type ExactRational,
  type Real,
  remember,
  wrongType,
} from "@numtower/core/internal";
import { readByPattern } from "./amount/column.js";
import { readAmount } from "./amount/reader.js";
import { isPointInDoubt } from "./amount/thousands-point.js";
import { checkText } from "./check-text.js";
import { realOf } from "./literal.js";
import { errorFor } from "./typed/attempts.js";
import { type Locale, localeOf } from "./typed/locale.js";
import { readExponent, readShort } from "./typed/short.js";
import { Refusal, TypedCursor } from "./typed/typed-cursor.js";

/** Options of `parseAmount`. */
export interface ParseAmountOptions {
  /**
   * A tag such as `"de"`, an `Intl.Locale` or a list of those. Without one, the decimal mark is a point
   * and nothing groups.
   */
  readonly locale?: Intl.LocalesArgument;
  /** A code such as `"EUR"`. The sign, code or name of any other currency is then refused. */
  readonly currency?: string | undefined;
}

const NAME = "parseAmount";
const OPTIONS = ["locale", "currency"] as const;

const codes = /* @__PURE__ */ new Map<unknown, string>();

/**
 * Reads a decimal amount exactly, as it is pasted into a money field or stands in a spreadsheet's
 * cell: with a currency's sign, code or name, a locale's marks, and a minus or parentheses. It
 * refuses fractions, dates, percentages and abbreviations, and never guesses. It reads back what
 * `formatLocale` writes in the decimal and currency styles, with the two exceptions that
 * `parseNumber` lists.
 *
 * Without `locale`, a point that could separate thousands, as in `Rp 31.500`, is refused for some
 * currencies: those with no minor unit, and those that are commonly written with such points, like
 * the euro. The currency is taken from the option, or else from the text, where `$` counts as USD
 * and `£` as GBP.
 *
 * - A shared sign such as `$` is accepted for every currency that uses it.
 * - The known signs and names are those that Intl has for the locale and for international English,
 *   and some local ones such as `руб.`. Unless `currency` is given, loading them can take a tenth of
 *   a second, once for each locale.
 * - Letter case is ignored, except in a sign of one letter: `50p` is not fifty Botswana pulas.
 * - You must pass `currency` to read a code that Intl does not know (`BTC`), the sign of a withdrawn
 *   currency, or text that could be a unit, a word or a label (`5 ft`, `5 cup`, `5L`, `Q1`, `5K`).
 * - Parts and multiples of a currency's unit are refused, such as cents, kopecks and tomans.
 *
 * @throws `NumberSyntaxError` with the position and the cause.
 * @throws `wrong-type-argument` unless `text` is a string; `bad-range-argument` for an unknown locale,
 * or a currency that is not three letters.
 * @throws `implementation-restriction` at the same limits as `parseNumber`.
 * @example
 * parseAmount("1.127,50 €", { locale: "de" }); // => 2255/2
 * parseAmount("($30.00)"); // => -30n
 * parseAmount("£30", { currency: "USD" }); // throws number-syntax
 * parseAmount("Rp 31.500", { locale: "id" }); // => 31500n
 * parseAmount("Rp 31.500"); // throws number-syntax
 * parseAmount("5k"); // throws number-syntax
 */
export function parseAmount(text: string, options?: ParseAmountOptions): ExactRational {
  checkArity(NAME, arguments.length, 2);
  checkText(NAME, text);
  const { locale: tag, currency } = checkOptions(NAME, 2, options, OPTIONS);
  const locale = localeOf(NAME, tag);
  const code = currency === undefined ? currency : remember(codes, currency, checkCurrency);
  const figure = text.trim();
  const isInDoubt = code !== undefined && !locale.tag && isPointInDoubt(figure, code);
  const amount =
    (isInDoubt ? undefined : readShort(figure, locale.marks, true, readExponent)) ??
    readByPattern(text, locale, code) ??
    readAnyAmount(text, locale, code);
  return amount as ExactRational;
}

function checkCurrency(value: unknown): string {
  if (typeof value === "string" && /^[A-Za-z]{3}$/.test(value)) return value.toUpperCase();
  const signal = typeof value === "string" ? badRange : wrongType;
  throw signal(NAME, 2, value, 'a currency code of three letters, such as "EUR"');
}

function readAnyAmount(text: string, locale: Locale, currency: string | undefined): Real {
  const cursor = new TypedCursor(text, locale);
  try {
    return realOf(readAmount(cursor, currency), {
      procedure: NAME,
      text,
      radix: 10,
      isExact: true,
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw atEngineLimit(error, NAME, 1, text);
    throw errorFor(NAME, cursor, error, (choices) => readAmount(cursor, currency, choices));
  }
}
