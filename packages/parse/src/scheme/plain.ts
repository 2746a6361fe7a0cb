// The usual decimal numbers, read in one pass with no allocation.
import { type Real, reduceWords } from "@numtower/core/internal";

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const SLASH = 47;
const ZERO = 48;
const LOWER_E = 101;

/** Fifteen digits are below 2^52. */
const WORD_DIGITS = 15;

function isDigit(code: number): boolean {
  return code >= ZERO && code < ZERO + 10;
}

/** A short integer or ratio, or any decimal. Other text gives `undefined`, and may still be a number. */
export function readPlain(text: string): Real | undefined {
  const { length } = text;
  const first = length ? text.charCodeAt(0) : 0;
  const start = first === PLUS || first === MINUS ? 1 : 0;
  let slash = -1;
  let numerator = 0;
  let run = 0;
  for (let index = start; index < length; index++) {
    const code = text.charCodeAt(index);
    if (isDigit(code)) run = run * 10 + (code - ZERO);
    else if (slash >= 0) return undefined;
    else if (code === POINT || code === LOWER_E) return readDecimal(text);
    else if (code === SLASH) [slash, numerator, run] = [index, run, 0];
    else return undefined;
  }
  const sign = first === MINUS ? -1 : 1;
  if (slash < 0)
    return length > start && length - start <= WORD_DIGITS ? BigInt(sign * run) : undefined;
  const isShort = slash - start <= WORD_DIGITS && length - slash - 1 <= WORD_DIGITS;
  return isShort && slash > start && run > 0 ? reduceWords(sign * numerator, run) : undefined;
}

/** After digits and a point or `e`, `Number` differs from Scheme only in allowing trailing space. */
function readDecimal(text: string): number | undefined {
  const last = text.charCodeAt(text.length - 1);
  const value = last === POINT || isDigit(last) ? Number(text) : NaN;
  return Number.isNaN(value) ? undefined : value;
}
