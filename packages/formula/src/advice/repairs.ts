// What to tell someone whose formula has a token where none of its kind can stand.
import { lazyPattern } from "@numtower/core/internal";
import { lookUpQuietly } from "../checks/scope.js";
import { clip } from "../errors/words.js";
import { builtinNamed, takes } from "../functions/table.js";
import type { Wanted } from "../syntax/findings.js";
import { continuesNumeral } from "../syntax/lookahead.js";
import { HOLE, HOLE_AS_GIVEN } from "../syntax/patterns.js";
import { type Span, wholeOf } from "../syntax/source.js";
import { asOneNumber } from "./marks.js";
import { nearest } from "./nearest.js";
import { rewritten } from "./rewrite.js";
import {
  type Context,
  type Diagnosis,
  edited,
  MOST_CHARACTERS_TRIED,
  replacing,
  type Suggestion,
} from "./suggestion.js";
import type { Lexeme, Tokens } from "./tokens.js";

/** The part of a diagnosis that follows the problem. A `note` is said whatever becomes of the suggestions. */
type Repair = Pick<Diagnosis, "suggestions" | "otherwise"> & { readonly note?: string };

/** Signs from other languages, and what is written here. */
const FOREIGN_SIGNS: ReadonlyMap<string, string> = new Map([
  ["===", "="],
  ["!==", "!="],
  ["=<", "<="],
  ["=>", ">="],
  ["&", " and "],
  ["|", " or "],
]);

const QUOTES = `"'“”„‘’‚`;
const invisible = /* @__PURE__ */ lazyPattern("^[\\p{C}\\p{M}]$");

function guess(span: Span, replacement: string, wording: string): Suggestion {
  return replacing(span, replacement, { isGuess: true, wording: () => wording });
}

function described({ token, text }: Lexeme): string {
  if (token === "end") return "the end";
  if (token === "text") return clip(text.replaceAll(HOLE, HOLE_AS_GIVEN));
  if (token === "hole") return `"${HOLE_AS_GIVEN}"`;
  if (!invisible().test(text)) return `"${clip(text)}"`;
  return `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
}

/** The foreign sign that ends with a token. It is that token, or that and the one before. */
function foreignSignAt(tokens: Tokens, index: number): [sign: string, first: number] | undefined {
  const first = [index, index - 1].find((k) => FOREIGN_SIGNS.has(tokens.text(k, index)));
  return first === undefined ? undefined : [tokens.text(first, index), first];
}

/** The sign is replaced wherever it stands. */
function foreignSign({ source }: Context, tokens: Tokens, index: number): Repair | undefined {
  const [sign, first = 0] = foreignSignAt(tokens, index) ?? [];
  const ours = sign && FOREIGN_SIGNS.get(sign);
  if (!ours) return undefined;
  // In 4!==24 it may be a factorial.
  const { token, end } = tokens.at(first - 1);
  if (sign === "!==" && end === tokens.at(first).start && (token === "number" || token === ")"))
    return undefined;
  const edits = tokens.all.flatMap((_, k) => {
    const [other, from = 0] = foreignSignAt(tokens, k) ?? [];
    return other === sign ? [replacing(tokens.span(from, k), ours)] : [];
  });
  const whole = wholeOf(source);
  const wording = () => `${ours.trim()} in place of ${sign}`;
  return { suggestions: [replacing(whole, edited(source.text, whole, edits), { wording })] };
}

/** For a comma or a semicolon that is not this formula's separator, or that stands outside a call. */
function strayMark(
  { source, vocabulary }: Context,
  tokens: Tokens,
  index: number,
): Repair | undefined {
  const { text, start } = tokens.at(index);
  if (text !== "," && text !== ";") return undefined;
  const isTight = /^\d,\d/.test(source.text.slice(start - 1, start + 2));
  const whole = tokens.span(0, tokens.all.length - 1);
  if (source.decimalMark === ",") {
    const suggestions = rewritten(source, vocabulary, whole, ["decimal", "thousands", "separator"]);
    const otherwise = "a number has one decimal comma, and arguments have ; between them";
    return text === "," ? { suggestions, otherwise } : undefined;
  }
  const note = "a number has a decimal point and no separators";
  if (tokens.all.some((token) => token.text === ";")) {
    const suggestions = rewritten(source, vocabulary, whole, ["decimal", "thousands"]);
    return { suggestions, otherwise: isTight ? note : undefined };
  }
  return isTight ? { note, suggestions: asOneNumber(source, start) } : undefined;
}

function missingOperand(tokens: Tokens, index: number): Repair | undefined {
  const last = tokens.at(index).token === "!" ? tokens.operandEnd(index + 1) : undefined;
  if (last === undefined) return undefined;
  const denial = ` not${tokens.asArgument(index + 1, last)}`;
  return { suggestions: [guess(tokens.span(index, last), denial, "not(...) in place of !")] };
}

function mayBePartOfName({ token, text }: Lexeme): boolean {
  return token === "name" && !/[.[]|^(and|or)$/i.test(text);
}

/** The words from the one before `index` on, as in `Unit Price`, if they may be one variable's name. */
function oneName(
  { vocabulary, isScopeLater }: Context,
  tokens: Tokens,
  index: number,
): [Suggestion, isKnown: boolean] | undefined {
  let last = index - 1;
  while (mayBePartOfName(tokens.at(last + 1))) last++;
  if (last < index || !mayBePartOfName(tokens.at(index - 1))) return undefined;
  const written = tokens.text(index - 1, last);
  const { listed, own } = vocabulary;
  let known: string | undefined;
  if (listed) known = nearest(written, listed, (name) => name.includes(" "));
  else if (!isScopeLater && lookUpQuietly(own, [written])) known = written;
  if (!known && (listed || !isScopeLater || last > index)) return undefined;
  const name = `[${known ?? written}]`;
  return [
    guess(tokens.span(index - 1, last), name, `${clip(name)} for one name`),
    known !== undefined,
  ];
}

function missingOperator(context: Context, tokens: Tokens, index: number): Repair | undefined {
  const here = tokens.at(index);
  const previous = tokens.at(index - 1);
  const { token } = here;
  if (previous.token === "number" && continuesNumeral(context.source.text, here.start))
    return { note: "a number is decimal and has no separators" };
  const [joined, isKnown] = oneName(context, tokens, index) ?? [];
  if (isKnown) return { suggestions: [joined] };
  if (here.text.toLowerCase() === "of")
    return { suggestions: [guess(here, "*", "* in place of of")] };
  const x = { start: previous.start, end: previous.start + 1 };
  const isBetweenNumbers = token === "number" && tokens.at(index - 2).token === "number";
  if (isBetweenNumbers && /^x\d*$/i.test(previous.text))
    return { suggestions: [guess(x, "*", "* in place of x")] };
  const dollar = { start: previous.start, end: here.start };
  if (token === "number" && /^\$\d*$/.test(previous.text))
    return { suggestions: [guess(dollar, previous.text.slice(1), "the amount without the $")] };
  const startsFactor = token === "name" || token === "hole" || token === "(";
  if (!startsFactor && token !== "number") return undefined;

  const builtin = previous.token === "name" ? builtinNamed(previous.text) : undefined;
  const last = tokens.operandEnd(index);
  if (builtin && takes(builtin, 1) && last !== undefined) {
    const call = { start: previous.end, end: tokens.at(last).end };
    const wording = `${previous.text}(...), with parentheses`;
    if (!context.vocabulary.isListed(previous.text))
      return { suggestions: [guess(call, tokens.asArgument(index, last), wording)] };
  }
  const product = guess({ start: here.start, end: here.start }, "*", "* to multiply");
  // Digits after digits are more often one number, as in 1 000.
  return startsFactor || previous.token === ")" ? { suggestions: [product, joined] } : undefined;
}

export function diagnoseUnexpected(
  context: Context,
  tokens: Tokens,
  position: number,
  wanted: Wanted,
): Diagnosis {
  const index = tokens.indexAt(position);
  const here = tokens.at(index);
  if (here.token === "other" && QUOTES.includes(here.text))
    return { problem: "this quote is not closed" };
  const mayRespell = context.source.text.length < MOST_CHARACTERS_TRIED;
  let found: Repair | undefined;
  if (mayRespell) found = foreignSign(context, tokens, index) ?? strayMark(context, tokens, index);
  found ??=
    wanted === "operand" ? missingOperand(tokens, index) : missingOperator(context, tokens, index);
  const { note, ...repair } = found ?? {};
  const expected =
    wanted === "operand"
      ? 'a number, a name or "("'
      : `an operator${wanted === "operator" ? "" : ` or "${wanted}"`}`;
  return {
    problem: `expected ${expected}, got ${described(here)}${note ? `; ${note}` : ""}`,
    ...repair,
  };
}
