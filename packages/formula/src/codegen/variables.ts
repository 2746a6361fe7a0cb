// What a bare name or a hole means. The caller's scope comes first, and then the constants.
import { lookUp, MISSING } from "../checks/scope.js";
import type { Vocabulary } from "../checks/vocabulary.js";
import type { Assembler, Callee, Slot } from "../machine/assembler.js";
import type { Operation } from "../machine/instructions.js";
import type { Register } from "../machine/registers.js";
import { remembered } from "../machine/remembered.js";
import type { Arithmetic } from "../numbers/arithmetic.js";
import { Refusal } from "../syntax/findings.js";
import { type Name, nameOf, type Tree, type Variable } from "../syntax/tree.js";
import type { Callees } from "./callees.js";
import { Reader } from "./reader.js";

export interface Environment {
  readonly arithmetic: Arithmetic;
  readonly vocabulary: Vocabulary;
  /** Whether the variables come with each run. Otherwise the vocabulary has them, and there is one run. */
  readonly isScopeLater: boolean;
}

export class Variables {
  /** In order of appearance, without the constants. `x` and `[x]` are listed apart. */
  readonly names: string[] = [];
  private slots: Map<string, readonly [Slot, Reader]> | undefined;

  constructor(
    private readonly environment: Environment,
    private readonly inspected: ReadonlySet<string> | undefined,
    private readonly callees: Callees,
    private readonly code: Assembler,
  ) {}

  /** The variable that `tree` is, if each run looks it up. Only such a one can be blank or hold text. */
  lookedUp(tree: Tree): Variable | undefined {
    if (tree.kind !== "name") return tree.kind === "hole" ? tree : undefined;
    const { vocabulary, isScopeLater } = this.environment;
    const isLate = vocabulary.listed?.has(tree.name) ?? (isScopeLater || this.isInspected(tree));
    return isLate ? tree : undefined;
  }

  number(variable: Variable, depth: number): Register {
    if (!this.lookedUp(variable)) return this.known(variable as Name, depth);
    if (this.isInspected(variable)) return this.ask(variable, depth, (reader) => reader.number());
    return this.code.load(this.slotOf(variable)[0], variable);
  }

  /** Puts a question to what the scope has for an inspected variable. */
  ask(variable: Variable, depth: number, question: (reader: Reader) => Operation): Register {
    const [slot, reader] = this.slotOf(variable);
    const entry = this.code.load(slot, variable);
    return this.code.call(depth, [entry], { operation: question(reader) }, variable);
  }

  private isInspected(variable: Variable): boolean {
    return this.inspected?.has(nameOf(variable)) === true;
  }

  /** A run reads each variable once at most, however often it is written. */
  private slotOf(variable: Variable): readonly [Slot, Reader] {
    const name = nameOf(variable);
    const path = variable.kind === "name" && variable.path;
    const key = path ? `[${path.join("][")}]` : name;
    this.slots ??= new Map();
    let found = this.slots.get(key);
    if (!found) {
      const { arithmetic, vocabulary } = this.environment;
      const constant = variable.kind === "name" && !vocabulary.listed && this.constant(variable);
      if (!constant) this.names.push(name);
      const otherwise =
        constant && (constant.builtin ? remembered(constant.operation) : constant.operation);
      const reader = new Reader(arithmetic, variable, otherwise || undefined);
      found = [
        this.code.slot(this.isInspected(variable) ? reader.readEntry() : reader.readNumber()),
        reader,
      ];
      this.slots.set(key, found);
    }
    return found;
  }

  /** For a name whose meaning is known now. */
  private known(name: Name, depth: number): Register {
    const { arithmetic, vocabulary } = this.environment;
    const value = lookUp(vocabulary.own, name);
    if (value !== MISSING && typeof value !== "function")
      return this.code.deferred(
        depth,
        (_, meter) => arithmetic.input(value, name.name, meter),
        name,
      );
    const constant = this.constant(name);
    if (constant && (value === MISSING || name.name === "pi"))
      return this.code.deferred(depth, constant.operation, name);
    throw new Refusal(name, name.position, { kind: "unknown-name", name });
  }

  /** What computes a constant from no operands, if `name` is one. */
  private constant({ name, path }: Name): Callee | undefined {
    const { arithmetic, vocabulary } = this.environment;
    if (path) return undefined;
    const word = name.toLowerCase();
    if (word === "pi" || name === "π") return this.callees.behind("pi");
    if (name === "e") {
      const exp = this.callees.behind("exp");
      return { ...exp, operation: (_, meter) => exp.operation([1n], meter) };
    }
    if (name === "i" && vocabulary.hasImaginaryUnit)
      return {
        operation: (_, meter) => arithmetic.literal({ digits: "1", isImaginary: true }, meter),
      };
    if (word !== "true" && word !== "false") return undefined;
    return { operation: () => (word === "true" ? 1n : 0n) };
  }
}
