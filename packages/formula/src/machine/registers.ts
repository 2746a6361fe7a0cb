// Where a running formula keeps its values. A flonum, or a fraction whose parts fit in doubles, is held
// in two cells, so computing with it allocates nothing. Such a fraction is reduced only when it is taken out.
import {
  fromWord,
  isSmallBigint,
  isSmallRatnum,
  lowerHalf,
  reduceWords,
} from "@numtower/core/internal";
import type { Value } from "../numbers/arithmetic.js";

/** An index into the cells. The first has a flonum or a numerator, and the next says which. */
export type Register = number;

/** The second cell is one of these, or else a denominator. */
export const FLONUM = 0;
export const BOXED = -1;

export class Registers {
  constructor(
    /** It starts with a fraction, so that engines store it as doubles from the first. */
    readonly cells: number[] = [0.5, FLONUM],
    private readonly boxes: (Value | undefined)[] = [undefined],
  ) {}

  /** Whether a box has been filled since this was last cleared. */
  hasBoxed = false;

  add(): Register {
    this.boxes.push(undefined);
    return this.cells.push(0, FLONUM) - 2;
  }

  copy(): Registers {
    return new Registers(this.cells.slice(), this.boxes.slice());
  }

  get(register: Register): Value {
    const above = this.cells[register] as number;
    const below = this.cells[register + 1] as number;
    if (below === FLONUM) return above;
    if (below === BOXED) return this.boxes[register >> 1] as Value;
    return below === 1 ? fromWord(above) : reduceWords(above, below);
  }

  set(register: Register, value: Value): void {
    const { cells } = this;
    if (typeof value === "number") {
      cells[register] = value;
      cells[register + 1] = FLONUM;
    } else if (isSmallRatnum(value)) {
      cells[register] = value.n;
      cells[register + 1] = value.d;
    } else if (typeof value === "bigint" && isSmallBigint(value)) {
      cells[register] = lowerHalf(value);
      cells[register + 1] = 1;
    } else {
      this.boxes[register >> 1] = value;
      cells[register + 1] = BOXED;
      this.hasBoxed = true;
    }
  }

  move(target: Register, source: Register): void {
    const { cells } = this;
    cells[target] = cells[source] as number;
    cells[target + 1] = cells[source + 1] as number;
    if (cells[source + 1] === BOXED) this.set(target, this.get(source));
  }

  /** Lets go of every boxed value that `original` does not have. */
  clearBoxes(original: Registers): void {
    const { boxes } = this;
    for (let k = 0; k < boxes.length; k++) boxes[k] = original.boxes[k];
    this.hasBoxed = false;
  }
}
