// Cutoff printing in machine numbers.
//
// Up to 15 digits, rounding a flonum gives its shortest digits whenever those fit. Shifting it by a
// power of ten rounds too, but that can only reach a tie, never pass one.
import { LARGEST_EXACT_POWER, powerOfTen } from "@numtower/core/internal";
import type { DigitLimit } from "./cutoff.js";

/** Past this many digits, `toFixed` is faster than writing the fraction as an integer. */
const INT32_DIGITS = 9;

/**
 * How many digits `size` has before the point, or minus the zeros after it. It can be one too high
 * within an ulp of a power of ten, which is what 15 digits round to either way.
 */
function pointNear(size: number): number {
  let k = 0;
  if (size >= 1) {
    while (size >= powerOfTen(k)) k++;
    return k;
  }
  while (size * powerOfTen(k) < 1) k++;
  return 1 - k;
}

/** `size` under `limit` in the default notation and style, or `undefined` if it needs bigints. */
export function wordCutoff(size: number, limit: DigitLimit): string | undefined {
  if (!(size >= 1e-5 && size < 1e15)) return undefined;
  let places =
    (typeof limit[1] === "number" ? limit[1] : Number(limit[1])) -
    (limit[0] === "relative" ? pointNear(size) : 0);
  if (Math.abs(places) > LARGEST_EXACT_POWER) return undefined;
  const factor = powerOfTen(Math.abs(places));
  const shifted = places < 0 ? size / factor : size * factor;
  const units = Math.round(shifted);
  if (shifted >= 1e15 || units - shifted === 0.5) return undefined;
  if (places <= 0) return `${units * factor}.`;
  const whole = Math.floor(units / factor);
  let fraction = units - whole * factor;
  if (fraction === 0) return `${whole}.`;
  for (; Number.isInteger(fraction / 10); places--) fraction /= 10;
  if (places > INT32_DIGITS) return size.toFixed(places).slice(whole ? 0 : 1);
  const digits = `${fraction | 0}`;
  return `${whole || ""}.${digits.length < places ? digits.padStart(places, "0") : digits}`;
}
