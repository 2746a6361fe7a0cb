// From a checked tree to instructions for the machine.
//
// Each method writes the code for a tree, and gives the register that then holds its value. `depth` is how
// many earlier results are waiting to be used, and so which temporary register is the first free one.
import { Meter, NO_BUDGET } from "../budget/meter.js";
import type { Checked } from "../checks/check.js";
import type { Callable } from "../checks/vocabulary.js";
import { Assembler } from "../machine/assembler.js";
import { newLabel } from "../machine/instructions.js";
import type { Program } from "../machine/machine.js";
import type { Register } from "../machine/registers.js";
import { isFreeToRead } from "../numbers/decimals.js";
import {
  bare,
  type Call,
  type Literal,
  type Operator,
  type Place,
  type Power,
  type Tree,
  type Unary,
} from "../syntax/tree.js";
import { Callees } from "./callees.js";
import { Conditions } from "./conditions.js";
import { type Environment, Variables } from "./variables.js";

const BEHIND: Record<Operator, string> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
};

const UNMETERED = /* @__PURE__ */ new Meter(NO_BUDGET);

class Generator {
  readonly code: Assembler;
  readonly variables: Variables;
  private readonly callees: Callees;
  private readonly conditions: Conditions;

  constructor(
    private readonly environment: Environment,
    inspected: Checked["inspected"],
  ) {
    this.code = new Assembler(!environment.isScopeLater);
    this.callees = new Callees(environment.vocabulary, environment.arithmetic);
    this.variables = new Variables(environment, inspected, this.callees, this.code);
    const value = (tree: Tree, depth: number) => this.value(tree, depth);
    this.conditions = new Conditions(
      this.code,
      environment.vocabulary,
      this.callees,
      this.variables,
      value,
    );
  }

  value(tree: Tree, depth: number): Register {
    switch (tree.kind) {
      case "literal":
        return this.literal(tree, depth);
      case "name":
      case "hole":
        return this.variables.number(tree, depth);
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
        for (const link of tree.links) {
          const next = this.value(link.operand, depth + 1);
          total = this.binary(total, link.operator, next, link, depth);
        }
        return total;
      }
      case "choice":
        return this.conditional(tree.operands, depth);
      default:
        // The checks have refused text anywhere but in a comparison.
        return this.truth(tree, depth);
    }
  }

  private call(call: Call, depth: number): Register {
    const callable = this.environment.vocabulary.callable(call.name) as Callable;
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

  private literal(literal: Literal, depth: number): Register {
    const { arithmetic } = this.environment;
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
    this.conditions.isTrue(test, depth)(false, otherwise);
    code.move(depth, outcome(true));
    code.jump(end);
    code.mark(otherwise);
    const result = code.move(depth, outcome(false));
    code.mark(end);
    return result;
  }

  /** The last alternative is taken whatever it is, so it is an error if all are blank. */
  private coalesce(call: Call, depth: number): Register {
    const { code, conditions } = this;
    const alternatives = conditions.alternatives(call);
    const end = newLabel();
    for (const alternative of alternatives.slice(0, -1)) {
      const next = newLabel();
      if (this.variables.lookedUp(alternative)) conditions.isBlank(alternative, depth)(true, next);
      code.move(depth, this.value(alternative, depth));
      code.jump(end);
      code.mark(next);
    }
    const result = code.move(depth, this.value(alternatives.at(-1) as Tree, depth));
    code.mark(end);
    return result;
  }
}

/** Throws a `Refusal` for a name that is known to mean nothing. */
export function generate(
  { tree, inspected }: Checked,
  environment: Environment,
  explain: Program["explain"],
): [program: Program, variables: readonly string[]] {
  const generator = new Generator(environment, inspected);
  return [generator.code.program(generator.value(tree, 0), explain), generator.variables.names];
}
