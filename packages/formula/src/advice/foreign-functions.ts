// Functions of spreadsheets and of other languages, in this grammar. A near name is no guide to these:
// ATAN2 has its arguments in the other order than atan, and ACOT is one letter from acos.
import { isFromSpreadsheet, type Source, separatorOf, textAt } from "../syntax/source.js";
import { bare, type Call, type Tree } from "../syntax/tree.js";
import { enclosed, replacing, type Suggestion } from "./suggestion.js";

/**
 * By the name in lower case and the count of arguments: a spreadsheet's meaning, and then any other with its
 * owner. $1 is an argument as it stands, and #1 is one that an operator takes.
 */
type Meanings = readonly [spreadsheet: string, other?: string, owner?: string];

const DOWN_TO_STEP = "floor(#1 / #2) * #2";
const UP_TO_STEP = "ceil(#1 / #2) * #2";

// biome-ignore format: a table
const MEANINGS: Readonly<Record<string, Meanings>> = {
  "atan2 2": ["atan($2, $1)", "atan($1, $2)", "as in JavaScript"],
  "int 1": ["floor($1)", "trunc($1)", "as in Python"],
  "round 1": ["round($1, 0)", "floor(#1 + 1/2)", "as in JavaScript"],
  // mathjs rounds ties as a spreadsheet does, and only the letter case tells it from Math.round.
  "math.round 1": ["round($1, 0)"],
  "mround 2": ["roundToStep($1, abs($2))"],
  "floor 2": [DOWN_TO_STEP, "floor(#1 * 10^#2) / 10^#2", "for decimal places"],
  "ceiling 2": [UP_TO_STEP, "ceil(#1 * 10^#2) / 10^#2", "for decimal places"],
  "ceil 2": [UP_TO_STEP, "ceil(#1 * 10^#2) / 10^#2", "for decimal places"],
  "floor.math 1": ["floor($1)"],
  "ceiling.math 1": ["ceil($1)"],
  "floor.math 2": ["floor(#1 / abs($2)) * abs($2)"],
  "ceiling.math 2": ["ceil(#1 / abs($2)) * abs($2)"],
  "cot 1": ["1 / tan($1)"],
  "sec 1": ["1 / cos($1)"],
  "csc 1": ["1 / sin($1)"],
  "coth 1": ["1 / tanh($1)"],
  "sech 1": ["1 / cosh($1)"],
  "csch 1": ["1 / sinh($1)"],
  "acot 1": ["atan(1, $1)"],
  "asec 1": ["acos(1 / #1)"],
  "acsc 1": ["asin(1 / #1)"],
  "ln 2": ["log($1, $2)"],
  "acoth 1": ["atanh(1 / #1)"],
  "sqrtpi 1": ["sqrt(pi * #1)"],
  "iseven 1": ["1 - mod(trunc($1), 2)"],
  "isodd 1": ["mod(trunc($1), 2)"],
  "bitand 2": ["bitwiseAnd($1, $2)"],
  "bitor 2": ["bitwiseIor($1, $2)"],
  "bitxor 2": ["bitwiseXor($1, $2)"],
  "true 0": ["true"],
  "false 0": ["false"],
};

/** Each is spelt nearly like one of ours, and means something else. */
const FALSE_FRIENDS =
  /^(mode|averageifs?|d(max|min|sum|average|product)|sinc|(a?(sin|cos|tan))d|fmod|frac|factdouble|xor)$/;

const NAMES = /* @__PURE__ */ new Set(Object.keys(MEANINGS).map((key) => key.split(" ")[0]));

/** Whether no near name should be offered for it. */
export function isForeign(name: string): boolean {
  const lower = name.toLowerCase();
  return NAMES.has(lower) || FALSE_FRIENDS.test(lower);
}

function isSimple(tree: Tree): boolean {
  return ["literal", "name", "hole", "call", "group"].includes(tree.kind);
}

function filledIn(source: Source, call: Call, pattern: string): string {
  const spelling = pattern
    .replaceAll(",", separatorOf(source))
    .replace(/abs\(\$(\d)\)|([$#])(\d)/g, (_, sized?: string, manner?: string, digit?: string) => {
      const operand = call.operands[Number(sized ?? digit) - 1] as Tree;
      const text = textAt(source, operand);
      if (sized) return operand.kind === "literal" ? text : `abs(${text})`;
      return manner === "$" || isSimple(operand) ? text : `(${text})`;
    });
  const isOneCall = !/^\w+\(.*\) [*/] |^1 /.test(pattern);
  return isOneCall ? spelling : enclosed(source.text, call, spelling);
}

export function foreignSpellings(source: Source, call: Call): Suggestion[] {
  const { name, operands } = call;
  const isJavaScript = /^math\./i.test(name);
  const key = [name, name.slice(isJavaScript ? 5 : 0).toLowerCase()]
    .map((spelling) => `${spelling} ${operands.length}`)
    .find((one) => Object.hasOwn(MEANINGS, one));
  if (key === undefined) return [];
  const [ofSpreadsheet, other, owner] = MEANINGS[key] as Meanings;
  const filled = (pattern: string, whose?: string) =>
    replacing(
      call,
      filledIn(source, call, pattern),
      whose ? { wording: (text) => `${text} ${whose}` } : {},
    );

  // Capitals and a leading = are a spreadsheet's, and no count of places has a point.
  const second = operands[1] && bare(operands[1]);
  const isStep =
    other?.includes("10^") && second?.kind === "literal" && second.digits.includes(".");
  if (!other || isStep || name === name.toUpperCase() || isFromSpreadsheet(source))
    return [filled(ofSpreadsheet)];
  if (isJavaScript) return [filled(other)];
  return [filled(other, owner), filled(ofSpreadsheet, "as in a spreadsheet")];
}
