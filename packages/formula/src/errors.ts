// Whatever its class, an error of a formula has the text as its `argument`, an index into that text as
// its `position`, and a `reason`, which is for the person who typed it.
import {
  BadRangeArgumentError,
  countText,
  DivideByZeroError,
  describe,
  type Fault,
  faultAsJson,
  ImplementationRestrictionError,
  WrongTypeArgumentError,
} from "@numtower/core/internal";
import type { Source } from "./syntax/tree.js";

/**
 * A formula is malformed, or uses a name that means nothing. Any other failure keeps its usual class
 * and `condition`, and has the other fields of this one.
 */
export class FormulaSyntaxError<
  Procedure extends string = "formula" | "evaluate",
> extends SyntaxError {
  /** Tells the errors apart, also across two loaded copies of the package. */
  readonly condition = "formula-syntax";
  /** The function that was given the text, which may also be `"compile"` or `"compilePrecise"`. */
  declare readonly procedure: Procedure;
  /** The whole text. A template's holes stand in it as `${…}`. */
  declare readonly argument: string;
  /** The index in the text where the trouble starts, counted from 0. */
  declare readonly position: number;
  /** The message without the place, for showing to the person who typed the text. */
  declare readonly reason: string;

  /** For logs: the message and these fields. */
  toJSON(): object {
    return faultAsJson(this);
  }
}

export type Condition = Fault["condition"] | FormulaSyntaxError["condition"];

const CLASSES: Record<Condition, new (message: string, options?: ErrorOptions) => Error> = {
  "formula-syntax": FormulaSyntaxError,
  "wrong-type-argument": WrongTypeArgumentError,
  "bad-range-argument": BadRangeArgumentError,
  "divide-by-zero": DivideByZeroError,
  "implementation-restriction": ImplementationRestrictionError,
};

export function errorAt(
  { procedure, text }: Source,
  position: number,
  reason: string,
  condition: Condition = "formula-syntax",
  options?: ErrorOptions,
): Error {
  const message = `${procedure}: at position ${position} of ${describe(text)}: ${reason}`;
  const error = new CLASSES[condition](message, options);
  return Object.assign(error, { procedure, argument: text, position, reason });
}

/** The fewest and the most arguments of a function. */
export interface Arity {
  readonly least: number;
  readonly most: number;
}

export function wrongCount(
  source: Source,
  position: number,
  name: string,
  { least, most }: Arity,
  count: number,
  hint = "",
): Error {
  const reason = `${clip(name)}: expected ${countText(least, most)}, got ${count}${hint}`;
  return errorAt(source, position, reason, "wrong-type-argument");
}

/** An error from code that does not know its place in the formula. A `Place` adds that. */
export function failure(condition: Condition, reason: string): Error {
  return Object.assign(new CLASSES[condition](reason), { reason });
}

export function divisionByZero(): Error {
  return failure("divide-by-zero", "division by zero");
}

/** A value, described without the words of this library or of JavaScript. */
function inPlainWords(described: string): string {
  return described
    .replaceAll("the JavaScript number", "the inexact number")
    .replace(/ \((?:write|for|postMessage) [^:]*?(?:: [^)]*)?\)(?=, got|$)/, "")
    .replace(" (a bigint or safe integer)", "")
    .replace(/<(\d+) bits>/g, "(a number of $1 bits)");
}

/** The library's message, which is for programmers, as one for the person who typed `label`. */
function reasonOf(cause: Error & { argument?: unknown }, label: string): string {
  const plain = inPlainWords(cause.message.replace(/^\S+: (argument \d+: )?/, ""));
  if (plain.startsWith("expected a divisor other than zero")) return "division by zero";
  const { argument } = cause;
  const becomesExact = plain.includes("an exact integer")
    ? Number.isInteger(argument)
    : plain.includes("an exact rational") && Number.isFinite(argument);
  return `${clip(label)}: ${plain}${becomesExact ? "; put exactDecimal(...) around it" : ""}`;
}

/** Where a step was written, and the name or sign that stands there. */
export class Place {
  constructor(
    private readonly source: Source,
    private readonly position: number,
    private readonly label = "",
  ) {}

  error(reason: string): Error {
    return errorAt(this.source, this.position, reason);
  }

  /** One of the library's errors with this place. Any other is left as it is. */
  locate(cause: unknown): unknown {
    if (!(cause instanceof Error && "condition" in cause)) return cause;
    const condition = cause.condition as Condition;
    if (!Object.hasOwn(CLASSES, condition)) return cause;
    const reason = "reason" in cause ? String(cause.reason) : reasonOf(cause, this.label);
    return errorAt(this.source, this.position, reason, condition, { cause });
  }
}

/** For a `value` that the caller's program gave as `role`. */
export function notA(kind: string, role: string, value: unknown, condition?: Condition): Error {
  const reason = `expected ${clip(role)} to be ${kind}, got ${inPlainWords(describe(value))}`;
  return failure(condition ?? "wrong-type-argument", reason);
}

/** A name or token, cut to a length that fits a message. */
export function clip(text: string, longest = 40): string {
  return text.length > longest ? `${text.slice(0, longest)}...` : text;
}
