// Decimal text to exact numbers.
import { type ExactRational, powerOfTen, reduceWords, WORD_DIGITS } from "@numtower/core/internal";
import { stringToNumber } from "@numtower/parse";
import { gcdWork, powerWork } from "../budget/bigint-work.js";
import { BITS_PER_DIGIT } from "../budget/cost.js";
import type { Meter } from "../budget/meter.js";

/** Up to this many characters, a decimal with no exponent is read in a fixed time. */
const MOST_FREE_CHARACTERS = 40;

const ZERO = 48;
const POINT = 46;

export function isFreeToRead(digits: string): boolean {
  return digits.length <= MOST_FREE_CHARACTERS && !digits.includes("e") && !digits.includes("E");
}

/** For any text: the value of a few digits with at most a point among them, such as a price. */
export function wordDecimal(text: string): ExactRational | undefined {
  const { length } = text;
  if (length > WORD_DIGITS) return undefined;
  let whole = 0;
  let point = -1;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= ZERO && code <= ZERO + 9) whole = 10 * whole + (code - ZERO);
    else if (code === POINT && point < 0) point = index;
    else return undefined;
  }
  if (length === (point < 0 ? 0 : 1)) return undefined;
  return reduceWords(whole, point < 0 ? 1 : powerOfTen(length - 1 - point));
}

/** The exact value of well-formed decimal text. */
export function readDecimal(digits: string, meter: Meter): ExactRational {
  if (meter.isLimited && !isFreeToRead(digits)) {
    const [mantissa = "", exponent = "0"] = digits.split(/e/i);
    const length = mantissa.length * BITS_PER_DIGIT;
    const scale = Math.abs(Number(exponent)) * BITS_PER_DIGIT;
    meter.spendOnNumber(length + scale);
    meter.spend(2000 + 2 * powerWork(length + scale) + 1.5 * gcdWork(length, length + scale));
  }
  return wordDecimal(digits) ?? (stringToNumber(`#e${digits}`) as ExactRational);
}
