// A line of infix is a formula, or `name = formula`.
import {
  type Arithmetic,
  BRACKETED,
  type DecimalMark,
  Machine,
  NO_BUDGET,
  type Prepared,
  parse,
  prepare,
  QUOTED,
  sourceOf,
  TOWER,
  type Tree,
  type Value,
  Vocabulary,
} from "@numtower/formula/internal";
import type { Precision } from "./digits/precision.js";
import { WORDS } from "./words.js";

const ASSIGNMENT = /^\s*([\p{ID_Start}$_][\p{ID_Continue}$]*)\s*=(?!=)/u;
/** A word alone, or called in either language's way. */
const WORD = /^\s*(?:(\w+)(?:\(\))?|\((\w+)\))\s*$/;

const COMMENT = new RegExp(`(${BRACKETED}|${QUOTED})|#.*`, "g");
const ONE_TEXT = new RegExp(`^\\s*(?:${QUOTED})\\s*$`);

/** A `#` in a name or in quotes starts no comment. */
export function withoutComment(line: string): string {
  return line.includes("#") ? line.replace(COMMENT, "$1") : line;
}

export class InfixLine {
  /** The name that the line assigns to. */
  readonly target: string | undefined;
  private readonly formula: string;

  constructor(
    line: string,
    private readonly decimalMark: DecimalMark = ".",
  ) {
    const [prefix = "", target] = ASSIGNMENT.exec(line) ?? [];
    this.target = target;
    // Spaces stand in for the name, so that an error's position is one in the line.
    this.formula = " ".repeat(prefix.length) + line.slice(prefix.length);
  }

  /** What a line such as `country = "DE"` gives its name. */
  get assignedText(): string | undefined {
    const tree = this.target !== undefined && ONE_TEXT.test(this.formula) ? this.tree() : undefined;
    return tree?.kind === "text" ? tree.text : undefined;
  }

  /** Unchecked. If there is none, what is thrown is not for showing. */
  tree(variables: object = {}): Tree {
    return parse(
      sourceOf("calculator", [this.formula], this.decimalMark),
      new Vocabulary("calculator", variables),
    );
  }

  /** `variables` has the names that earlier lines have given values. */
  prepare(variables: object, arithmetic = TOWER, isScopeLater = false): Prepared {
    const source = sourceOf("calculator", [this.formula], this.decimalMark);
    const vocabulary = new Vocabulary("calculator", variables);
    return prepare({ source, vocabulary, arithmetic, isScopeLater, hasRows: false });
  }
}

export class InfixScope {
  readonly variables: Readonly<Record<string, Value | string>> = {};
  private readonly arithmetic: Arithmetic;

  constructor(
    private readonly precision: Precision,
    private readonly decimalMark: DecimalMark,
  ) {
    this.arithmetic = {
      ...TOWER,
      apply(builtin, operands, meter) {
        const plain = (given: unknown[]) => TOWER.apply(builtin, given as Value[], meter);
        return precision.apply(builtin, plain, operands) as Value;
      },
      input: (value, role, meter) =>
        typeof value === "string" ? TOWER.input(value, role, meter) : (value as Value),
    };
  }

  /** The line's value, unless it is an assignment. */
  run(text: string): Value | string | undefined {
    const { variables, arithmetic, precision } = this;
    const [, bare, enclosed] = WORD.exec(text) ?? [];
    const word = bare ?? enclosed ?? "";
    if (!Object.hasOwn(variables, word)) WORDS.get(word)?.();
    const line = new InfixLine(text, this.decimalMark);
    const { target } = line;
    const value =
      line.assignedText ??
      new Machine(line.prepare(variables, arithmetic).program, NO_BUDGET).run(variables);
    if (target === undefined) return value;
    const { isRounded } = precision;
    const get = () => {
      precision.isRounded ||= isRounded;
      return value;
    };
    Object.defineProperty(variables, target, { get, enumerable: true, configurable: true });
    return undefined;
  }
}
