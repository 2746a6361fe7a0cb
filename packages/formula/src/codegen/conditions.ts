// The code for conditions. A condition has no value of its own: it jumps, and computes only what it must.
import type { Vocabulary } from "../checks/vocabulary.js";
import type { Assembler } from "../machine/assembler.js";
import { type Label, newLabel } from "../machine/instructions.js";
import type { Register } from "../machine/registers.js";
import { Refusal } from "../syntax/findings.js";
import {
  bare,
  type Comparison,
  type Place,
  type Text,
  type Tree,
  textTest,
} from "../syntax/tree.js";
import type { Callees } from "./callees.js";
import type { Variables } from "./variables.js";

/** Writes the code that jumps to `label` if a condition's truth is `wanted`, and otherwise goes on. */
type Test = (wanted: boolean, label: Label) => void;

function denied(test: Test): Test {
  return (wanted, label) => test(!wanted, label);
}

export class Conditions {
  constructor(
    private readonly code: Assembler,
    private readonly vocabulary: Vocabulary,
    private readonly callees: Callees,
    private readonly variables: Variables,
    private readonly value: (tree: Tree, depth: number) => Register,
  ) {}

  isTrue(written: Tree, depth: number): Test {
    const tree = bare(written);
    if (tree.kind === "comparison") return this.comparison(tree, depth);
    if (tree.kind === "unary" && tree.sign === "not")
      return denied(this.isTrue(tree.operand, depth));
    const form = tree.kind === "call" ? this.vocabulary.callable(tree.name)?.kind : tree.kind;
    const operands = "operands" in tree ? tree.operands : [];
    if (form === "not") return denied(this.isTrue(operands[0] as Tree, depth));
    if (form === "and" || form === "or") {
      const tests = operands.map((operand) => this.isTrue(operand, depth));
      return this.junction(form, tests);
    }
    if (form !== "isBlank") return this.isNonzero(() => this.value(tree, depth), tree);
    const tests = this.alternatives(operands[0] as Tree).map((one) => this.isBlank(one, depth));
    return this.junction("and", tests);
  }

  /** Anything but a variable has a value or fails, so it is computed and is then not blank. */
  isBlank(tree: Tree, depth: number): Test {
    const { variables } = this;
    const variable = variables.lookedUp(tree);
    if (variable)
      return this.isNonzero(
        () => variables.ask(variable, depth, (reader) => reader.isBlank()),
        tree,
      );
    return (wanted, label) => {
      this.value(tree, depth);
      if (!wanted) this.code.jump(label);
    };
  }

  /** The arguments of a `coalesce`, with those of any within it. Another tree is its own one alternative. */
  alternatives(written: Tree): Tree[] {
    const tree = bare(written);
    if (tree.kind !== "call" || this.vocabulary.callable(tree.name)?.kind !== "coalesce")
      return [tree];
    return tree.operands.flatMap((operand) => this.alternatives(operand));
  }

  private isNonzero(compute: () => Register, place: Place): Test {
    const { code, callees } = this;
    return (wanted, label) =>
      code.branch(compute(), "!=", code.literal(0n), callees.named("!="), place, wanted, label);
  }

  /** `a < b <= c` is `a < b and b <= c`, with `b` computed once. */
  private comparison(tree: Comparison, depth: number): Test {
    const sides = textTest(tree);
    if (sides) {
      const isEqual = this.isNonzero(() => this.isText(...sides, depth), tree);
      return tree.links[0]?.operator === "=" ? isEqual : denied(isEqual);
    }
    let left: Register | undefined;
    const tests = tree.links.map(
      (link, k): Test =>
        (wanted, label) => {
          left ??= this.value(tree.first, depth);
          const right = this.value(link.operand, depth + k + 1);
          const callee = this.callees.named(link.operator);
          this.code.branch(left, link.operator, right, callee, link, wanted, label);
          left = right;
        },
    );
    return this.junction("and", tests);
  }

  private isText(subject: Tree, quoted: Text, depth: number): Register {
    const variable = this.variables.lookedUp(subject);
    if (variable)
      return this.variables.ask(variable, depth, (reader) => reader.isText(quoted.text));
    // It is a constant, unless this finds that the name is unknown.
    this.value(subject, depth);
    throw new Refusal(quoted, quoted.position, { kind: "misplaced-text" });
  }

  /** A true part decides an `or`, and a false one an `and`. If none has, the last part does. */
  private junction(word: "and" | "or", tests: readonly Test[]): Test {
    const decisive = word === "or";
    return (wanted, label) => {
      const end = newLabel();
      for (const test of tests.slice(0, -1)) test(decisive, decisive === wanted ? label : end);
      tests.at(-1)?.(wanted, label);
      this.code.mark(end);
    };
  }
}
