// What stands before and after the digits of an amount: a sign or parentheses, and a currency.
import { lazyPattern } from "@numtower/core/internal";
import { type Marks, marksFor } from "../typed/locale.js";
import type { TypedCursor } from "../typed/typed-cursor.js";
import { currencyWith, displayOf } from "./currency.js";
import { refuseSigns } from "./refusals.js";

export interface Frame {
  readonly isNegative: boolean;
  /** The marks that the digits may have, most fitting first. */
  readonly choices: Marks[];
  /** A letter that may as well be a unit or a label, as in 5L or Q1, unless Intl's spacing is there. */
  readonly doubtfulSign: string | undefined;
  /** The code that was asked for, or else the likeliest one for the signs. */
  readonly currency: string;
}

const BEFORE = /^([-+( ]*)(.*?)([-+( ]*)$/s;

/** A currency's name may end in years in parentheses. */
const AFTER = /^([-+) ]*)((?:\([^)]*\)|.)*?)([-+) ]*)$/s;

/** Any currency sign but those of a cent, a mill and a pfennig, which change the unit. */
const ANY_SYMBOL = /* @__PURE__ */ lazyPattern("^(?![¢₥₰])\\p{Sc}$");

/** Whether Intl itself writes 5 K for five thousand in a locale, just as for five kyats. */
function writesThousandsAsKyats(tag: string): boolean {
  return /\sK$/.test(new Intl.NumberFormat(tag || "en", { notation: "compact" }).format(5000));
}

/** Anywhere else, $5+ means five dollars or more. */
function writesPlusLast(tag: string): boolean {
  const options = { style: "currency", currency: "EUR", signDisplay: "always" } as const;
  return new Intl.NumberFormat(tag || "en", options).format(5).endsWith("+");
}

/** The escudo's sign is its decimal mark, so Intl writes only a zero-width space beside the digits. */
export function mayBeEscudos(original: string): boolean {
  return /\d\$\d|\u00a0\u200b/.test(original);
}

function split(text: string, pattern: RegExp): [punctuation: string, sign: string] {
  const [, first, sign = "", last] = pattern.exec(text) ?? [];
  return [`${first}${last}`.replaceAll(" ", ""), sign];
}

/** Reads the text around the digits from `start` to `end`, whose script has this `zero`. */
export function readFrame(
  cursor: TypedCursor,
  start: number,
  end: number,
  zero: string,
  wanted: string | undefined,
): Frame {
  const { text, locale } = cursor;
  const [opening, prefix] = split(text.slice(0, start).trimStart(), BEFORE);
  const [closing, suffix] = split(text.slice(end), AFTER);
  const signs = [prefix, suffix].filter((sign) => sign !== "");
  const isBlank = signs.length === 0 && mayBeEscudos(cursor.original);
  const currency = wanted ?? currencyWith(locale.tag, isBlank ? [""] : signs) ?? "XXX";
  if (isBlank && displayOf(locale.tag, currency, "")) signs.push("");
  const displays = signs.map((sign) => {
    const display = displayOf(locale.tag, currency, sign);
    const isKnown = display || (!wanted && signs.length === 1 && ANY_SYMBOL().test(sign));
    if (isKnown && (wanted || suffix !== "K" || !writesThousandsAsKyats(locale.tag)))
      return display;
    return refuseSigns(cursor, prefix, suffix, end, wanted);
  });
  const punctuation = `${opening}5${closing}`;
  const isPlusLast = punctuation === "5+" && writesPlusLast(locale.tag);
  if (!isPlusLast && !["5", "+5", "-5", "5-", "(5)"].includes(punctuation))
    cursor.fail(
      "signs or parentheses that do not make one plus or minus",
      opening ? text.search(/[-+(]/) : end,
    );

  // A currency may have marks of its own, and other ones again in accounts.
  const money = { style: "currency", currency, currencyDisplay: displays.at(-1) } as const;
  const styles = [money, { ...money, currencySign: "accounting" } as const];
  return {
    isNegative: /[-(]/.test(punctuation),
    choices: marksFor(locale, signs.length > 0 ? [...styles, {}] : [{}, ...styles], zero),
    doubtfulSign: signs.find(
      (sign, i) =>
        !wanted && /^[A-Z]$/.test(sign) && (displays[i] === "narrowSymbol" || suffix === "K"),
    ),
    currency,
  };
}
