import { wrongType } from "@numtower/core/internal";

/** A Scheme procedure. */
export interface Procedure {
  (...operands: unknown[]): unknown;
  /** The fewest and the most arguments that it takes. The most may be `Infinity`. */
  readonly arity: readonly [least: number, most: number];
}

export type Target = (...operands: never[]) => unknown;

/** Advice in JavaScript's syntax would mislead a Scheme programmer. */
const BIGINT_HINT = / \(write -?\d+n\)/;

function countText(least: number, most: number): string {
  if (most === Infinity) return `at least ${least} argument${least === 1 ? "" : "s"}`;
  return least === most
    ? `${least} argument${least === 1 ? "" : "s"}`
    : `${least} or ${most} arguments`;
}

/** Makes one of the library's errors speak of the name that the Scheme program used. */
function rename(error: unknown, name: string): unknown {
  if (error instanceof Error && "condition" in error && "procedure" in error) {
    const message =
      name + error.message.slice(`${error.procedure}`.length).replace(BIGINT_HINT, "");
    Object.assign(error, { procedure: name, message });
  }
  return error;
}

export function bind(name: string, least: number, most: number, target: Target): Procedure {
  const procedure = (...operands: unknown[]) => {
    if (operands.length < least || operands.length > most) {
      throw wrongType(name, 0, BigInt(operands.length), countText(least, most));
    }
    try {
      return target(...(operands as never[]));
    } catch (error) {
      throw rename(error, name);
    }
  };
  return Object.assign(procedure, { arity: [least, most] as const });
}
