// Values and names as a message shows them.
import { bitLength, describe, isObject, isRatnum, isRecnum } from "@numtower/core/internal";

/** About 40 digits. */
const MOST_BITS_SHOWN = 133;

/** A value, described without the words of this library or of JavaScript. */
export function inPlainWords(value: unknown, decimalMark = "."): string {
  if (typeof value === "number")
    return `the inexact number ${String(value).replace(".", decimalMark)}`;
  if (typeof value === "bigint") {
    const bits = bitLength(value);
    return bits > MOST_BITS_SHOWN
      ? `${value < 0n ? "-" : ""}(a number of ${bits} bits)`
      : `${value}`;
  }
  if (isRatnum(value)) return `${inPlainWords(value.numerator)}/${inPlainWords(value.denominator)}`;
  if (isRecnum(value)) return "a complex number";
  return isObject(value) && !Array.isArray(value) ? "an object" : describe(value);
}

/** A name or token, cut to a length that fits a message. */
export function clip(text: string, longest = 40): string {
  return text.length > longest ? `${text.slice(0, longest)}...` : text;
}
