// Cutoff printing by the engine's `toPrecision` and `toFixed`, which round the exact binary value
// several times as fast as bigints do.
//
// Up to 15 digits, rounding a normal flonum gives its shortest digits followed by zeros whenever those
// fit. The engine differs from a cutoff only on a tie, which it rounds away from zero.
import { powerOfTwo } from "@numtower/core/internal";
import type { DigitLimit } from "./cutoff.js";

const FAITHFUL_DIGITS = 15;
const ZERO = 48;

/** |x| under `limit` in the default notation and style, or `undefined` if the engine cannot be used. */
export function engineCutoff(size: number, [mode, n]: DigitLimit): string | undefined {
  const count = Number(n);
  if (!(size >= 1e-5 && count >= 0 && count <= FAITHFUL_DIGITS)) return undefined;
  const rounded = mode === "relative" ? size.toPrecision(count) : size.toFixed(count);
  const text = rounded.includes(".") ? rounded : `${rounded}.`;
  const point = text.indexOf(".");
  if (text.includes("e") || (mode === "absolute" && point + count > FAITHFUL_DIGITS))
    return undefined;
  // A tie has just one more decimal, a 5, and so is an odd multiple of 2^-(places + 1).
  const halves = size * powerOfTwo(text.length - point);
  if (Number.isInteger(halves) && halves % 2 === 1) return undefined;
  let end = text.length;
  while (text.charCodeAt(end - 1) === ZERO) end--;
  return text.slice(text.charCodeAt(0) === ZERO && end > 2 ? 1 : 0, end);
}
