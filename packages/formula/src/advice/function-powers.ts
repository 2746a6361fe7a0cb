// `sin²(x)` and `sin^-1 x`, as mathematicians write them. The grammar trips over these in several ways, and
// the usual advice for each would make a variable of the function.
import { plainDigits } from "../syntax/nodes.js";
import { isFromSpreadsheet } from "../syntax/source.js";
import { type Context, type Diagnosis, replacing } from "./suggestion.js";
import type { Tokens } from "./tokens.js";

/** No variable is likely to have one of these names, as it may be called `angle`, `sign` or `sum`. */
export const ONLY_A_FUNCTION =
  /^((a|arc)?(sin|cos|tan|cot|sec|csc)h?|ln|log(2|10)?|exp|sqrt|abs)$/i;
const TRIGONOMETRIC = /^(sin|cos|tan|cot|sec|csc)h?$/i;

/** The exponent that ends with this token, and the index of the token that it raises. */
function exponentEndingAt(
  tokens: Tokens,
  last: number,
): [exponent: string, base: number] | undefined {
  const { token, text } = tokens.at(last);
  if (token === "superscript") return [plainDigits(text), last - 1];
  if (token !== ")" && token !== "number" && token !== "name") return undefined;
  let first = token === ")" ? tokens.partner(last) : last;
  if (first === undefined) return undefined;
  if (tokens.at(first - 1).token === "-") first--;
  return tokens.at(first - 1).token === "^" ? [tokens.text(first, last), first - 2] : undefined;
}

/** For the token at `start`, if it begins the argument of a function that has a power. */
export function diagnoseFunctionPower(
  { source, vocabulary }: Context,
  tokens: Tokens,
  start: number,
): Diagnosis | undefined {
  const [exponent, base = 0] = exponentEndingAt(tokens, start - 1) ?? [];
  const last = tokens.operandEnd(start);
  const { text: name } = tokens.at(base);
  if (exponent === undefined || last === undefined || vocabulary.isListed(name)) return undefined;
  const isFunction =
    vocabulary.hasOwnFunction(name) || (!vocabulary.isOwn(name) && ONLY_A_FUNCTION.test(name));
  if (!isFunction) return undefined;

  const argument = tokens.asArgument(start, last);
  const { token: next, text: word } = tokens.at(last + 1);
  const isFactorNext =
    next === "(" || next === "√" || (next === "name" && !/^(and|or)$/i.test(word));
  const asCall = (call: string) =>
    replacing(tokens.span(base, last), isFactorNext ? `${call} * ` : call);
  const power = `${name}${argument}^${exponent}`;
  const isRaisedAgain = ["^", "superscript", "%", "!", "°"].includes(next);
  const isDoubtful = isFromSpreadsheet(source) && ["-", "^"].includes(tokens.at(base - 1).token);
  const isInverse = /^\(?-1\)?$/.test(exponent) && TRIGONOMETRIC.test(name);
  return {
    isRepair: true,
    problem: isInverse
      ? "this may be the inverse function or a reciprocal"
      : "a function's power is written after its argument",
    suggestions: [
      isInverse ? asCall(`a${name.toLowerCase()}${argument}`) : undefined,
      asCall(isRaisedAgain || isDoubtful ? `(${power})` : power),
    ],
  };
}
