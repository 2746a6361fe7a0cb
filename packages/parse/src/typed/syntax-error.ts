import { describe, faultAsJson, isErrorOfAnyCopy, lazyPattern } from "@numtower/core/internal";

/**
 * `parseNumber` or `parseAmount` met text that it cannot read, or that it would have to guess at.
 *
 * @typeParam Procedure - Which of the two it was.
 */
export class NumberSyntaxError<Procedure extends string = "parseNumber"> extends SyntaxError {
  /** Tells the errors apart. */
  readonly condition = "number-syntax";
  /** The function that was called. */
  readonly procedure = "parseNumber" as Procedure;
  /** The whole text. */
  declare readonly argument: string;
  /** The index in the text where the trouble starts, counted from 0. */
  declare readonly position: number;
  /** The option that would settle it, if there is one. */
  declare readonly option: "locale" | "exact" | undefined;

  /** Makes `instanceof` hold for an error from another loaded copy too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it may be a user's subclass
    return isErrorOfAnyCopy(this, value, "number-syntax");
  }

  /** For `JSON.stringify`: the message and the fields, with a long text cut short. */
  toJSON(): object {
    return faultAsJson(this);
  }
}

const UNSEEN = /* @__PURE__ */ lazyPattern("(?! )[\\p{C}\\p{Z}\\p{DI}\\u2800]", "gu");

/** `text` in quotes, with each character that cannot be seen shown by its code point. */
export function quote(text: string): string {
  return describe(text).replace(UNSEEN(), (character) => {
    const code = (character.codePointAt(0) as number).toString(16);
    return `<U+${code.toUpperCase().padStart(4, "0")}>`;
  });
}

export function syntaxError(
  procedure: string,
  text: string,
  position: number,
  cause: string,
  option?: NumberSyntaxError["option"],
): Error {
  const advice = option
    ? `; ${option === "exact" ? "dropping the" : "the right"} ${option} option settles this`
    : "";
  const message = `${procedure}: ${cause} at position ${position} of ${quote(text)}${advice}`;
  const error = new NumberSyntaxError(message);
  return Object.assign(error, { procedure, argument: text, position, option });
}
