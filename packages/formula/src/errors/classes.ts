// biome-ignore-all lint/complexity/noThisInStatic: it may be a user's subclass
// The errors that the caller of a formula sees.
import {
  BadRangeArgumentError,
  DivideByZeroError,
  type Fault,
  faultAsJson,
  ImplementationRestrictionError,
  isErrorOfAnyCopy,
  WrongTypeArgumentError,
} from "@numtower/core/internal";

/** Any error of a formula, whatever its class. {@link isFormulaError} recognises one. */
export interface FormulaError extends Error {
  /** Which kind of error it is. */
  readonly condition: Fault["condition"] | "formula-syntax";
  /** The function that was given the text. */
  readonly procedure: string;
  /** The whole text. A template's holes stand in it as `${…}`. */
  readonly argument: string;
  /** The index in the text where the trouble starts, counted from 0. */
  readonly position: number;
  /** The message without the place, for showing to the person who typed the text. */
  readonly reason: string;
}

export type Condition = FormulaError["condition"];

/**
 * A formula is malformed, or uses a name that means nothing. Any other failure keeps its usual class
 * and `condition`. To catch them all, use {@link isFormulaError}.
 */
export class FormulaSyntaxError<
  Procedure extends string = "formula" | "evaluate",
> extends SyntaxError {
  /** Tells the errors apart. */
  readonly condition = "formula-syntax";
  /** The function that was given the text, which may also be `"compile"` or `"compilePrecise"`. */
  declare readonly procedure: Procedure;
  /** The whole text. A template's holes stand in it as `${…}`. */
  declare readonly argument: string;
  /** The index in the text where the trouble starts, counted from 0. */
  declare readonly position: number;
  /** The message without the place, for showing to the person who typed the text. */
  declare readonly reason: string;

  /** Makes `instanceof` hold for an error from another loaded copy too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOfAnyCopy(this, value, "formula-syntax");
  }

  /** For logs: the message and these fields. */
  toJSON(): object {
    return faultAsJson(this);
  }
}

export const CLASSES: Record<Condition, new (message: string, options?: ErrorOptions) => Error> = {
  "formula-syntax": FormulaSyntaxError,
  "wrong-type-argument": WrongTypeArgumentError,
  "bad-range-argument": BadRangeArgumentError,
  "divide-by-zero": DivideByZeroError,
  "implementation-restriction": ImplementationRestrictionError,
};

/** An error of the library. The test is by its fields, so it holds across realms and loaded copies. */
export function hasCondition(error: unknown): error is Error & { readonly condition: Condition } {
  if (Object.prototype.toString.call(error) !== "[object Error]") return false;
  const { condition } = error as { condition?: unknown };
  return typeof condition === "string" && Object.hasOwn(CLASSES, condition);
}

/**
 * Whether an error came from a formula's text or its evaluation, and so has a `reason` and a `position`
 * to show. A mistake in your own call, such as an unknown option, is not one.
 *
 * @example
 * const rule = compile("total / count");
 * const reasonFor = (row) => { try { rule.evaluate(row); } catch (e) { return isFormulaError(e) && e.reason; } };
 * reasonFor({ total: 5n, count: 0n }); // => "division by zero"
 * isFormulaError(new RangeError("mine")); // => false
 */
export function isFormulaError(error: unknown): error is FormulaError {
  if (!hasCondition(error)) return false;
  const { reason, position, argument } = error as Partial<FormulaError>;
  return typeof reason === "string" && typeof position === "number" && typeof argument === "string";
}
