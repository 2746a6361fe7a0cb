import { describe } from "@numtower/core/internal";

/** `parseNumber` met text that is not a number, or that it would have to guess at. */
export class NumberSyntaxError extends SyntaxError {
  /** Tells the errors apart, also across two loaded copies of the package. */
  readonly condition = "number-syntax";
  /** The function that was called. */
  readonly procedure = "parseNumber";
  /** The whole text. */
  declare readonly argument: string;
  /** The index in the text where the trouble starts, counted from 0. */
  declare readonly position: number;
  /** The option that would settle it, if there is one. */
  declare readonly option: "locale" | "exact" | undefined;
}

export function syntaxError(
  text: string,
  position: number,
  cause: string,
  option?: NumberSyntaxError["option"],
): NumberSyntaxError {
  const advice = option
    ? `; ${option === "exact" ? "dropping the" : "the right"} ${option} option settles this`
    : "";
  const message = `parseNumber: ${cause} at position ${position} of ${describe(text)}${advice}`;
  return Object.assign(new NumberSyntaxError(message), { argument: text, position, option });
}
