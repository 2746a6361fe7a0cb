// The operations behind a formula's calls and signs.
import { isPreciseMember, type OwnFunction, type Vocabulary } from "../checks/vocabulary.js";
import { builtin } from "../functions/table.js";
import type { Callee } from "../machine/assembler.js";
import type { Arithmetic, Value } from "../numbers/arithmetic.js";

/** One for each arithmetic and built-in function, however often it is written. */
const callees = /* @__PURE__ */ new WeakMap<Arithmetic, Map<string, Callee>>();

export class Callees {
  private readonly known: Map<string, Callee>;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly arithmetic: Arithmetic,
  ) {
    this.known = callees.get(arithmetic) ?? new Map();
    if (this.known.size === 0) callees.set(arithmetic, this.known);
  }

  /** For the first name of a function in the table. */
  named(name: string): Callee {
    if (name === "radians" || name === "degrees") {
      const pi = this.vocabulary.ownFunction("pi");
      if (isPreciseMember(pi)) return this.angleBy(pi, name);
    }
    return this.known.get(name) ?? this.learn(name);
  }

  ofOwn(own: OwnFunction, name: string): Callee {
    const { arithmetic } = this;
    return {
      operation(operands, meter) {
        const result = own(...arithmetic.output(operands, name, meter));
        return arithmetic.input(result, "the function's result", meter);
      },
    };
  }

  /** The function behind a sign or a constant, such as `sqrt` for `√`. */
  behind(name: string): Callee {
    const own = this.vocabulary.ownFunction(name);
    return own ? this.ofOwn(own, name) : this.named(name);
  }

  /** What `^` means. An own `expt` may round, so it is spared the integer powers, which need not. */
  power(): Callee {
    const exact = this.named("expt");
    const other = this.behind("expt");
    if (other === exact) return exact;
    return {
      operation: (operands, meter) =>
        (typeof operands[1] === "bigint" ? exact : other).operation(operands, meter),
    };
  }

  private learn(name: string): Callee {
    const { arithmetic } = this;
    const entry = builtin(name);
    const callee: Callee = {
      operation: (operands, meter) => arithmetic.apply(entry, operands, meter),
      builtin: entry,
    };
    this.known.set(name, callee);
    return callee;
  }

  /** Beside the members of `precise`, an angle must not fall back to a flonum. */
  private angleBy(pi: OwnFunction, unit: "radians" | "degrees"): Callee {
    const [multiply, divide] = [this.named("multiply"), this.named("divide")];
    return {
      operation([angle], meter) {
        const halfTurn = pi() as Value;
        const factor = divide.operation(
          unit === "radians" ? [halfTurn, 180n] : [180n, halfTurn],
          meter,
        );
        return multiply.operation([angle as Value, factor], meter);
      },
    };
  }
}
