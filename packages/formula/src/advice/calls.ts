// Advice about a call: of a name that is no function, or with a wrong count of arguments.
import { ARITY, countText, isNumber } from "@numtower/core/internal";
import { FORMS } from "../checks/vocabulary.js";
import { notA } from "../errors/failure.js";
import { clip } from "../errors/words.js";
import { builtin, builtinNames, takes } from "../functions/table.js";
import type { Arity } from "../syntax/findings.js";
import { separatorOf, wholeOf } from "../syntax/source.js";
import type { Call } from "../syntax/tree.js";
import { foreignSpellings, isForeign } from "./foreign-functions.js";
import { asOneNumber, DECIMAL_READING } from "./marks.js";
import { didYouMean, spelt } from "./names.js";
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

/** Of the commas of one call, so many are tried as parts of a number. */
const MOST_COMMAS_TRIED = 3;

function asProduct({ name, start }: Call, wording = "* to multiply"): Suggestion {
  const end = start + name.length;
  return replacing({ start: end, end }, " * ", { wording: () => wording });
}

function nearestFunction(
  { vocabulary: { own } }: Context,
  { name, operands }: Call,
): string | undefined {
  const typed = name.replace(/^math\./i, "");
  // With other digits it is another function: exp2 is no slip for exp.
  const digitsOf = (text: string) => text.replace(/\D/g, "");
  const fits = (candidate: string) => {
    const property = Object.getOwnPropertyDescriptor(own, candidate);
    if (property) {
      const [least, most] = property.value?.[ARITY] ?? [0, Infinity];
      return typeof property.value === "function" && takes({ least, most }, operands.length);
    }
    const arity: Arity = FORMS[candidate.toLowerCase()] ?? builtin(candidate);
    return (
      !isForeign(typed) && digitsOf(candidate) === digitsOf(typed) && takes(arity, operands.length)
    );
  };
  const forms = Object.values(FORMS).map(({ kind }) => kind);
  return (
    nearest(typed, Object.keys(own), fits) ?? nearest(typed, [...builtinNames(), ...forms], fits)
  );
}

export function diagnoseUnknownFunction(context: Context, call: Call): Diagnosis {
  const { source, vocabulary, isScopeLater } = context;
  const { name, start, operands } = call;
  const isNumeric =
    name === "e" || (name === "i" && vocabulary.hasImaginaryUnit) || vocabulary.isListed(name);
  if (isNumeric && operands.length === 1)
    return { problem: `${clip(name)} is a number`, suggestions: [asProduct(call)] };
  const problem = `unknown name ${clip(name)}`;
  const suggestions = foreignSpellings(source, call);
  if (suggestions[0]) return { problem, suggestions };
  const near = nearestFunction(context, call);
  if (near && spelt([near]) === near)
    return { problem, ...didYouMean(replacing({ start, end: start + name.length }, near)) };
  // A word in capitals is more likely a spreadsheet's function.
  const mayBeVariable =
    isScopeLater && !vocabulary.listed && !isForeign(name) && !/^[A-Z][A-Z\d.]+$/.test(name);
  if (!mayBeVariable || operands.length !== 1) return { problem };
  return {
    problem,
    suggestions: [asProduct(call, "* after it")],
    advice: (what) => `if it is a variable, write ${what}`,
  };
}

export function diagnoseNotAFunction(call: Call, value: unknown): Diagnosis {
  return {
    problem: notA("a function", call.name, value).message,
    condition: "wrong-type-argument",
    suggestions: isNumber(value) && call.operands.length === 1 ? [asProduct(call)] : [],
  };
}

/** Commas that were meant as parts of numbers, or the reverse, make a count wrong. */
function otherCounts(
  { source, vocabulary }: Context,
  call: Call,
  { most }: Arity,
): (Suggestion | undefined)[] {
  if (source.text.length > MOST_CHARACTERS_TRIED) return [];
  // Whoever put a comma between these arguments may have done so in every call.
  if (source.decimalMark === ",")
    return [wholeOf(source), call].flatMap((span) =>
      rewritten(source, vocabulary, span, ["separator"]),
    );
  const tight = call.operands
    .map(({ end }) => end)
    .filter((end) => /^\d,\d/.test(source.text.slice(end - 1, end + 2)));
  // With one argument too many, any one comma may be the cause. With more, it must be all of them.
  if (call.operands.length <= most + 1)
    return tight.slice(0, MOST_COMMAS_TRIED).flatMap((comma) => asOneNumber(source, comma));
  const points = tight.map((start) => replacing({ start, end: start + 1 }, "."));
  return [
    replacing(call, edited(source.text, call, points), DECIMAL_READING),
    ...tight.slice(0, 1).map((comma) => asOneNumber(source, comma)[0]),
  ];
}

export function diagnoseCount(context: Context, call: Call, arity: Arity): Diagnosis {
  const { source, vocabulary } = context;
  const { name, operands } = call;
  const isBuiltin = vocabulary.callable(name)?.kind === "builtin";
  const word = isBuiltin && operands.length === 1 ? name.toLowerCase() : "";
  return {
    problem: `${clip(name)}: expected ${countText(arity.least, arity.most)}, got ${operands.length}`,
    condition: "wrong-type-argument",
    suggestions: [
      ...(word === "pi" ? [asProduct(call)] : otherCounts(context, call, arity)),
      ...(isBuiltin ? foreignSpellings(source, call) : []),
    ],
    otherwise: word === "mod" ? `write mod(a${separatorOf(source)} b) for a mod b` : undefined,
  };
}
