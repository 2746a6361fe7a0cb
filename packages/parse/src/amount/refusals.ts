// Why the text around an amount is not a currency: which part is at fault, and what it may be.
import { lazyPattern } from "@numtower/core/internal";
import { quote } from "../typed/syntax-error.js";
import type { TypedCursor } from "../typed/typed-cursor.js";
import { currencyWith, displayOf } from "./currency.js";

/** The abbreviations of thousands, millions and billions. */
const MULTIPLIER = /* @__PURE__ */ lazyPattern("^(k|m|mn|mm|b|bn)(?!\\p{L})", "iu");

/** What no sign or name of a currency has in it. */
const FOREIGN = /* @__PURE__ */ lazyPattern("[^\\p{L}\\p{M}\\p{Sc} ./'\"]");

/** A word, with any symbol or point that ends it, or one other character. */
const PART = /* @__PURE__ */ lazyPattern("[\\p{L}\\p{M}]+[\\p{Sc}.]?|\\S", "gu");

/** The part of `text` to blame: in "€*" or "from $", not the currency. */
function strayPart(text: string, isCurrency: (sign: string) => unknown): string {
  if (isCurrency(text)) return text;
  const parts: string[] = text.match(PART()) ?? [];
  const stray = parts.some(isCurrency) ? parts.find((part) => !isCurrency(part)) : undefined;
  return stray ?? FOREIGN().exec(text)?.[0] ?? text;
}

/** Names the other kinds of number that land in a column of amounts. */
function refuseOtherForms(cursor: TypedCursor, end: number): void {
  const { text } = cursor;
  if (/^[-/:]\d/.test(text.slice(end)))
    cursor.fail("a date, a time or a fraction in place of an amount", end);
  if (text.includes("%")) cursor.fail("a percentage in place of an amount", text.indexOf("%"));
  const [, between] = /^(\D{1,3})\d/.exec(text.slice(end)) ?? [];
  if (between) cursor.fail(`${quote(between)} between two figures`, end);
}

export function refuseSigns(
  cursor: TypedCursor,
  prefix: string,
  suffix: string,
  end: number,
  wanted: string | undefined,
): never {
  const { text, locale } = cursor;
  const isCurrency = (sign: string) =>
    wanted ? displayOf(locale.tag, wanted, sign) : currencyWith(locale.tag, [sign]);
  refuseOtherForms(cursor, end);
  const isPrefixAtFault = prefix !== "" && (suffix === "" || !isCurrency(prefix));
  const side = isPrefixAtFault ? prefix : suffix;
  const sign = strayPart(side, isCurrency);
  const position = text.indexOf(side, isPrefixAtFault ? 0 : end) + side.indexOf(sign);
  if (!isPrefixAtFault && MULTIPLIER().test(sign))
    cursor.fail(
      `${quote(sign)} may be short for thousands or millions (write every digit)`,
      position,
    );
  if (sign.match(PART())?.every(isCurrency) || isCurrency(sign))
    cursor.fail("two different currencies", position);
  const verdict = wanted
    ? `not a known sign or code of ${wanted}`
    : "no sign or code of a currency known here";
  return cursor.fail(`${quote(sign)} is ${verdict}`, position);
}
