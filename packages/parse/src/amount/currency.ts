// Which currency a sign stands for, learnt from how Intl writes each one.
import { lazyPattern, remember } from "@numtower/core/internal";
import { fold } from "../typed/fold.js";
import { LOCAL_SIGNS } from "./local-signs.js";

type Display = Intl.NumberFormatOptions["currencyDisplay"];

/** Besides a locale's own signs, those of international English are known: `US$`, `€`, `euros`. */
const INTERNATIONAL = "en-001";

/** Between them, these take every plural form of every language. */
const PLURAL_SAMPLES = [0, 1, 2, 3, 6, 7, 11, 100, 1e6, 0.1, 1.5];

/** People add spaces and a last point to a sign: `US $`, `Rs.`, `руб.`, `S/.`. */
const EMBELLISHMENT = /* @__PURE__ */ lazyPattern(" |(?<=\\S[\\p{L}/])\\.$", "gu");

const LONE_SYMBOL_OR_LETTER = /* @__PURE__ */ lazyPattern("^[ -~\\p{Sc}]$");
const LETTER_OR_SYMBOL = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{Sc}]");

/** Units and words, which are signs or codes only in their proper case: 5 ft, 5 kgs, 5 cup. */
const WORD = /^(ft|km|kw|db|kgs|\$bn|all|bob|cop|cup|gel|mad|mop|pen|sos|top|try)\.?$/i;
const PROPER_CASE = /^(Ft|KM|Kw|Db|\$BN|[A-Z]{3})/;

/** Tried first. Of those that share a sign, these decide what its point means: `$`, `£`, `¥`, `Fr`. */
const LIKELY = ["USD", "EUR", "GBP", "JPY", "XOF"];

/** With no locale, these need no `Intl`, whose first use takes tens of milliseconds. */
const USUAL_SIGNS = /* @__PURE__ */ new Map([
  ["$", "USD"],
  ["€", "EUR"],
  ["£", "GBP"],
  ["¥", "JPY"],
]);

/** For each locale and display, and then each currency, its signs. */
const knownSigns = /* @__PURE__ */ new Map<string, Map<string, string[]>>();

/** What the spellings of a sign have in common. A lone letter keeps its case: 5p is not five pulas. */
function plainSign(sign: string): string {
  const bare = sign.replace(EMBELLISHMENT(), "");
  return bare.length > 1 ? bare.toLowerCase() : bare;
}

function learnSigns(tag: string, currency: string, currencyDisplay: Display): string[] {
  const digits = { minimumFractionDigits: 0, maximumFractionDigits: 1 };
  const formatter = new Intl.NumberFormat(tag, {
    style: "currency",
    currency,
    currencyDisplay,
    ...digits,
  });
  return (currencyDisplay === "name" ? PLURAL_SAMPLES : [1])
    .flatMap((sample) => formatter.formatToParts(sample))
    .flatMap(({ type, value }) => (type === "currency" ? [plainSign(fold(value))] : []));
}

function localDisplayOf(tag: string, currency: string, sign: string): Display {
  return (["symbol", "narrowSymbol", "name"] as const).find((display) => {
    // Names take longest to learn, and none is a lone symbol or ASCII letter.
    if (display === "name" && LONE_SYMBOL_OR_LETTER().test(sign)) return false;
    const signs = remember(knownSigns, display + tag, () => new Map<string, string[]>());
    return remember(signs, currency, () => learnSigns(tag, currency, display)).includes(sign);
  });
}

/** How `sign` comes to stand for a currency, if it does in the locale, in English or in shops. */
export function displayOf(tag: string, currency: string, sign: string): Display {
  if (!tag && USUAL_SIGNS.get(sign) === currency) return "symbol";
  const plain = plainSign(sign);
  if (plain === currency.toLowerCase()) return "code";
  if (LOCAL_SIGNS[currency]?.split(" ").includes(plain)) return "symbol";
  const display =
    localDisplayOf(tag || "en", currency, plain) ?? localDisplayOf(INTERNATIONAL, currency, plain);
  // A code may have a sign beside it, as in USD $, but not a lone letter, as in 5 K MMK.
  const rest = sign.replace(currency, "");
  return display || rest === sign || /^ *[A-Z] *$/.test(rest)
    ? display
    : displayOf(tag, currency, rest);
}

/** A currency that all of `signs` stand for. Learning each takes time, so the likely come first. */
export function currencyWith(tag: string, signs: string[]): string | undefined {
  const usual = !tag && signs.length === 1 && USUAL_SIGNS.get(signs[0] as string);
  if (usual) return usual;
  if (signs.some((sign) => sign && !LETTER_OR_SYMBOL().test(sign))) return undefined;
  if (signs.some((sign) => WORD.test(sign) && !PROPER_CASE.test(sign))) return undefined;
  const codes =
    signs
      .join()
      .match(/\b[A-Z]{3}\b/g)
      ?.filter(isCurrencyCode) ?? [];
  return [...codes, ...LIKELY, ...Intl.supportedValuesOf("currency")].find((currency) =>
    signs.every((sign) => displayOf(tag, currency, sign)),
  );
}

/** Intl writes any three letters as a code, but has names only for real ones. */
function isCurrencyCode(code: string): boolean {
  return new Intl.DisplayNames("en", { type: "currency", fallback: "none" }).of(code) !== undefined;
}
