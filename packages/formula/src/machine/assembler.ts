// Writes instructions, and hands out registers.
import type { Builtin } from "../functions/table.js";
import type { Value } from "../numbers/arithmetic.js";
import type { Operator, Place, Relation } from "../syntax/tree.js";
import {
  BRANCH,
  CALL,
  Instruction,
  JUMP,
  type Label,
  LOAD,
  MOVE,
  NEGATE,
  type Operation,
  type Read,
  SQUARE,
} from "./instructions.js";
import type { Program } from "./machine.js";
import { type Register, Registers } from "./registers.js";
import { remembered } from "./remembered.js";
import { shortcutFor } from "./shortcuts.js";
import {
  ADD,
  DIVIDE,
  EQUAL,
  GREATER,
  LESS,
  MULTIPLY,
  negate,
  operate,
  SUBTRACT,
  square,
  UNORDERED,
} from "./unboxed.js";

const CODES: Record<Operator, number> = { "+": ADD, "-": SUBTRACT, "*": MULTIPLY, "/": DIVIDE };

function ordersOf(relation: Relation): number {
  if (relation === "!=") return LESS | GREATER | UNORDERED;
  const strict = relation[0] === "<" ? LESS : GREATER;
  return relation === "=" ? EQUAL : relation.length > 1 ? strict | EQUAL : strict;
}

/** A literal is in place before any run. A constant is computed, and is the same in every run. */
type Content = "literal" | "constant" | "variable";

export interface Callee {
  readonly operation: Operation;
  /** The table's function, if that is what the operation computes. */
  readonly builtin?: Builtin | undefined;
}

/** A variable has a register to itself, and a number that counts the variables from 0. */
export interface Slot {
  readonly register: Register;
  readonly index: number;
  readonly read: Read;
  /** Whether every run has loaded it by this point of the program. */
  isLoaded: boolean;
}

const NO_OPERANDS: readonly Register[] = [];

/**
 * A method that takes a `depth` puts its result in the temporary register of that number. But `-1`, `15%`
 * and `1/3` are numbers as people write them, so literals that fit in the cells are folded into a new one.
 */
export class Assembler {
  private readonly instructions: Instruction[] = [];
  private readonly registers = new Registers();
  private readonly temporaries: Register[] = [];
  /** What each register holds at this point of the program. The first register is never used. */
  private readonly contents: Content[] = ["variable"];
  private slots = 0;
  /** Jumps whose label is still to come. While there is none, every run reaches this point. */
  private openJumps = 0;

  /** A program that runs once gains nothing by keeping its constants. */
  constructor(private readonly runsOnce: boolean) {}

  program(result: Register, explain: Program["explain"]): Program {
    return { instructions: this.instructions, registers: this.registers, result, explain };
  }

  literal(value: Value): Register {
    const register = this.register("literal");
    this.registers.set(register, value);
    return register;
  }

  /** A constant that takes work, or may fail, and so waits until it is needed. */
  deferred(depth: number, operation: Operation, place: Place): Register {
    return this.emitCall(CALL, depth, NO_OPERANDS, operation, true, place);
  }

  slot(read: Read): Slot {
    return { register: this.register("variable"), index: this.slots++, read, isLoaded: false };
  }

  load(slot: Slot, place: Place): Register {
    if (!slot.isLoaded) this.emit(LOAD, place, slot.register, slot.index).read = slot.read;
    slot.isLoaded ||= this.openJumps === 0;
    return slot.register;
  }

  operate(
    depth: number,
    left: Register,
    operator: Operator,
    right: Register,
    { operation }: Callee,
    place: Place,
  ): Register {
    const code = CODES[operator];
    if (this.isLiteral(left) && this.isLiteral(right)) {
      const folded = this.register("literal");
      if (operate(this.registers.cells, code, folded, left, right)) return folded;
    }
    const instruction = this.emit(code, place, this.temporary(depth), left, right);
    return this.attach(instruction, operation, this.isFixed(left) && this.isFixed(right));
  }

  negate(depth: number, z: Register, { operation }: Callee, place: Place): Register {
    return this.folded(negate, z) ?? this.emitCall(NEGATE, depth, [z], operation, true, place);
  }

  /** The callee is that of a power. */
  square(depth: number, z: Register, { operation }: Callee, place: Place): Register {
    return (
      this.folded(square, z) ??
      this.emitCall(SQUARE, depth, [z, this.literal(2n)], operation, true, place)
    );
  }

  /** A function of the caller's may give another value each time, so its result is no constant. */
  call(depth: number, operands: readonly Register[], callee: Callee, place: Place): Register {
    const { operation, builtin } = callee;
    const result = this.emitCall(CALL, depth, operands, operation, builtin !== undefined, place);
    const shortcut = builtin && shortcutFor(builtin.name, operands.length);
    if (builtin && shortcut) {
      const instruction = this.instructions.at(-1) as Instruction;
      instruction.shortcut = shortcut;
      // A shortcut is charged as a call on flonums is.
      instruction.work = builtin.cost.ofSmall?.(operands.map(() => 1)) ?? 0;
    }
    return result;
  }

  /** Ends one of several ways to the same result, which is therefore no constant. */
  move(depth: number, source: Register): Register {
    const target = this.temporary(depth);
    if (target !== source) this.emit(MOVE, undefined, target, source);
    this.contents[target >> 1] = "variable";
    return target;
  }

  jump(label: Label): void {
    this.leadTo(label, this.emit(JUMP, undefined, 0));
  }

  /** Jumps if whether the relation holds is `wanted`. The callee gives 1 where it holds. */
  branch(
    left: Register,
    relation: Relation,
    right: Register,
    { operation }: Callee,
    place: Place,
    wanted: boolean,
    label: Label,
  ): void {
    const instruction = this.leadTo(label, this.emit(BRANCH, place, 0, left, right));
    instruction.orders = wanted ? ordersOf(relation) : ~ordersOf(relation);
    instruction.operation = operation;
  }

  /** Makes `label` lead to the next instruction. */
  mark(label: Label): void {
    label.index = this.instructions.length;
    this.openJumps -= label.jumps;
  }

  private folded(inCells: typeof negate, z: Register): Register | undefined {
    if (!this.isLiteral(z)) return undefined;
    const folded = this.register("literal");
    return inCells(this.registers.cells, folded, z) ? folded : undefined;
  }

  private emitCall(
    code: number,
    depth: number,
    operands: readonly Register[],
    operation: Operation,
    isPure: boolean,
    place: Place,
  ): Register {
    const instruction = this.emit(code, place, this.temporary(depth), operands[0], operands[1]);
    instruction.operands = operands;
    return this.attach(instruction, operation, isPure && operands.every((z) => this.isFixed(z)));
  }

  private leadTo(label: Label, instruction: Instruction): Instruction {
    instruction.label = label;
    label.jumps++;
    this.openJumps++;
    return instruction;
  }

  /** Gives an instruction its operation, and notes what its target then holds. */
  private attach(instruction: Instruction, operation: Operation, isConstant: boolean): Register {
    instruction.operation = isConstant && !this.runsOnce ? remembered(operation) : operation;
    this.contents[instruction.target >> 1] = isConstant ? "constant" : "variable";
    return instruction.target;
  }

  private isLiteral(register: Register): boolean {
    return this.contents[register >> 1] === "literal";
  }

  private isFixed(register: Register): boolean {
    return this.contents[register >> 1] !== "variable";
  }

  private temporary(depth: number): Register {
    this.temporaries[depth] ??= this.register("variable");
    return this.temporaries[depth];
  }

  private register(content: Content): Register {
    this.contents.push(content);
    return this.registers.add();
  }

  private emit(
    code: number,
    place: Place | undefined,
    target: Register,
    left?: Register,
    right?: Register,
  ) {
    const instruction = new Instruction(code, place, target, left, right);
    this.instructions.push(instruction);
    return instruction;
  }
}
