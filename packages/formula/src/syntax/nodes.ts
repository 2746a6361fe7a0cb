// The small nodes of a tree, which the parser makes from a token or two.
import { HOLE } from "./patterns.js";
import type { Scanner } from "./scanner.js";
import type { Call, Literal, Power, Prefix, Suffix, Text, Tree, Unary } from "./tree.js";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function literal(written: string, start: number): Literal {
  const isImaginary = written.endsWith("i");
  const digits = (isImaginary ? written.slice(0, -1) : written).replace(",", ".");
  const end = start + written.length;
  return { kind: "literal", start, end, position: start, digits, isImaginary };
}

/** A template's hole is never part of a text. */
export function quoted(written: string, start: number): Text | undefined {
  if (written.includes(HOLE)) return undefined;
  const quote = written.charAt(0);
  const text = written.slice(1, -1).replaceAll(quote + quote, quote);
  return { kind: "text", start, end: start + written.length, position: start, text };
}

export function unary(sign: Prefix | Suffix, position: number, operand: Tree): Unary {
  const start = Math.min(position, operand.start);
  const end = Math.max(position + 1, operand.end);
  return { kind: "unary", start, end, position, sign, operand };
}

export function plainDigits(raised: string): string {
  return raised.replace(/./g, (sign) => (sign === "⁻" ? "-" : String(SUPERSCRIPTS.indexOf(sign))));
}

/** `base`, raised to the superscript that is the scanner's token. */
export function superscript(base: Tree, { text, start: position, end }: Scanner): Power {
  const exponent = literal(plainDigits(text), position);
  return { kind: "power", start: base.start, end, position, base, exponent };
}

/** For a tree whose text starts with a call. */
export function callAtStart(tree: Tree): Call {
  if (tree.kind === "power") return callAtStart(tree.base);
  if (tree.kind === "unary") return callAtStart(tree.operand);
  return "first" in tree ? callAtStart(tree.first) : (tree as Call);
}
