// Exact numbers rounded to a count of decimal digits. No flonum is involved.
import {
  approximateLog2,
  bigintAbs,
  checkArity,
  checkCount,
  checkExact,
  checkRoundingMode,
  denominatorOf,
  type ExactRational,
  limitDigits,
  numeratorOf,
  type RoundingMode,
  roundedQuotient,
} from "@numtower/core/internal";
import { limitLength } from "./exact-text.js";
import { exponentFor, splitAt } from "./layout.js";

/** x · 10^places, rounded to an integer. */
export function shiftAndRound(x: ExactRational, places: number, mode: RoundingMode): bigint {
  const factor = 10n ** BigInt(Math.abs(places));
  const n = numeratorOf(x);
  const d = denominatorOf(x);
  return places < 0 ? roundedQuotient(n, d * factor, mode) : roundedQuotient(n * factor, d, mode);
}

/** log10 |x| to about 15 digits, for x other than zero. */
export function approximateLog10(x: ExactRational): number {
  return (approximateLog2(numeratorOf(x)) - approximateLog2(denominatorOf(x))) * Math.log10(2);
}

/** `units` / 10^places, written out. */
export function pointedText(units: bigint, places: number): string {
  const digits = `${bigintAbs(units)}`;
  const [whole, fraction] = splitAt(digits, digits.length - places);
  return `${units < 0n ? "-" : ""}${whole || "0"}${fraction && "."}${fraction}`;
}

function checkDigits(procedure: string, value: unknown, least: number): number {
  const count = checkCount(procedure, 2, value, "a count of digits", least);
  limitDigits(procedure, 2, value, count);
  return count;
}

/**
 * An exact number with exactly `places` digits after the point, rounded in a mode of
 * `Intl.NumberFormat` (`"halfExpand"` by default). A result of zero has no sign.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational and `places` an integer.
 * @throws `bad-range-argument` for negative places or an unknown mode.
 * @throws `implementation-restriction` for more than a million places.
 * @example
 * formatFixed(ratio(2675, 1000), 2); // => "2.68"
 * formatFixed(ratio(1, 8), 2, "halfEven"); // => "0.12"
 */
export function formatFixed(
  x: ExactRational,
  places: number | bigint,
  mode?: RoundingMode,
): string {
  checkArity("formatFixed", arguments.length, 3);
  checkExact("formatFixed", 1, x);
  const count = checkDigits("formatFixed", places, 0);
  const rounding = checkRoundingMode("formatFixed", 3, mode);
  limitLength("formatFixed", x, [numeratorOf(x) / denominatorOf(x)]);
  return pointedText(shiftAndRound(x, count, rounding), count);
}

/**
 * An exact number with exactly `digits` significant digits, rounded in a mode of `Intl.NumberFormat`
 * (`"halfExpand"` by default). Below 1e-6 and from 1e21 it has an exponent.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational and `digits` an integer.
 * @throws `bad-range-argument` for fewer than one digit or an unknown mode.
 * @throws `implementation-restriction` for more than a million digits.
 * @example
 * formatSignificant(ratio(2, 3), 3); // => "0.667"
 * formatSignificant(2n ** 100n, 4, "floor"); // => "1.267e30"
 */
export function formatSignificant(
  x: ExactRational,
  digits: number | bigint,
  mode?: RoundingMode,
): string {
  checkArity("formatSignificant", arguments.length, 3);
  checkExact("formatSignificant", 1, x);
  const count = checkDigits("formatSignificant", digits, 1);
  const rounding = checkRoundingMode("formatSignificant", 3, mode);
  if (x === 0n) return pointedText(x, count - 1);

  // The nearest power of ten is known from the estimate, and one exact test says which side x is on.
  const nearest = Math.round(approximateLog10(x));
  let point = shiftAndRound(x, -nearest, "trunc") === 0n ? nearest : nearest + 1;
  let units = shiftAndRound(x, count - point, rounding);
  if (bigintAbs(units) === 10n ** BigInt(count)) {
    units /= 10n;
    point++;
  }
  const exponent = exponentFor({ digits: "1", point }, "auto");
  if (exponent === undefined) return pointedText(units, count - point);
  return `${pointedText(units, count - 1)}e${exponent}`;
}
