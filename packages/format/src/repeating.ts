// Repeating decimals. With d = 2^a · 5^b · c, the repetition starts after max(a, b) places. A run of
// as many digits as c has fixes the remainder that made it, so the period is where that run recurs.
import {
  approximateLog2,
  bigintAbs,
  bigintGcd,
  checkArity,
  checkCount,
  checkExact,
  checkOptions,
  denominatorOf,
  type ExactRational,
  limitDigits,
  MAX_DIGITS,
  numeratorOf,
  pastLimit,
  trailingZeros,
} from "@numtower/core/internal";
import { approximateLog10, pointedText } from "./decimal-places.js";
import { limitLength } from "./exact-text.js";

/** Options of `formatRepeating`. */
export interface FormatRepeatingOptions {
  /** The longest period to write, up to a million; 1,000 by default. */
  readonly maxPeriod?: number | bigint | undefined;
}

const NAME = "formatRepeating";

/** The repeating digits of rest/c, for c coprime to ten, unless there are more than `most`. */
function periodOf(rest: bigint, c: bigint, most: number): string | undefined {
  const run = Math.floor(approximateLog10(c)) + 2;
  const length = Math.min(most, Number(c)) + run;
  const digits = `${(rest * 10n ** BigInt(length)) / c}`.padStart(length, "0");
  const overlap = longestBorder(digits);
  return overlap < run ? undefined : digits.slice(0, length - overlap);
}

/**
 * The length of the longest beginning of `text` that also ends it, by Knuth, Morris and Pratt's table.
 * `indexOf` would be quadratic on long runs of zeros.
 */
function longestBorder(text: string): number {
  const borders = new Int32Array(text.length);
  let border = 0;
  for (let end = 1; end < text.length; end++) {
    while (border > 0 && text[end] !== text[border]) border = borders[border - 1] as number;
    if (text[end] === text[border]) border++;
    borders[end] = border;
  }
  return border;
}

/**
 * The whole decimal expansion of an exact number, with its repeating digits in parentheses.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @throws `implementation-restriction` if the period is longer than `maxPeriod`.
 * @example
 * formatRepeating(ratio(1, 6)); // => "0.1(6)"
 * formatRepeating(ratio(1, 8)); // => "0.125"
 * formatRepeating(ratio(1, 97), { maxPeriod: 50 }); // throws implementation-restriction
 */
export function formatRepeating(x: ExactRational, options?: FormatRepeatingOptions): string {
  checkArity(NAME, arguments.length, 2);
  const d = denominatorOf(checkExact(NAME, 1, x));
  const { maxPeriod = 1000 } = checkOptions(NAME, 2, options, ["maxPeriod"]);
  const most = checkCount(NAME, 2, maxPeriod, "maxPeriod", 0);
  limitDigits(NAME, 2, maxPeriod, most);
  limitDigits(NAME, 1, x, Math.max(approximateLog10(d) - MAX_DIGITS, 0));
  limitLength(NAME, x, [x]);

  const twos = trailingZeros(d);
  const powerOfFive = bigintGcd(d, 5n ** BigInt(Math.ceil(approximateLog2(d) / 2)));
  const places = Math.max(twos, Math.round(approximateLog2(powerOfFive) / Math.log2(5)));
  limitDigits(NAME, 1, x, places);
  const c = (d >> BigInt(twos)) / powerOfFive;
  const shifted = (bigintAbs(numeratorOf(x)) * 10n ** BigInt(places)) / (d / c);
  const head = (numeratorOf(x) < 0n ? "-" : "") + pointedText(shifted / c, places);
  if (c === 1n) return head;
  const period = periodOf(shifted % c, c, most);
  if (period === undefined)
    throw pastLimit(NAME, 1, x, `a period of at most ${most} digits (see maxPeriod)`);
  return `${head}${places ? "" : "."}(${period})`;
}
