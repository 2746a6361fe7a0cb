// Requests past these limits are refused before the work starts.
import { pastLimit } from "./signal.js";

const MAX_BITS = 0x1000_0000;
const MAX_CHARACTERS = 10_000_000;
export const MAX_DIGITS = 1_000_000;

/** `bits` is the size of the power or shift that `argument` asks for. */
export function limitBits(
  procedure: string,
  position: number,
  argument: unknown,
  bits: number,
): void {
  if (bits <= MAX_BITS) return;
  throw pastLimit(procedure, position, argument, "a result within the limit of 2^28 bits");
}

/** `length` is that of the text to be read or written for the first argument. */
export function limitText(procedure: string, argument: unknown, length: number): void {
  if (length <= MAX_CHARACTERS) return;
  throw pastLimit(procedure, 1, argument, "text within the limit of 10 million characters");
}

/** `count` is an exact decimal exponent, or a number of digits that must be written out. */
export function limitDigits(
  procedure: string,
  position: number,
  argument: unknown,
  count: number,
): void {
  if (Math.abs(count) <= MAX_DIGITS) return;
  const expected = "an exponent or count of digits within the limit of 1 million";
  throw pastLimit(procedure, position, argument, expected);
}
