// What the names of a formula mean, as far as that is known before it runs. A function is the caller's own
// of that exact spelling, or else an own one in any letter case, or else a built-in one.
import { ARITY, type SchemeNumber } from "@numtower/core/internal";
import { type Builtin, builtinNamed } from "../functions/table.js";
import type { Arity } from "../syntax/findings.js";
import type { Lexicon } from "../syntax/scanner.js";
import type { Procedure } from "../syntax/source.js";
import { MISSING, ownValue } from "./scope.js";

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
    procedure: Procedure,
    /** The whole scope of `evaluate`, or the `functions` of `compile`. */
    readonly own: object,
    /** The names that scopes will have, if the caller has said. */
    readonly listed?: ReadonlySet<string>,
  ) {
    this.hasImaginaryUnit = procedure !== "compilePrecise" && !this.isListed("i");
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
    const value = ownValue(this.own, name);
    return typeof value === "function" ? (value as OwnFunction) : undefined;
  }

  /** The first own function that has this name in some letter case. */
  private ownFunctionInAnyCase(name: string): OwnFunction | undefined {
    const lower = name.toLowerCase();
    this.ownKeys ??= Object.keys(this.own);
    for (const key of this.ownKeys) {
      const own =
        key.length === name.length && key.toLowerCase() === lower && this.ownFunction(key);
      if (own) return own;
    }
    return undefined;
  }

  /** What a name means before parentheses. It is nothing if the scope gives that name a value. */
  callable(name: string): Callable | undefined {
    this.callables ??= new Map();
    if (!this.callables.has(name)) this.callables.set(name, this.findCallable(name));
    return this.callables.get(name);
  }

  private findCallable(name: string): Callable | undefined {
    const value = ownValue(this.own, name);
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
