// Telling Scheme from infix. Some text is both: (- 5 -3) is 8 in one, and -8 in the other.
import { stringToNumber } from "numtower";
import { procedures } from "numtower/scheme";
import { InfixLine } from "./infix.js";

export type Language = "scheme" | "infix";

const OPERATOR = /[-+*/^=,×÷−<>≤≥≠%²³√°]/;
/** A hyphenated name or a ratio, even if it is unbound or divides by zero. */
const SCHEME_ATOM = /^([a-z]\w*(-[a-z]\w*)+|-?\d+\/\d+)$/i;
/** A list whose head could name a procedure, with no operator standing after it. */
const CALL = /^\(+\s*([a-z][\w:?!>-]*\/?|[-+*/<>=]+|-?1\+)(\s+(?![-+*/^×÷−]\s)|[()]|$)/i;

function isFormula(line: string): boolean {
  try {
    return new InfixLine(line).tree() !== undefined;
  } catch {
    return false;
  }
}

/** Whether a line is a well-formed formula, and has something that Scheme would not write. */
export function looksLikeInfix(line: string, isBound: (name: string) => boolean): boolean {
  if (!isFormula(line)) return false;
  if (/\w\(/.test(line)) return true;
  return Array.from(line.matchAll(/(\(\s*)?([^\s()]+)/g)).some(([, opening, token = ""]) => {
    if (!OPERATOR.test(token) || SCHEME_ATOM.test(token)) return false;
    if (token.length === 1) return !opening;
    return !isBound(token.toLowerCase()) && stringToNumber(token) === null;
  });
}

/** The language of a text that comes with no flag: infix, unless it starts as only Scheme does. */
export function languageOf(text: string): Language {
  const [first = ""] = text.trim().split(/[\r\n]/, 1);
  if (/^([;'"]|#\S)/.test(first)) return "scheme";
  const head = CALL.exec(first)?.[1];
  if (head === undefined) return "infix";
  const isBound = (name: string) => procedures.has(name);
  const isScheme = isBound(head) ? !looksLikeInfix(first, isBound) : !isFormula(first);
  return isScheme ? "scheme" : "infix";
}
