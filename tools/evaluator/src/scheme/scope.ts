import { clip, nearest } from "@numtower/formula/internal";
import { Precision } from "../digits/precision.js";
import { InputError } from "../errors.js";

export interface Variable {
  value: unknown;
  /** Whether the value came of a rounded one. */
  isRounded?: boolean;
}

export class Scope {
  readonly variables = new Map<string, Variable>();

  /** `calls` is how many calls of the user's procedures are unfinished. */
  constructor(
    private readonly precision = new Precision(),
    private readonly outer?: Scope,
    readonly calls = 0,
  ) {}

  inner(calls = this.calls): Scope {
    return new Scope(this.precision, this, calls);
  }

  has(name: string): boolean {
    return this.lookUp(name) !== undefined;
  }

  find(name: string): Variable {
    const variable = this.lookUp(name);
    if (variable) return variable;
    if (/^[+\-−]?\.?\d/.test(name)) throw new InputError(`not a number: ${clip(name)}`);
    const near = nearest(name, this.names());
    throw new InputError(`unbound variable: ${clip(name)}${near ? `; did you mean ${near}?` : ""}`);
  }

  get(name: string): unknown {
    const { value, isRounded = false } = this.find(name);
    this.precision.isRounded ||= isRounded;
    return value;
  }

  set(name: string, value: unknown): void {
    Object.assign(this.find(name), { value, isRounded: this.precision.isRounded });
  }

  /** Defining a name again assigns to it, so the library's variables stay connected. */
  define(name: string, value: unknown): void {
    if (!this.variables.has(name)) this.variables.set(name, { value });
    this.set(name, value);
  }

  private lookUp(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.outer?.lookUp(name);
  }

  private names(): string[] {
    return [...this.variables.keys(), ...(this.outer?.names() ?? [])];
  }
}
