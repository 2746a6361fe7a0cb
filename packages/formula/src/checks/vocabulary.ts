// What the names of a formula mean, as far as that is known before it runs. A function is the caller's own
// of that exact spelling, or else an own one in any letter case, or else a built-in one.
import { ARITY, remember, type SchemeNumber } from "@numtower/core/internal";
import { type Builtin, builtinNamed } from "../functions/table.js";
import type { Arity } from "../syntax/findings.js";
import type { Lexicon } from "../syntax/scanner.js";
import type { Procedure } from "../syntax/source.js";
import { lookUpQuietly, MISSING, ownValue } from "./scope.js";

export type OwnFunction = ((...operands: SchemeNumber[]) => unknown) & {
  /** The members of `precise` have this. */
  readonly [ARITY]?: readonly [least: number, most: number];
};

/** What is written as a call, but does not compute all its arguments as numbers. */
export type Form = "if" | "and" | "or" | "not" | "coalesce" | "isBlank";

export type Callable = Arity &
  (
    | { readonly kind: "own"; readonly own: OwnFunction }
    | { readonly kind: "builtin"; readonly builtin: Builtin }
    | { readonly kind: Form }
  );

/** Under their names in lower case. */
export const FORMS: Readonly<Record<string, Arity & { readonly kind: Form }>> = {
  if: { kind: "if", least: 3, most: 3 },
  and: { kind: "and", least: 1, most: Infinity },
  or: { kind: "or", least: 1, most: Infinity },
  not: { kind: "not", least: 1, most: 1 },
  coalesce: { kind: "coalesce", least: 2, most: Infinity },
  isblank: { kind: "isBlank", least: 1, most: 1 },
};

const ANY_COUNT: Arity = { least: 0, most: Infinity };

const SHORT_WORD = /^[a-z]{1,5}\d*$/;
const spellings = /* @__PURE__ */ new Map<string, string[]>();

function everyCaseOf(word: string): string[] {
  if (!/^[a-z]/.test(word)) return [word];
  const ends = everyCaseOf(word.slice(1));
  return [word.charAt(0), word.charAt(0).toUpperCase()].flatMap((first) =>
    ends.map((end) => first + end),
  );
}

export function isPreciseMember(own: OwnFunction | undefined): own is OwnFunction {
  return own !== undefined && ARITY in own;
}

function ownCallable(own: OwnFunction, { least, most } = ANY_COUNT): Callable {
  const [low, high] = own[ARITY] ?? [0, Infinity];
  return { kind: "own", own, least: Math.max(low, least), most: Math.min(high, most) };
}

export class Vocabulary implements Lexicon {
  readonly hasImaginaryUnit: boolean;
  private ownKeys: string[] | undefined;
  private callables: Map<string, Callable | undefined> | undefined;

  constructor(
    private readonly procedure: Procedure,
    /** The whole scope of `evaluate`, or the `functions` of `compile`. */
    readonly own: object,
    /** The names that scopes will have, if the caller has said. */
    readonly listed?: ReadonlySet<string>,
    private readonly runsGetters = true,
  ) {
    this.hasImaginaryUnit = procedure !== "compilePrecise" && !this.isListed("i");
  }

  /** The same for advice, which takes a getter for a value that it cannot see. */
  quiet(): Vocabulary {
    return new Vocabulary(this.procedure, this.own, this.listed, false);
  }

  ownValue(name: string): unknown {
    if (this.runsGetters) return ownValue(this.own, name);
    return this.isOwn(name) ? lookUpQuietly(this.own, [name])?.value : MISSING;
  }

  isOwn(name: string): boolean {
    return Object.hasOwn(this.own, name);
  }

  isListed(name: string): boolean {
    return this.listed?.has(name) === true;
  }

  hasOwnFunction(name: string): boolean {
    return this.callable(name)?.kind === "own";
  }

  /** The own function of exactly this name. */
  ownFunction(name: string): OwnFunction | undefined {
    const value = this.ownValue(name);
    return typeof value === "function" ? (value as OwnFunction) : undefined;
  }

  /** The formula does not name these keys, so their getters are not run. */
  private ownFunctionInAnyCase(name: string): OwnFunction | undefined {
    for (const key of this.keysInAnyCase(name.toLowerCase())) {
      const value: unknown = this.isOwn(key) && lookUpQuietly(this.own, [key])?.value;
      if (typeof value === "function") return value as OwnFunction;
    }
    return undefined;
  }

  /** A short name has few spellings, and trying them spares listing a scope that may be large. */
  private keysInAnyCase(lower: string): readonly string[] {
    if (SHORT_WORD.test(lower)) return remember(spellings, lower, everyCaseOf);
    this.ownKeys ??= Object.keys(this.own);
    const isSame = (key: string) => key.length === lower.length && key.toLowerCase() === lower;
    // Small letters come first, as they do in `everyCaseOf`.
    return this.ownKeys.filter(isSame).sort().reverse();
  }

  /** What a name means before parentheses. It is nothing if the scope gives that name a value. */
  callable(name: string): Callable | undefined {
    this.callables ??= new Map();
    if (!this.callables.has(name)) this.callables.set(name, this.findCallable(name));
    return this.callables.get(name);
  }

  private findCallable(name: string): Callable | undefined {
    const value = this.ownValue(name);
    if (value !== MISSING)
      return typeof value === "function" ? ownCallable(value as OwnFunction) : undefined;
    const own = this.ownFunctionInAnyCase(name);
    if (own) return ownCallable(own);
    const builtin = builtinNamed(name);
    if (!builtin)
      return Object.hasOwn(FORMS, name.toLowerCase()) ? FORMS[name.toLowerCase()] : undefined;
    // Beside the members of `precise`, `ln` and `pow` must not fall back to flonums.
    const member = this.ownFunction(builtin.name === "ln" ? "log" : builtin.name);
    if (isPreciseMember(member)) return ownCallable(member, builtin);
    return { kind: "builtin", builtin, least: builtin.least, most: builtin.most };
  }
}
