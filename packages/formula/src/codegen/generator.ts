// From a checked tree to instructions for the machine.
//
// Each method writes the code for a tree, and gives the register that then holds its value. `depth` is how
// many earlier results are waiting to be used, and so which temporary register is the first free one.
import { Meter, NO_BUDGET } from "../budget/meter.js";
import type { Checked } from "../checks/check.js";
import type { Callable } from "../checks/vocabulary.js";
import { Assembler } from "../machine/assembler.js";
import type { Label } from "../machine/instructions.js";
import type { Program } from "../machine/machine.js";
import type { Register } from "../machine/registers.js";
import { isFreeToRead } from "../numbers/decimals.js";
import { Refusal } from "../syntax/findings.js";
import {
  bare,
  type Call,
  type Comparison,
  type Literal,
  type Operator,
  type Place,
  type Power,
  type Tree,
  textTest,
  type Unary,
} from "../syntax/tree.js";
import { Callees } from "./callees.js";
import { type Setting, Variables } from "./variables.js";

const BEHIND: Record<Operator, string> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
};

const UNMETERED = /* @__PURE__ */ new Meter(NO_BUDGET);

function newLabel(): Label {
  return { index: 0, jumps: 0 };
}

/** Writes the code that jumps to `label` if the truth of something is `wanted`, and otherwise goes on. */
type Test<Part> = (part: Part, wanted: boolean, label: Label) => void;

class Generator {
  readonly code: Assembler;
  readonly variables: Variables;
  private readonly callees: Callees;

  constructor(
    private readonly setting: Setting,
    inspected: Checked["inspected"],
  ) {
    this.code = new Assembler(!setting.isScopeLater);
    this.callees = new Callees(setting.vocabulary, setting.arithmetic);
    this.variables = new Variables(setting, inspected, this.callees, this.code);
  }

  value(tree: Tree, depth: number): Register {
    switch (tree.kind) {
      case "literal":
        return this.literal(tree, depth);
      case "name":
      case "hole":
        return this.variables.number(tree, depth);
      case "text":
        throw new Refusal(tree, tree.position, { kind: "misplaced-text" });
      case "group":
        return this.value(tree.operand, depth);
      case "call":
        return this.call(tree, depth);
      case "unary":
        return this.unary(tree, depth);
      case "power":
        return this.power(tree, depth);
      case "sum":
      case "product": {
        let total = this.value(tree.first, depth);
        for (const link of tree.links)
          total = this.binary(
            total,
            link.operator,
            this.value(link.operand, depth + 1),
            link,
            depth,
          );
        return total;
      }
      case "if":
        return this.conditional(tree.operands, depth);
      default:
        return this.truth(tree, depth);
    }
  }

  private call(call: Call, depth: number): Register {
    const callable = this.callableOf(call);
    if (callable.kind === "if") return this.conditional(call.operands, depth);
    if (callable.kind === "coalesce") return this.coalesce(call, depth);
    if (callable.kind !== "own" && callable.kind !== "builtin") return this.truth(call, depth);
    const { callees } = this;
    const callee =
      callable.kind === "own"
        ? callees.ofOwn(callable.own, call.name)
        : callees.named(callable.builtin.name);
    const operands = call.operands.map((operand, k) => this.value(operand, depth + k));
    return this.code.call(depth, operands, callee, call);
  }

  private callableOf({ name }: Call): Callable {
    return this.setting.vocabulary.callable(name) as Callable;
  }

  private literal(literal: Literal, depth: number): Register {
    const { arithmetic } = this.setting;
    if (isFreeToRead(literal.digits))
      return this.code.literal(arithmetic.literal(literal, UNMETERED));
    return this.code.deferred(depth, (_, meter) => arithmetic.literal(literal, meter), literal);
  }

  private unary(tree: Unary, depth: number): Register {
    const { code, callees } = this;
    if (tree.sign === "not") return this.truth(tree, depth);
    const z = this.value(tree.operand, depth);
    switch (tree.sign) {
      case "+":
        return z;
      case "-":
        return code.negate(depth, z, callees.named("negate"), tree);
      case "%":
        return this.binary(z, "/", code.literal(100n), tree, depth);
      case "√":
        return code.call(depth, [z], callees.behind("sqrt"), tree);
      case "!":
        return code.call(depth, [z], callees.named("factorial"), tree);
      case "°":
        return code.call(depth, [z], callees.named("radians"), tree);
    }
  }

  private power(tree: Power, depth: number): Register {
    const power = this.callees.power();
    const z = this.value(tree.base, depth);
    const exponent = bare(tree.exponent);
    if (exponent.kind === "literal" && exponent.digits === "2" && !exponent.isImaginary)
      return this.code.square(depth, z, power, tree);
    return this.code.call(depth, [z, this.value(exponent, depth + 1)], power, tree);
  }

  private binary(z: Register, operator: Operator, w: Register, place: Place, depth: number) {
    return this.code.operate(depth, z, operator, w, this.callees.named(BEHIND[operator]), place);
  }

  private conditional(operands: readonly Tree[], depth: number): Register {
    const [test, yes, no] = operands as [Tree, Tree, Tree];
    return this.choice(test, (isTrue) => this.value(isTrue ? yes : no, depth), depth);
  }

  private truth(test: Tree, depth: number): Register {
    return this.choice(test, (isTrue) => this.code.literal(isTrue ? 1n : 0n), depth);
  }

  private choice(test: Tree, outcome: (isTrue: boolean) => Register, depth: number): Register {
    const { code } = this;
    const [otherwise, end] = [newLabel(), newLabel()];
    this.jumpIf(test, false, otherwise, depth);
    code.move(depth, outcome(true));
    code.jump(end);
    code.mark(otherwise);
    const result = code.move(depth, outcome(false));
    code.mark(end);
    return result;
  }

  /** The last alternative is taken whatever it is, so it is an error if all are blank. */
  private coalesce(call: Call, depth: number): Register {
    const { code } = this;
    const alternatives = this.alternatives(call);
    const end = newLabel();
    for (const alternative of alternatives.slice(0, -1)) {
      const next = newLabel();
      if (this.variables.lookedUp(alternative)) this.jumpIfBlank(alternative, true, next, depth);
      code.move(depth, this.value(alternative, depth));
      code.jump(end);
      code.mark(next);
    }
    const result = code.move(depth, this.value(alternatives.at(-1) as Tree, depth));
    code.mark(end);
    return result;
  }

  /** The arguments of a `coalesce`, with those of any within it. Another tree is its own one alternative. */
  private alternatives(written: Tree): Tree[] {
    const tree = bare(written);
    if (tree.kind !== "call" || this.callableOf(tree).kind !== "coalesce") return [tree];
    return tree.operands.flatMap((operand) => this.alternatives(operand));
  }

  /** Jumps if the truth of a tree is `wanted`, and computes only what that depends on. */
  private jumpIf(written: Tree, wanted: boolean, label: Label, depth: number): void {
    const tree = bare(written);
    const form = tree.kind === "call" ? this.callableOf(tree).kind : tree.kind;
    const operands = "operands" in tree ? tree.operands : [];
    if (tree.kind === "comparison") this.comparison(tree, wanted, label, depth);
    else if (tree.kind === "unary" && tree.sign === "not")
      this.jumpIf(tree.operand, !wanted, label, depth);
    else if (form === "not") this.jumpIf(operands[0] as Tree, !wanted, label, depth);
    else if (form === "and" || form === "or")
      this.junction(operands, form === "or", wanted, label, (operand, truth, to) =>
        this.jumpIf(operand, truth, to, depth),
      );
    else if (form === "isBlank")
      this.junction(
        this.alternatives(operands[0] as Tree),
        false,
        wanted,
        label,
        (operand, truth, to) => this.jumpIfBlank(operand, truth, to, depth),
      );
    else this.jumpIfNonzero(this.value(tree, depth), wanted, label, tree);
  }

  private jumpIfNonzero(z: Register, wanted: boolean, label: Label, place: Place): void {
    this.code.branch(
      z,
      "!=",
      this.code.literal(0n),
      this.callees.named("!="),
      place,
      wanted,
      label,
    );
  }

  /** Anything but a variable has a value or fails, so it is computed and is then not blank. */
  private jumpIfBlank(tree: Tree, wanted: boolean, label: Label, depth: number): void {
    const variable = this.variables.lookedUp(tree);
    if (variable) {
      const isBlank = this.variables.ask(variable, depth, (reader) => reader.isBlank());
      this.jumpIfNonzero(isBlank, wanted, label, tree);
    } else {
      this.value(tree, depth);
      if (!wanted) this.code.jump(label);
    }
  }

  /** `a < b <= c` is `a < b and b <= c`, with `b` computed once. */
  private comparison(tree: Comparison, wanted: boolean, label: Label, depth: number): void {
    const [subject, quoted] = textTest(tree) ?? [];
    const variable = subject && this.variables.lookedUp(subject);
    if (variable && quoted) {
      const isEqual = this.variables.ask(variable, depth, (reader) => reader.isText(quoted.text));
      this.jumpIfNonzero(isEqual, wanted === (tree.links[0]?.operator === "="), label, tree);
      return;
    }
    // A name that is unknown is reported before the text beside it.
    if (subject) this.value(subject, depth);
    let left = this.value(tree.first, depth);
    let waiting = depth;
    this.junction(tree.links, false, wanted, label, (link, truth, to) => {
      const right = this.value(link.operand, ++waiting);
      this.code.branch(
        left,
        link.operator,
        right,
        this.callees.named(link.operator),
        link,
        truth,
        to,
      );
      left = right;
    });
  }

  /** The first part whose truth is `decisive` gives the whole that truth, and otherwise the last one does. */
  private junction<Part>(
    parts: readonly Part[],
    decisive: boolean,
    wanted: boolean,
    label: Label,
    jumpIf: Test<Part>,
  ): void {
    const end = newLabel();
    for (const part of parts.slice(0, -1))
      jumpIf(part, decisive, decisive === wanted ? label : end);
    jumpIf(parts.at(-1) as Part, wanted, label);
    this.code.mark(end);
  }
}

/** Throws a `Refusal` for a name that is known to mean nothing. */
export function generate(
  { tree, inspected }: Checked,
  setting: Setting,
  explain: Program["explain"],
): [program: Program, variables: readonly string[]] {
  const generator = new Generator(setting, inspected);
  return [generator.code.program(generator.value(tree, 0), explain), generator.variables.names];
}
