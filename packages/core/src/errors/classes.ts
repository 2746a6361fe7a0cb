// biome-ignore-all lint/complexity/noThisInStatic: it may be a user's subclass
import { isErrorOfAnyCopy } from "./any-copy.js";
import { faultAsJson } from "./serialise.js";

/** What each of the four errors says about itself. */
export interface Fault {
  /** Which kind of error it is. */
  readonly condition:
    | "wrong-type-argument"
    | "bad-range-argument"
    | "divide-by-zero"
    | "implementation-restriction";
  /** The function that was called; its Scheme name if it was called through `numtower/scheme`. */
  readonly procedure: string;
  /** The argument at fault, if one is. It is enumerable only if it is a short string or a finite flonum. */
  readonly argument?: unknown;
  /** That argument's position, counted from 1. */
  readonly position?: number;
}

/** An argument is not a number, or not the kind that is needed. */
export class WrongTypeArgumentError extends TypeError implements Fault {
  /** Tells the errors apart. */
  readonly condition = "wrong-type-argument";
  declare readonly procedure: string;
  declare readonly argument?: unknown;
  declare readonly position?: number;

  /** Makes `instanceof` hold for an error from another loaded copy too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOfAnyCopy(this, value, "wrong-type-argument");
  }

  /** For `JSON.stringify`: the message and the fields, with `argument` as text if need be. */
  toJSON(): object {
    return faultAsJson(this);
  }
}

/** An argument is of the right kind, but its value is impossible. */
export class BadRangeArgumentError extends RangeError implements Fault {
  /** Tells the errors apart. */
  readonly condition = "bad-range-argument";
  declare readonly procedure: string;
  declare readonly argument?: unknown;
  declare readonly position?: number;

  /** Makes `instanceof` hold for an error from another loaded copy too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOfAnyCopy(this, value, "bad-range-argument");
  }

  /** For `JSON.stringify`: the message and the fields, with `argument` as text if need be. */
  toJSON(): object {
    return faultAsJson(this);
  }
}

/** A division by exact zero, or an integer division by any zero. */
export class DivideByZeroError extends RangeError implements Fault {
  /** Tells the errors apart. */
  readonly condition = "divide-by-zero";
  declare readonly procedure: string;
  declare readonly argument?: unknown;
  declare readonly position?: number;

  /** Makes `instanceof` hold for an error from another loaded copy too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOfAnyCopy(this, value, "divide-by-zero");
  }

  /** For `JSON.stringify`: the message and the fields, with `argument` as text if need be. */
  toJSON(): object {
    return faultAsJson(this);
  }
}

/** A request is past one of the library's limits, or past the engine's limit on bigints. */
export class ImplementationRestrictionError extends RangeError implements Fault {
  /** Tells the errors apart. */
  readonly condition = "implementation-restriction";
  declare readonly procedure: string;
  declare readonly argument?: unknown;
  declare readonly position?: number;

  /** Makes `instanceof` hold for an error from another loaded copy too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isErrorOfAnyCopy(this, value, "implementation-restriction");
  }

  /** For `JSON.stringify`: the message and the fields, with `argument` as text if need be. */
  toJSON(): object {
    return faultAsJson(this);
  }
}
