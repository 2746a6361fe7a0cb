import { type Budget, Meter } from "../budget/meter.js";
import type { Value } from "../numbers/arithmetic.js";
import type { Place } from "../syntax/tree.js";
import {
  CALL,
  type Instruction,
  JUMP,
  type Label,
  LOAD,
  MOVE,
  NEGATE,
  type Operation,
  type Read,
  SQUARE,
} from "./instructions.js";
import type { Register, Registers } from "./registers.js";
import { negate, operate, orderOf, square, UNKNOWN } from "./unboxed.js";

export interface Program {
  readonly instructions: readonly Instruction[];
  /** With the constants in place. */
  readonly registers: Registers;
  readonly result: Register;
  /** What to throw for an error of the step that was written at `place`. */
  readonly explain: (error: unknown, place: Place) => unknown;
}

/** Runs one program. Its registers and its meter serve again for each run. */
export class Machine {
  readonly meter: Meter;
  private readonly registers: Registers;
  /** By each variable's number, the run in which it was last loaded. */
  private readonly loadedIn: number[] = [];
  private runs = 0;
  private isRunning = false;

  constructor(
    private readonly program: Program,
    budget: Budget,
  ) {
    this.meter = new Meter(budget);
    this.registers = program.registers.copy();
  }

  /** This one, or another if a function or a getter has entered the formula while it runs. */
  available(): Machine {
    return this.isRunning ? new Machine(this.program, this.meter.budget) : this;
  }

  /** For a machine that is `available`. */
  run(scope: object): Value {
    const { registers } = this;
    this.isRunning = true;
    try {
      this.execute(scope, ++this.runs);
      return registers.get(this.program.result);
    } finally {
      this.isRunning = false;
      if (registers.hasBoxed) registers.clearBoxes(this.program.registers);
    }
  }

  private execute(scope: object, run: number): void {
    const { registers, meter, loadedIn } = this;
    const { cells } = registers;
    const { instructions } = this.program;
    let index = 0;
    try {
      while (index < instructions.length) {
        const instruction = instructions[index++] as Instruction;
        const { code, target, left, right } = instruction;
        if (code < CALL) {
          if (!operate(cells, code, target, left, right))
            registers.set(target, this.ofBoxedPair(instruction));
        } else if (code === LOAD) {
          if (loadedIn[left] === run) continue;
          registers.set(target, (instruction.read as Read)(scope, meter));
          loadedIn[left] = run;
        } else if (code === CALL) {
          const { shortcut, work } = instruction;
          if (meter.affords(work) && shortcut?.(cells, target, left, right)) meter.deduct(work);
          else registers.set(target, this.call(instruction));
        } else if (code === MOVE) registers.move(target, left);
        else if (code === NEGATE) {
          if (!negate(cells, target, left)) registers.set(target, this.call(instruction));
        } else if (code === SQUARE) {
          if (!square(cells, target, left)) registers.set(target, this.call(instruction));
        } else if (code === JUMP || this.branches(instruction))
          index = (instruction.label as Label).index;
      }
    } catch (error) {
      const place = instructions[index - 1]?.place;
      throw place ? this.program.explain(error, place) : error;
    }
  }

  private branches(instruction: Instruction): boolean {
    const { left, right, orders } = instruction;
    const order = orderOf(this.registers.cells, left, right);
    if (order !== UNKNOWN) return (order & orders) !== 0;
    const holds = this.ofBoxedPair(instruction) === 1n;
    // A complement, which is negative, means to jump if the relation fails.
    return orders < 0 ? !holds : holds;
  }

  private ofBoxedPair({ operation, left, right }: Instruction): Value {
    const { registers } = this;
    return (operation as Operation)([registers.get(left), registers.get(right)], this.meter);
  }

  private call(instruction: Instruction): Value {
    const { registers } = this;
    const operands = instruction.operands as Register[];
    if (operands.length === 2) return this.ofBoxedPair(instruction);
    const values =
      operands.length === 1
        ? [registers.get(instruction.left)]
        : operands.map((register) => registers.get(register));
    return (instruction.operation as Operation)(values, this.meter);
  }
}
