// Advice about a variable that is missing or unknown.
import { lazyPattern } from "@numtower/core/internal";
import { hasFields, lookUpQuietly } from "../checks/scope.js";
import { clip } from "../errors/words.js";
import { builtinNamed } from "../functions/table.js";
import { WORD } from "../syntax/patterns.js";
import { type Source, separatorOf, textAt } from "../syntax/source.js";
import type { Name } from "../syntax/tree.js";
import { ONLY_A_FUNCTION } from "./function-powers.js";
import { nearest } from "./nearest.js";
import { type Context, type Diagnosis, replacing, type Suggestion } from "./suggestion.js";

type Advice = Pick<Diagnosis, "suggestions" | "advice" | "otherwise">;

/** A longer name was not typed, and following its path for each candidate would take long. */
const LONGEST_PATH = 200;

const oneWord = /* @__PURE__ */ lazyPattern(`^${WORD}$`);

export function didYouMean(suggestion: Suggestion): Advice {
  return { suggestions: [suggestion], advice: (name) => `did you mean ${name}?` };
}

function isWord(key: string): boolean {
  return oneWord().test(key) && !/^(and|or|not)$/i.test(key);
}

/** A path as a formula must spell it, if it can. */
export function spelt(path: readonly string[]): string | undefined {
  if (path.some((key) => key === "" || /[[\]\r\n]/.test(key))) return undefined;
  return path.map((key) => (isWord(key) ? key : `[${key}]`)).join(".");
}

/** A key with dots is a path if it looks like one, and is otherwise a heading such as `No. of items`. */
function speltKey(key: string): string | undefined {
  const path = key.split(".");
  return spelt(path.every(isWord) ? path : [key]);
}

/** Whether a formula could use the property at `path`, as far as that can be told without running a getter. */
function isUsable(scope: object, path: readonly string[]): boolean {
  const property = lookUpQuietly(scope, path);
  return (
    property !== undefined && !hasFields(property.value) && typeof property.value !== "function"
  );
}

/** A key that is near the whole name, or else near the first part of it that the scope lacks. */
function nearestInScope(scope: object, { name, path }: Name): string | undefined {
  const keys = Object.keys(scope);
  const key = nearest(name, keys, (other) => isUsable(scope, [other]));
  if (key !== undefined) return speltKey(key);
  if (!path || name.length > LONGEST_PATH) return undefined;
  const index = path.findIndex((_, k) => !lookUpQuietly(scope, path.slice(0, k + 1)));
  const record: unknown = lookUpQuietly(scope, path.slice(0, index))?.value;
  // A list has a key for each of its items, and none that is a name.
  if (index < 0 || !hasFields(record) || Symbol.iterator in record) return undefined;
  const fits = (other: string) => isUsable(scope, path.with(index, other));
  const part = nearest(path[index] as string, index === 0 ? keys : Object.keys(record), fits);
  return part === undefined ? undefined : spelt(path.with(index, part));
}

function nearestVariable(
  { source, vocabulary }: Context,
  name: Name,
  scope: object,
): Suggestion | undefined {
  const { listed, hasImaginaryUnit } = vocabulary;
  const key = listed && nearest(name.name, listed);
  const spelling = listed ? key && speltKey(key) : nearestInScope(scope, name);
  if (spelling) {
    // The name may be only the start of what was meant, as Discount is of Discount%.
    const meant = spelling.slice(1, -1);
    const isCut = spelling[0] === "[" && source.text.startsWith(meant, name.start);
    const end = isCut ? name.start + meant.length : name.end;
    return replacing({ start: name.start, end }, spelling);
  }
  const constants = ["pi", "e", "true", "false", ...(hasImaginaryUnit ? ["i"] : [])];
  const constant = nearest(
    name.name.replace(/^Math\./, ""),
    constants,
    (other) => other !== name.name,
  );
  return constant === undefined ? undefined : replacing(name, constant);
}

/** A name that was meant as something else: `$5`, the `x3` of `2x3`, the `º` of `30º`, and `π·r`. */
function notAName({ text }: Source, name: Name): Suggestion | undefined {
  const written = name.path ? "" : name.name;
  const isAfterDigit = /\d ?$/.test(text.slice(Math.max(name.start - 2, 0), name.start));
  const [, amount] = /^[A-Z]{0,2}\$(\d+)$/.exec(written) ?? [];
  if (amount) return replacing(name, amount, { wording: (digits) => `${digits}, without the $` });
  if (isAfterDigit && written === "$")
    return replacing(name, "", { wording: () => "the amount without the $" });
  if (isAfterDigit && /^(x\d+)+$/i.test(written))
    return replacing(name, written.replace(/x/gi, " * "), { wording: () => "* in place of x" });
  if (isAfterDigit && written === "º")
    return replacing(name, "°", { wording: () => "the degree sign, °" });
  const factors = written.split("·").filter(Boolean);
  return factors.length > 1 ? replacing(name, factors.join(" * ")) : undefined;
}

export function blankAsZero(source: Source, name: Name): Advice {
  return {
    suggestions: [replacing(name, `coalesce(${textAt(source, name)}${separatorOf(source)} 0)`)],
    advice: (call) => `if it may be blank, write ${call} to count it as 0`,
  };
}

/** For a variable that the list of variables lacks, or else `scope`. */
export function adviseOnVariable(context: Context, name: Name, scope: object): Advice {
  const { source, vocabulary, hasRows } = context;
  if (vocabulary.isListed(name.name)) return blankAsZero(source, name);
  const near = nearestVariable(context, name, scope);
  if (near) return didYouMean(near);
  if (ONLY_A_FUNCTION.test(name.name) && builtinNamed(name.name))
    return { otherwise: `for the function, write ${name.name}(...)` };
  const other = notAName(source, name);
  const blank: Advice = hasRows && !vocabulary.listed ? blankAsZero(source, name) : {};
  if (!other) return blank;
  // The x1 of 20x1 may be a variable after all.
  const call = /^x/i.test(name.name) ? blank.suggestions?.[0] : undefined;
  const ifBlank = (spelling: string) => `${spelling} if it may be blank`;
  return { suggestions: [other, call && { ...call, wording: ifBlank }] };
}

export function diagnoseUnknownName(context: Context, name: Name): Diagnosis {
  const { vocabulary } = context;
  const shown = clip(name.name);
  if (!name.path && (vocabulary.isOwn(name.name) || builtinNamed(name.name)))
    return { problem: `${shown} is a function; write ${shown}(...)` };
  return { problem: `unknown name ${shown}`, ...adviseOnVariable(context, name, vocabulary.own) };
}
