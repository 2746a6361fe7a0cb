// The characters that people and locales use for numbers, and their plain forms.
import { checkLocale } from "@numtower/core/internal";

export interface Symbols {
  /** The locale's tag, or "" for none. */
  readonly locale: string;
  readonly decimalMark: string;
  /** "" if there is no grouping. */
  readonly groupMark: string;
  /** How many digits the last group has, and how many each of the others. */
  readonly groupSizes: readonly [last: number, others: number];
  /** The locale's digits from 0 to 9. */
  readonly digits: readonly string[];
}

export const NO_LOCALE: Symbols = {
  locale: "",
  decimalMark: ".",
  groupMark: "",
  groupSizes: [0, 0],
  digits: [],
};

/** The byte-order mark, and the marks that set the direction of writing. */
const INVISIBLE_MARKS = /[\ufeff\u061c\u200e\u200f]+/g;

/** From a full-width form to its ASCII original. */
const FULL_WIDTH_OFFSET = 0xfee0;

/**
 * `text` with each variant character in its plain form. Unicode's own normalisation goes too far: it
 * would read 10² as 102.
 */
export function fold(text: string, digits: readonly string[] = []): string {
  const plain = text.replace(/[^ -~]/gu, (character) => {
    const digit = digits.indexOf(character);
    if (digit >= 0) return `${digit}`;
    if (/[\uff01-\uff5e]/.test(character))
      return String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);
    if (/\p{Zs}/u.test(character)) return " ";
    return "-//'%"["\u2212\u2044\u2215\u2019\u066a".indexOf(character)] ?? character;
  });
  // Between digits, an invisible mark must not pass for the space of a group or a mixed number.
  return plain.replace(INVISIBLE_MARKS, (marks, start: number) => {
    const neighbours = plain.charAt(start - 1) + plain.charAt(start + marks.length);
    return /\d\d/.test(neighbours) ? marks : " ".repeat(marks.length);
  });
}

let recent: { key: string; symbols: Symbols } | undefined;

/** Learns a locale's symbols from how Intl writes a sample. Some group a percentage differently. */
export function symbolsOf(locale: unknown, style: "decimal" | "percent"): Symbols {
  if (typeof locale === "string" && recent?.key === style + locale) return recent.symbols;
  const tag = checkLocale("parseNumber", 2, locale);
  const parts = new Intl.NumberFormat(tag, { style, minimumFractionDigits: 1 }).formatToParts(1e9);
  const valuesOf = (type: string) =>
    parts.filter((part) => part.type === type).map((part) => part.value);
  const [last = 0, others = 0] = valuesOf("integer")
    .map((group) => [...group].length)
    .reverse();
  const symbols: Symbols = {
    locale: tag,
    decimalMark: fold(valuesOf("decimal")[0] ?? ""),
    groupMark: fold(valuesOf("group")[0] ?? ""),
    groupSizes: [last, others],
    digits: [...new Intl.NumberFormat(tag, { useGrouping: false }).format(9876543210)].reverse(),
  };
  recent = { key: style + tag, symbols };
  return symbols;
}
