// Makes `Intl.NumberFormat` round from an exact value. It takes a decimal string at its exact value,
// so it gets more digits than it can show, and a last digit that says if more follow.
import {
  badRange,
  denominatorOf,
  type ExactRational,
  isSmallRatnum,
  nearestFlonum,
  numeratorOf,
  reduce,
  timesPowerOfTen,
} from "@numtower/core/internal";
import { digitsOf, pointedText, pointOf, shiftAndRound } from "./units.js";

type Writer = (x: ExactRational) => string;

type IntlValue = number | bigint | `${number}`;

type Settings = Intl.ResolvedNumberFormatOptions;

/** A percentage moves the point by two places, and rounding looks at one more. */
const SPARE_PLACES = 3;

/** Intl shows at most 100 fraction digits, and a percentage or an exponent shifts them by a few. */
const MOST_DIGITS = 110;

const writers = /* @__PURE__ */ new WeakMap<Intl.NumberFormat, Writer>();

export function formatExactly(x: ExactRational, formatter: Intl.NumberFormat): string {
  let write = writers.get(formatter);
  if (!write) {
    const settings = formatter.resolvedOptions();
    write =
      settings.roundingIncrement > 1 ? incrementWriter(settings) : plainWriter(formatter, settings);
    writers.set(formatter, write);
  }
  return write(x);
}

/**
 * In en-150 and its kin ICU writes both a currency's code and its name, and then puts the name before
 * the last digit: "CHF 12 Swiss francs3". This moves it to the end.
 */
function formatOf(
  formatter: Intl.NumberFormat,
  { currencyDisplay }: Settings,
): (value: IntlValue) => string {
  if (currencyDisplay !== "name") return formatter.format;
  return (value) => {
    const parts = formatter.formatToParts(value);
    const [, name] = parts.filter(({ type }) => type === "currency");
    const text = formatter.format(value);
    return name && name !== parts.at(-1)
      ? `${text.replace(` ${name.value}`, "")} ${name.value}`
      : text;
  };
}

function isFixed({ notation, maximumSignificantDigits }: Settings): boolean {
  return notation === "standard" && maximumSignificantDigits === undefined;
}

function plainWriter(formatter: Intl.NumberFormat, settings: Settings): Writer {
  // Intl is quicker on a flonum, and the one nearest to a small count of cents rounds back to it.
  const { maximumFractionDigits: places = 0, roundingMode = "halfExpand" } = settings;
  const showsCents =
    isFixed(settings) && places >= 2 && places <= 4 && roundingMode.startsWith("half");
  const format = formatOf(formatter, settings);
  return (x) =>
    format(showsCents && isSmallRatnum(x) && 100 % x.d === 0 ? x.n / x.d : forIntl(x, settings));
}

function forIntl(x: ExactRational, settings: Settings): IntlValue {
  if (typeof x === "bigint") return x;
  const nearest = nearestFlonum(x);
  // Outside the flonum range Intl would silently take the string for zero or infinity.
  if (nearest === 0 || !Number.isFinite(nearest))
    throw badRange(
      "formatLocale",
      1,
      x,
      "an integer, or a fraction within the range of JavaScript numbers",
    );
  const places = isFixed(settings)
    ? (settings.maximumFractionDigits ?? 0) + SPARE_PLACES
    : MOST_DIGITS - Math.min(pointOf(x), 0);
  const units = shiftAndRound(x, places, "trunc");
  const sticky = units === shiftAndRound(x, places, "expand") ? "" : "1";
  return `${nearest < 0 ? "-" : ""}${pointedText(digitsOf(units), places)}${sticky}` as `${number}`;
}

/** ICU divides by an increment in 34 digits, and may then fail, so that rounding is done here. */
function incrementWriter(settings: Settings): Writer {
  const { locale, notation, style, roundingIncrement, roundingMode } = settings;
  const { maximumFractionDigits = 0 } = settings;
  const increment = BigInt(roundingIncrement);
  const plain = { ...settings, roundingIncrement: 1, roundingMode: "trunc" } as const;
  const format = formatOf(new Intl.NumberFormat(locale, plain), settings);
  const ruler = new Intl.NumberFormat(locale, { ...plain, minimumIntegerDigits: 1 });

  /** How many places to the right the point of x is shown. */
  const shiftOf = (x: ExactRational): number => {
    const usual = style === "percent" ? 2 : 0;
    if (notation === "standard" || x === 0n) return usual;
    const parts = ruler.formatToParts(forIntl(x, settings));
    const whole = parts.flatMap(({ type, value }) => (type === "integer" ? [...value] : []));
    const shift = Math.max(whole.length, 1) - pointOf(x);
    return notation === "compact" ? Math.min(shift, usual) : shift;
  };

  return (x) => {
    const places = maximumFractionDigits + shiftOf(x);
    const share = reduce(numeratorOf(x), denominatorOf(x) * increment);
    const units = BigInt(shiftAndRound(share, places, roundingMode)) * increment;
    if (units === 0n) return format(numeratorOf(x) < 0n ? -0 : 0);
    return format(forIntl(timesPowerOfTen(units, 1n, -places), settings));
  };
}
