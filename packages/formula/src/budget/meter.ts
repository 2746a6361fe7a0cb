// What one evaluation may spend. Work is counted from the sizes of operands, never timed, so every
// machine accepts the same formulas. A unit is about a nanosecond at worst on a slow server.
//
// Compiling is not charged, since the length limit bounds it. A long literal is charged when it is first
// needed in each evaluation, and a scope's number only when something is done with it.
import { failure } from "../errors/failure.js";

export interface Budget {
  readonly work: number;
  /** The most bits of a numerator or denominator. */
  readonly bits: number;
}

/**
 * The bits are fewer than Firefox's bigints hold, and a fraction that has so many is printed in less time
 * than the work takes.
 */
export const DEFAULT_BUDGET: Budget = { work: 150_000_000, bits: 1_000_000 };

export const NO_BUDGET: Budget = { work: Infinity, bits: Infinity };

/** An instruction on small numbers. All of a formula's are charged at the start, taken or not. */
export const STEP_WORK = 1000;

export function multipleOf({ work, bits }: Budget, times: number): Budget {
  return { work: Math.ceil(work * times), bits: bits * times };
}

export function overBudget(): Error {
  return failure("implementation-restriction", "this takes more work than a formula is allowed");
}

/** Work is charged before it is done. */
export class Meter {
  private workLeft: number;
  private hasRefused = false;

  constructor(
    readonly budget: Budget,
    /** The meter that pays for an `attempt`. */
    private readonly outer?: Meter,
  ) {
    this.workLeft = budget.work;
  }

  get isLimited(): boolean {
    return this.budget.work !== Infinity;
  }

  /** The work charged since the last `restart`. With no limit, none is counted. */
  get spent(): number {
    return this.isLimited ? this.budget.work - this.workLeft : 0;
  }

  restart(): void {
    this.workLeft = this.budget.work;
  }

  affords(work: number): boolean {
    return work <= this.workLeft;
  }

  /** For a whole amount of work that the meter `affords`. */
  deduct(work: number): void {
    this.workLeft -= work;
  }

  spend(work: number): void {
    if (!this.isLimited) return;
    if (!this.affords(work)) this.refuse(overBudget());
    this.outer?.spend(work);
    this.deduct(Math.ceil(work));
  }

  /** Refuses a number that is too long. A unit for each bit, never given back, also bounds the memory. */
  spendOnNumber(bits: number): void {
    this.checkLength(bits);
    this.spend(bits);
    this.outer?.checkLength(bits);
  }

  /**
   * What `body` gives, or `undefined` if it needs more than its `allowance`. Which of the two it is never
   * depends on this meter: if this one runs out first, that is an error.
   */
  attempt<Result>(allowance: Budget, body: (meter: Meter) => Result): Result | undefined {
    this.hasRefused = false;
    try {
      return body(new Meter(allowance, this));
    } catch (error) {
      if (this.hasRefused || Object(error).condition !== "implementation-restriction") throw error;
      return undefined;
    }
  }

  private checkLength(bits: number): void {
    if (bits <= this.budget.bits) return;
    this.refuse(failure("implementation-restriction", "this needs a number with too many digits"));
  }

  private refuse(error: Error): never {
    this.hasRefused = true;
    throw error;
  }
}
