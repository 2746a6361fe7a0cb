// Advice about a name that means nothing, or that is used as what it is not. It runs none of a scope's getters.
import { ARITY, countText, isNumber, lazyPattern } from "@numtower/core/internal";
import { hasFields, lookUpQuietly } from "../checks/scope.js";
import { FORMS } from "../checks/vocabulary.js";
import { notA } from "../errors/failure.js";
import { clip } from "../errors/words.js";
import { builtin, builtinNamed, builtinNames, takes } from "../functions/table.js";
import type { Arity } from "../syntax/findings.js";
import { WORD } from "../syntax/patterns.js";
import { type Source, separatorOf, textAt } from "../syntax/source.js";
import type { Call, Name } from "../syntax/tree.js";
import { foreignSpellings, isForeign } from "./foreign-functions.js";
import { allCommasSeparate, asOneNumber } from "./marks.js";
import { nearest } from "./nearest.js";
import { type Context, type Diagnosis, edited, replacing, type Suggestion } from "./suggestion.js";

type Advice = Pick<Diagnosis, "suggestions" | "advice">;

/** A longer name was not typed, and following its path for each candidate would take long. */
const LONGEST_PATH = 200;
/** Of the commas of one call, so many are tried as parts of a number. */
const MOST_COMMAS_TRIED = 3;

const oneWord = /* @__PURE__ */ lazyPattern(`^${WORD}$`);

function didYouMean(suggestion: Suggestion): Advice {
  return { suggestions: [suggestion], advice: (name) => `did you mean ${name}?` };
}

/** A path as a formula must spell it, if it can. */
function spelt(path: readonly string[]): string | undefined {
  if (path.some((key) => key === "" || /[[\]\r\n]/.test(key))) return undefined;
  return path
    .map((key) => (oneWord().test(key) && !/^(and|or|not)$/i.test(key) ? key : `[${key}]`))
    .join(".");
}

function isUsable(property: PropertyDescriptor | undefined): boolean {
  if (!property || property.get) return property !== undefined;
  const { value } = property;
  if (typeof value === "string") return /^\s*([-+]?\.?\d|true|false)/i.test(value.slice(0, 40));
  return typeof value === "boolean" || isNumber(value);
}

/** The variable of `scope` that differs from a name in the first part that the scope lacks. */
function nearestInScope(scope: object, { name, path = [name] }: Name): string | undefined {
  if (name.length > LONGEST_PATH) return undefined;
  const index = path.findIndex((_, k) => !lookUpQuietly(scope, path.slice(0, k + 1)));
  const record: unknown = lookUpQuietly(scope, path.slice(0, index))?.value;
  if (index < 0 || !hasFields(record)) return undefined;
  const fits = (key: string) => isUsable(lookUpQuietly(scope, path.with(index, key)));
  const key = nearest(path[index] as string, Object.keys(record), fits);
  return key === undefined ? undefined : spelt(path.with(index, key));
}

/** A listed name with dots is a path, unless only one key can hold it. */
function nearestListed(listed: ReadonlySet<string>, { name }: Name): string | undefined {
  const found = nearest(name, listed);
  return found === undefined ? undefined : (spelt(found.split(".")) ?? spelt([found]));
}

/** A name that was meant as something else: `$5`, the `x3` of `2x3`, and `π·r`. */
function notAName({ text }: Source, name: Name): Suggestion | undefined {
  const written = name.path ? "" : name.name;
  if (/^\$\d+$/.test(written))
    return replacing(name, written.slice(1), { wording: (digits) => `${digits}, without the $` });
  if (
    /^(x\d+)+$/i.test(written) &&
    /\d ?$/.test(text.slice(Math.max(name.start - 2, 0), name.start))
  )
    return replacing(name, written.replace(/x/gi, " * "), { wording: () => "* in place of x" });
  return /·./.test(written)
    ? replacing(name, written.split("·").filter(Boolean).join(" * "))
    : undefined;
}

export function blankAsZero(source: Source, name: Name): Advice {
  return {
    suggestions: [replacing(name, `coalesce(${textAt(source, name)}${separatorOf(source)} 0)`)],
    advice: (call) => `if it may be blank, write ${call} to count it as 0`,
  };
}

/** For a variable that the list of variables lacks, or else `scope`. */
export function adviseOnVariable(context: Context, name: Name, scope: object): Advice {
  const { source, vocabulary, isScopeLater, hasRows } = context;
  const { listed } = vocabulary;
  if (listed?.has(name.name)) return blankAsZero(source, name);
  const constants =
    isScopeLater && !listed ? ["pi"] : ["pi", "e", ...(vocabulary.hasImaginaryUnit ? ["i"] : [])];
  const near =
    (listed ? nearestListed(listed, name) : nearestInScope(scope, name)) ??
    (name.path ? undefined : nearest(name.name, [...constants, "true", "false"]));
  if (near !== undefined) return didYouMean(replacing(name, near));
  const other = notAName(source, name);
  const blank: Advice = hasRows && !listed ? blankAsZero(source, name) : {};
  if (!other) return blank;
  // The x1 of 20x1 may be a variable after all.
  const [call] = name.name[0]?.toLowerCase() === "x" ? (blank.suggestions ?? []) : [];
  return {
    suggestions: [
      other,
      call && { ...call, wording: (spelling) => `${spelling} if it may be blank` },
    ],
  };
}

export function diagnoseUnknownName(context: Context, name: Name): Diagnosis {
  const { own } = context.vocabulary;
  const shown = clip(name.name);
  if (!name.path && (Object.hasOwn(own, name.name) || builtinNamed(name.name)))
    return { problem: `${shown} is a function; write ${shown}(...)` };
  return { problem: `unknown name ${shown}`, ...adviseOnVariable(context, name, own) };
}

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
  const spelling = near && spelt([near]);
  if (near && near === spelling)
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
  if (source.decimalMark === ",") return [allCommasSeparate(source, vocabulary, call)];
  const tight = call.operands
    .map(({ end }) => end)
    .filter((end) => /^\d,\d/.test(source.text.slice(end - 1, end + 2)));
  if (call.operands.length <= most + 1)
    return tight.slice(0, MOST_COMMAS_TRIED).flatMap((comma) => asOneNumber(source, comma));
  const points = tight.map((start) => replacing({ start, end: start + 1 }, "."));
  return [
    replacing(call, edited(source.text, call, points), { changesCount: true, isGuess: true }),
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
