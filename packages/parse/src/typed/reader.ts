// The forms in which people type and paste numbers.
import { type Real, rectangular, reduce, type SchemeNumber } from "@numtower/core/internal";
import { digitPattern } from "../digits.js";
import { type Literal, type Reading, realOf } from "../literal.js";
import { RADIX_LETTERS, withExponent } from "../scheme/reader.js";
import type { TypedCursor } from "./typed-cursor.js";

/** An unsigned real that has been read. Its value waits until the whole text has proved valid. */
type Size = (isNegative: boolean, isPercent: boolean) => Real;

/** A fraction in one character, or in raised and lowered digits. */
const SMALL_FRACTION = /[¼-¾⅐-⅞↉]|[⁰¹²³⁴-⁹]+\/[₀-₉]+/y;

export function readTypedNumber(cursor: TypedCursor, reading: Reading): SchemeNumber {
  const [first, isFirstImaginary] = readTerm(cursor, reading);
  if (cursor.isAtEnd) return isFirstImaginary ? rectangular(0n, first()) : first();
  if (isFirstImaginary || !cursor.peek(/ *[+-]/y)) cursor.refuse("the end of the number");
  cursor.skipSpaces();
  const [second, isSecondImaginary] = readTerm(cursor, reading);
  if (!isSecondImaginary) cursor.refuse("an i after the imaginary part");
  if (!cursor.isAtEnd) cursor.refuse("the end of the number");
  return rectangular(first(), second());
}

function readTerm(
  cursor: TypedCursor,
  reading: Reading,
): [value: () => Real, isImaginary: boolean] {
  const isNegative = cursor.take(/[+-] */y)[0] === "-";
  // Some locales write the percent sign first.
  const hasLeadingPercent = cursor.symbols.locale !== "" && cursor.take(/% */y) !== "";
  const size = readSize(cursor, reading);
  if (!size) {
    if (hasLeadingPercent || !cursor.take(/i\b/iy)) cursor.refuse("a number");
    return [() => (isNegative ? -1n : 1n), true];
  }
  const isPercent = hasLeadingPercent || cursor.take(/ *%/y) !== "";
  return [() => size(isNegative, isPercent), cursor.take(/ *i/iy) !== ""];
}

function literalSize(literal: Partial<Literal>, reading: Reading): Size {
  return (isNegative, isPercent) => {
    const places = (literal.places ?? 0) + (isPercent ? 2 : 0);
    return realOf({ isInexact: false, digits: "", ...literal, isNegative, places }, reading);
  };
}

function fractionSize(parts: () => [n: bigint, d: bigint]): Size {
  return (isNegative, isPercent) => {
    const [n, d] = parts();
    return reduce(isNegative ? -n : n, isPercent ? 100n * d : d);
  };
}

function readSize(cursor: TypedCursor, reading: Reading): Size | undefined {
  const start = cursor.position;
  const word = cursor.take(/inf(inity|\.0)?|∞|nan(\.0)?/iy);
  if (word) {
    if (reading.isExact) cursor.fail(`${word} has no exact value`, "exact", start);
    return literalSize({ special: /nan/i.test(word) ? NaN : Infinity }, reading);
  }
  const radix =
    RADIX_LETTERS[
      cursor
        .take(/0[box]/iy)
        .slice(1)
        .toLowerCase()
    ];
  if (radix) {
    const digits =
      cursor.takeDigits(digitPattern(radix)) || cursor.refuse(`a digit in base ${radix}`);
    return literalSize({ digits }, { ...reading, radix });
  }
  const whole = cursor.takeGroupedDigits();
  return readFraction(cursor, whole) ?? readDecimal(cursor, whole, reading);
}

/** `whole` over a denominator, or `whole` and then a proper fraction. */
function readFraction(cursor: TypedCursor, whole: string): Size | undefined {
  const start = cursor.position;
  const checked = (denominator: string) =>
    /[^0]/.test(denominator) ? denominator : cursor.fail("a denominator of zero", undefined, start);
  if (whole && cursor.take(/ *\/ */y)) {
    const denominator = checked(cursor.takeGroupedDigits() || cursor.refuse("a denominator"));
    return fractionSize(() => [BigInt(whole), BigInt(denominator)]);
  }
  if (cursor.symbols.groupMark === " " && cursor.peek(/ \d{3} *\//y)) {
    cursor.fail("a space that may group digits or end a whole part", "locale");
  }
  cursor.skipSpaces();
  const fraction = cursor.take(SMALL_FRACTION).normalize("NFKC") || cursor.take(/\d+ *\/ *\d+/y);
  if (!fraction) {
    cursor.position = start;
    return undefined;
  }
  const [numerator = "", denominator = ""] = fraction.split(/[/\u2044]/).map((part) => part.trim());
  checked(denominator);
  return fractionSize(() => {
    const [n, d] = [BigInt(numerator), BigInt(denominator)];
    if (whole && n >= d) cursor.fail("an improper fraction after a whole part", undefined, start);
    return [BigInt(whole) * d + n, d];
  });
}

function readDecimal(cursor: TypedCursor, whole: string, reading: Reading): Size | undefined {
  const hasMark = cursor.takeDecimalMark();
  const fraction = hasMark ? cursor.takeDigits() : "";
  const digits = whole + fraction;
  if (hasMark && cursor.take(/\(/y)) {
    const period = cursor.take(/\d+/y) || cursor.refuse("the repeating digits");
    if (!cursor.take(/\)/y)) cursor.refuse("a closing parenthesis");
    return fractionSize(() => [
      BigInt(digits + period) - BigInt(digits),
      BigInt("9".repeat(period.length) + "0".repeat(fraction.length)),
    ]);
  }
  if (!digits) return hasMark ? cursor.refuse("a digit") : undefined;
  const literal = { isNegative: false, isInexact: hasMark, digits, places: fraction.length };
  return literalSize(withExponent(cursor, literal), reading);
}
