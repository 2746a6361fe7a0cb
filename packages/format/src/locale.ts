// A locale's own form of an exact number. `Intl.NumberFormat` takes a decimal string at its exact
// value, so it gets more digits than it can ever show, and a last digit that says if more follow.
import {
  badRange,
  checkArity,
  checkExact,
  checkLocale,
  type ExactRational,
  nearestFlonum,
  type Ratnum,
  wrongType,
} from "@numtower/core/internal";
import { approximateLog10, pointedText, shiftAndRound } from "./decimal-places.js";
import { limitLength } from "./exact-text.js";

const NAME = "formatLocale";

/** Intl shows at most 100 fraction digits, and a percentage or an exponent shifts them by a few. */
const PLACES = 110;

function stickyDecimal(x: Ratnum): string {
  const nearest = nearestFlonum(x);
  // Outside the flonum range Intl would silently take the string for zero or infinity.
  if (nearest === 0 || !Number.isFinite(nearest)) {
    throw badRange(NAME, 1, x, "an integer, or a fraction within the flonum range");
  }
  const places = PLACES + Math.max(0, -Math.floor(approximateLog10(x)));
  const units = shiftAndRound(x, places, "trunc");
  return pointedText(units, places) + (units === shiftAndRound(x, places, "expand") ? "" : "1");
}

function formatterFor(
  locale: unknown,
  options: Intl.NumberFormatOptions | undefined,
): Intl.NumberFormat {
  const tag = locale === undefined ? locale : checkLocale(NAME, 2, locale);
  if (
    options !== undefined &&
    (typeof options !== "object" || !options || Array.isArray(options))
  ) {
    throw wrongType(NAME, 3, options, "an options object");
  }
  try {
    return new Intl.NumberFormat(tag, options);
  } catch (error) {
    throw badRange(
      NAME,
      3,
      options,
      `options that Intl.NumberFormat accepts (${(error as Error).message})`,
    );
  }
}

/**
 * An exact number as `Intl.NumberFormat` writes it, rounded once from its exact value. Without a
 * locale it uses the user's own.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @throws `bad-range-argument` for an unknown locale, options that Intl refuses, or a fraction
 * outside the flonum range.
 * @example
 * formatLocale(ratio(2469, 2), "de"); // => "1.234,5"
 * formatLocale(ratio(1005, 1000), "en", { style: "currency", currency: "USD" }); // => "$1.01"
 */
export function formatLocale(
  x: ExactRational,
  locale?: string,
  options?: Intl.NumberFormatOptions,
): string;
/** With a formatter made beforehand, which is much faster for many numbers. */
export function formatLocale(x: ExactRational, formatter: Intl.NumberFormat): string;
export function formatLocale(
  x: ExactRational,
  locale?: unknown,
  options?: Intl.NumberFormatOptions,
): string {
  const isFormatter = locale instanceof Intl.NumberFormat;
  checkArity(NAME, arguments.length, isFormatter ? 2 : 3);
  limitLength(NAME, x, [checkExact(NAME, 1, x)]);
  const formatter = isFormatter ? locale : formatterFor(locale, options);
  return formatter.format(typeof x === "bigint" ? x : (stickyDecimal(x) as `${number}`));
}
