import {
  atEngineLimit,
  badRange,
  checkArity,
  checkExact,
  checkLocale,
  type ExactRational,
  isRecord,
  remember,
  wrongType,
} from "@numtower/core/internal";
import { limitLength } from "./exact-text.js";
import { formatExactly } from "./intl-rounding.js";

const NAME = "formatLocale";

/** Making a formatter takes some fifty times as long as using one. */
const formatters = /* @__PURE__ */ new Map<string, Intl.NumberFormat>();

function makeFormatter(tag: string | undefined, options: object | undefined): Intl.NumberFormat {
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

/** Text that tells requests apart, unless this one has more to it than text can hold. */
function keyOf(tag: string | undefined, options: object | undefined): string | undefined {
  if (tag?.includes(" ")) return undefined;
  let key = tag ?? " ";
  if (options === undefined) return key;
  if (Object.getPrototypeOf(options) !== Object.prototype) return undefined;
  for (const name of Object.getOwnPropertyNames(options)) {
    const value = (options as Record<string, unknown>)[name];
    if (!["string", "number", "boolean", "undefined"].includes(typeof value)) return undefined;
    key += ` ${name} ${typeof value} ${value};`;
  }
  return key;
}

function formatterFor(locale: unknown, options: unknown): Intl.NumberFormat {
  if (options !== undefined && !isRecord(options)) {
    throw wrongType(NAME, 3, options, "an options object");
  }
  // A lone tag is checked only when its formatter is made.
  const tag = typeof locale === "string" ? locale : checkLocale(NAME, 2, locale);
  const key = keyOf(tag, options);
  const make = () => makeFormatter(checkLocale(NAME, 2, tag), options);
  return key === undefined ? make() : remember(formatters, key, make);
}

/**
 * An exact number as `Intl.NumberFormat` writes it, rounded once from its exact value. The locale is
 * a tag, an `Intl.Locale` or a list of those. Without one it uses the user's own. Like Intl, and
 * unlike `formatFixed`, it keeps the minus sign of a number that rounds to zero.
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
  locale?: Intl.LocalesArgument,
  options?: Intl.NumberFormatOptions,
): string;
/** With a formatter made beforehand, whose settings then apply. */
export function formatLocale(x: ExactRational, formatter: Intl.NumberFormat): string;
export function formatLocale(
  x: ExactRational,
  locale?: unknown,
  options?: Intl.NumberFormatOptions,
): string {
  const isFormatter = locale instanceof Intl.NumberFormat;
  checkArity(NAME, arguments.length, isFormatter ? 2 : 3);
  limitLength(NAME, x, checkExact(NAME, 1, x));
  const formatter = isFormatter ? locale : formatterFor(locale, options);
  try {
    return formatExactly(x, formatter);
  } catch (error) {
    throw atEngineLimit(error, NAME, 1, x);
  }
}
