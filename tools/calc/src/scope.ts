import { type Cutoff, getRandomState, type RandomState, setFlonumUnparserCutoff } from "numtower";
import { procedures } from "numtower/scheme";
import { CalcError, clip } from "./errors.js";

export interface Variable {
  value: unknown;
}

export class Scope {
  readonly variables = new Map<string, Variable>();

  constructor(private readonly outer?: Scope) {}

  find(name: string): Variable {
    const variable = this.variables.get(name) ?? this.outer?.find(name);
    if (variable) return variable;
    const cause = /^[+\-−]?\.?\d/.test(name) ? "not a number" : "unbound variable";
    throw new CalcError(`${cause}: ${clip(name)}`);
  }

  /** Defining a name again assigns to it, so the library's variables stay connected. */
  define(name: string, value: unknown): void {
    const variable = this.variables.get(name);
    if (variable) variable.value = value;
    else this.variables.set(name, { value });
  }
}

/** The library spells with strings what Scheme spells with symbols. */
function withStrings(datum: unknown): unknown {
  if (Array.isArray(datum)) return datum.map(withStrings);
  return typeof datum === "symbol" ? datum.description : datum;
}

export function globalScope(): Scope {
  const scope = new Scope();
  for (const [name, procedure] of procedures) scope.define(name, procedure);
  let cutoff: unknown = Symbol.for("normal");
  scope.variables.set("flonum-unparser-cutoff", {
    get value() {
      return cutoff;
    },
    set value(datum) {
      setFlonumUnparserCutoff(withStrings(datum) as Cutoff);
      cutoff = datum;
    },
  });
  scope.variables.set("*random-state*", {
    get value() {
      return getRandomState();
    },
    set value(state: RandomState) {
      procedures.get("*random-state*")?.(state);
    },
  });
  return scope;
}
