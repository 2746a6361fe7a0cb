// Pasted digits, spaces, dashes and full-width signs get their plain forms before a formula is read, as
// they do for `parseNumber`. Names and quoted text are kept as they are.
import { lazyPattern } from "@numtower/core/internal";
import { fold, unfoldedIndex } from "@numtower/parse/internal";
import { BRACKETED, HOLE, HOLE_AS_GIVEN, QUOTED, WORD } from "./patterns.js";

/** Its exponent would pass for a name. */
const PASTED_NUMERAL = "(?!\\d)\\p{Nd}[\\p{Nd}.．]*(?:[eEｅＥ][-+−－＋]?\\p{Nd})?";
const WIDE_BRACKETED = "(?<=［)[^[\\]［］\\r\\n]+(?=］)";

/**
 * Its group is text to keep. U+FEFF is a space to the scanner, so it must not vanish. A fraction slash binds
 * more tightly to the eye than `/`, so the checks must see it.
 */
const kept = /* @__PURE__ */ lazyPattern(
  `(${WIDE_BRACKETED}|${WORD}|${BRACKETED}|${QUOTED}|[\ufeff⁄])|${PASTED_NUMERAL}`,
  "gu",
);

function isAscii(text: string): boolean {
  return !/[^\t-~]/.test(text);
}

type Piece = readonly [given: string, plain: string];

function folded(given: string): Piece {
  return [given, fold(given).replaceAll(HOLE, "\ufffd")];
}

function* piecesOf(parts: readonly string[]): Generator<Piece> {
  for (const [index, part] of parts.entries()) {
    if (index > 0) yield [HOLE_AS_GIVEN, HOLE];
    let end = 0;
    for (const { 1: text, index: start } of part.matchAll(kept())) {
      if (text === undefined) continue;
      yield folded(part.slice(end, start));
      yield [text, text];
      end = start + text.length;
    }
    yield folded(part.slice(end));
  }
}

export function plainText(parts: readonly string[]): string {
  if (parts.every(isAscii)) return parts.length === 1 ? (parts[0] as string) : parts.join(HOLE);
  return Array.from(piecesOf(parts), ([, plain]) => plain).join("");
}

/** Where the character at `position` of the plain text came from. */
export function givenIndex(parts: readonly string[], position: number): number {
  let index = 0;
  let rest = position;
  for (const [given, plain] of piecesOf(parts)) {
    if (rest < plain.length)
      return index + (plain === HOLE ? 0 : unfoldedIndex(given, plain, rest));
    index += given.length;
    rest -= plain.length;
  }
  return index;
}
