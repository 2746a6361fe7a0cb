// The characters that people and locales use for numbers, and their plain forms. Unicode's own
// normalisation goes too far: it would read 10² as 102.
import { lazyPattern, remember } from "@numtower/core/internal";

/** Zero-width marks, and those that set the direction of writing. */
const INVISIBLE = /[\u061c\u180e\u200b-\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]+/g;

/** Minus signs and dashes, slashes, apostrophes and the Arabic percent sign. */
const VARIANTS = "\u2212\u2010\u2011\u2012\u2013\u2044\u2215\u2018\u2019\u02bc\u066a";
const ORIGINALS = "-----//'''%";

const DIGIT = /* @__PURE__ */ lazyPattern("\\p{Nd}");
const SPACE = /* @__PURE__ */ lazyPattern("\\p{Zs}");
const WIDTH_VARIANT = /[\ufe63\ufe69\ufe6a\uff01-\uff5e\uffe0\uffe1\uffe5\uffe6]/;

/** The one system of decimal digits that Unicode does not class as such. */
const HAN_DIGITS = "〇一二三四五六七八九";

const plainForms = /* @__PURE__ */ new Map<string, string>();

function plainForm(character: string): string {
  if (HAN_DIGITS.includes(character)) return `${HAN_DIGITS.indexOf(character)}`;
  // Unicode keeps each script's digits together and in order, sometimes next to another's.
  let run = 0;
  while (DIGIT().test(shifted(character, run))) run++;
  if (run > 0) return `${(run - 1) % 10}`;
  if (WIDTH_VARIANT.test(character)) return character.normalize("NFKC");
  return SPACE().test(character) ? " " : (ORIGINALS[VARIANTS.indexOf(character)] ?? character);
}

function shifted(character: string, steps: number): string {
  return String.fromCodePoint((character.codePointAt(0) as number) - steps);
}

function foldCharacter(character: string): string {
  return remember(plainForms, character, plainForm);
}

/** `text` with each variant character in its plain form, and without invisible marks. */
export function fold(text: string): string {
  if (!/[^\t-~]/.test(text)) return text;
  const plain = text.replace(/[^\t-~]/gu, foldCharacter);
  // Among digits a mark stays, to be refused: it can make them show in another order.
  return plain.replace(INVISIBLE, (marks, start: number) => {
    const end = start + marks.length;
    const isAfterDigit = /\d[.,'٫٬]?$/.test(plain.slice(Math.max(start - 2, 0), start));
    return isAfterDigit && /^[.,'٫٬]?\d/.test(plain.slice(end, end + 2)) ? marks : "";
  });
}

/** Where in `original` the character at `position` of its folded form came from. */
export function unfoldedIndex(original: string, folded: string, position: number): number {
  if (original.startsWith(folded)) return position;
  let index = 0;
  let reached = 0;
  for (const character of original) {
    const plain = character < "\x7f" ? character : foldCharacter(character);
    if (folded.startsWith(plain, reached)) reached += plain.length;
    if (reached > position) break;
    index += character.length;
  }
  return index;
}

/** The zero of each script whose digits `text` has. */
export function zerosOf(text: string): string[] {
  const zeros = new Set<string>();
  for (const character of new Set(text)) {
    const digit = foldCharacter(character);
    if (/\d/.test(digit))
      zeros.add(HAN_DIGITS.includes(character) ? "〇" : shifted(character, Number(digit)));
  }
  return [...zeros];
}
