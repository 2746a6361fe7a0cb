// What the parser and the checks can find wrong with a text. A finding is only data: `advice` puts it
// into words, and works out what to write instead.
import type { Span } from "./source.js";
import type { Call, Chain, Comparison, Literal, Name, Power, Tree } from "./tree.js";

/** The fewest and the most arguments of a function. */
export interface Arity {
  readonly least: number;
  readonly most: number;
}

/** Text that two kinds of reader would take differently. */
export type Ambiguity =
  /** `7 % 3`, and `7 mod 3` */
  | { readonly kind: "remainder"; readonly left: Span; readonly right: Span }
  /** `not(x) + 1` */
  | { readonly kind: "not-of-part"; readonly call: Call }
  /** `x + 15%`, where the link of this index adds the percentage */
  | { readonly kind: "added-percentage"; readonly sum: Chain; readonly index: number }
  /** `6/2(1+2)`, `2^3x` and `√2x` */
  | { readonly kind: "factor-after-operand"; readonly operand: Tree; readonly factor: Tree }
  /** `5!!` */
  | { readonly kind: "repeated-suffix" }
  /** `x²^3`, and `=2^3^2` */
  | { readonly kind: "power-of-power"; readonly sides: readonly [Tree, Tree, Tree] }
  /** `=-2^2` */
  | { readonly kind: "negated-power"; readonly power: Power }
  /** `=a < b < c` */
  | { readonly kind: "chained-comparison"; readonly comparison: Comparison }
  /** `LOG(x)`, and `=log(x)` */
  | { readonly kind: "logarithm"; readonly call: Call }
  /** `0.1(6)` */
  | { readonly kind: "repeating-decimal"; readonly literal: Literal }
  /** `9^1⁄2` */
  | { readonly kind: "fraction-slash" }
  /** `min(x, 1,500)`, `max(0, x * 0,9)`, and `1.500` where the decimal mark is a comma */
  | { readonly kind: "thousands-comma" | "decimal-comma" | "thousands-point" };

/** What the grammar needed in place of a token. */
export type Wanted = "operand" | "operator" | ")" | ":";

type Detail =
  | Ambiguity
  | { readonly kind: "unexpected"; readonly wanted: Wanted }
  | { readonly kind: "past-limit"; readonly limit: string }
  | { readonly kind: "misplaced-text" }
  | { readonly kind: "unknown-name"; readonly name: Name }
  | { readonly kind: "unknown-function"; readonly call: Call }
  | { readonly kind: "not-a-function"; readonly call: Call; readonly value: unknown }
  | { readonly kind: "wrong-count"; readonly call: Call; readonly arity: Arity };

/** The span is all the text that is concerned, and the position is where the error points. */
export type Finding<Kind = Detail> = Kind & Span & { readonly position: number };

/** Carries a finding to the stage's caller. It is no `Error`, since no user sees it. */
export class Refusal {
  readonly finding: Finding;

  constructor({ start, end }: Span, position: number, detail: Detail) {
    this.finding = { ...detail, start, end, position };
  }
}

/** What `read` finds wrong, if anything. */
export function findingOf(read: () => unknown): Finding | undefined {
  try {
    read();
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.finding;
    throw error;
  }
}
