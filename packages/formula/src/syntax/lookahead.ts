// The places where the grammar depends on the tokens around the present one.
import type { Scanner } from "./scanner.js";

/** After an operand these words are no factors, but operators, or meant as such. */
const INFIX_WORDS = ["and", "or", "not", "mod", "of"];

/** What follows the first digits of 1_000 or 0x10 looks like a name. */
const OTHER_NUMERAL = /(?<=\d)_\d|(?<=(?<![\d.])0)(?:[xob]\d|x[a-f\d]{2})/iy;

const SIGNED_DIVISOR = /(?<=\s)%\s*-\S|%-[\d.]+(?![\d.]|\s*%)/y;

function matchesAt(pattern: RegExp, text: string, position: number): boolean {
  pattern.lastIndex = position;
  return pattern.test(text);
}

/** For a name at `position` that follows a number. */
export function continuesNumeral(text: string, position: number): boolean {
  return matchesAt(OTHER_NUMERAL, text, position);
}

/** Whether a factor starts here with no `*` before it, as in `2x`, `(a)(b)`, `πr` and `x√2`. */
export function atImpliedFactor(scanner: Scanner, text: string): boolean {
  const { token, previous } = scanner;
  if (token !== "name" && token !== "(" && token !== "√") return false;
  if (previous === "name") {
    if (token !== "√" && scanner.previousText !== "π") return false;
  } else if (previous !== "number" && previous !== ")") return false;
  if (token !== "name") return true;
  const { word } = scanner;
  if (word === "mod" && text[scanner.end] === "(") return true;
  if (INFIX_WORDS.includes(word)) return false;
  return previous !== "number" || !continuesNumeral(text, scanner.start);
}

/** Whether the token is a `%` with an operand after it. In `7 % -x` and `x%-3`, the minus may be a sign. */
export function atRemainder(scanner: Scanner, text: string): boolean {
  if (scanner.token !== "%") return false;
  const { token, word } = scanner.peek();
  if (token === "name") return !INFIX_WORDS.includes(word);
  if (token === "-") return matchesAt(SIGNED_DIVISOR, text, scanner.start);
  return token === "number" || token === "hole" || token === "(" || token === "√";
}
