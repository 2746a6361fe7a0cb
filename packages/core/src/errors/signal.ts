// Builds the errors. Every message reads "procedure: argument N: expected this, got that".
import {
  BadRangeArgumentError,
  DivideByZeroError,
  ImplementationRestrictionError,
  WrongTypeArgumentError,
} from "./classes.js";
import { describe } from "./describe.js";
import { isPlain } from "./serialise.js";

/** A position of 0 says that no single argument is at fault. A `hint` is advice for programmers. */
type Signal = (
  procedure: string,
  position: number,
  argument: unknown,
  expected: string,
  hint?: string,
) => Error;

/** What was expected and what came, for a caller that says it again in other words. */
export interface Complaint {
  readonly argument: unknown;
  readonly expected: string;
}

const COMPLAINT: unique symbol = /* @__PURE__ */ Symbol.for("numtower.complaint");

export function complaintOf(error: unknown): Complaint | undefined {
  return Object(error)[COMPLAINT];
}

/** What callers look for in a complaint's `expected`. */
export const AN_EXACT_INTEGER = "an exact integer";
export const AN_EXACT_RATIONAL = "an exact rational";
export const A_DIVISOR = "a divisor other than zero";

function signal(Condition: new (message: string) => Error): Signal {
  return (procedure, position, argument, expected, hint) => {
    const place = position ? `${procedure}: argument ${position}` : procedure;
    const wanted = hint ? `${expected} (${hint})` : expected;
    const error = new Condition(`${place}: expected ${wanted}, got ${describe(argument)}`);
    const complaint: Complaint = { argument, expected };
    Object.defineProperty(error, COMPLAINT, { value: complaint });
    Object.assign(error, { procedure }, position && { argument, position });
    // Jest's workers and some loggers copy the enumerable fields, and so lose `toJSON`.
    if (!position || isPlain(argument)) return error;
    return Object.defineProperty(error, "argument", { enumerable: false });
  };
}

export const wrongType: Signal = /* @__PURE__ */ signal(WrongTypeArgumentError);
export const badRange: Signal = /* @__PURE__ */ signal(BadRangeArgumentError);
export const pastLimit: Signal = /* @__PURE__ */ signal(ImplementationRestrictionError);

export function divideByZero(
  procedure: string,
  position: number,
  argument: unknown,
  expected = A_DIVISOR,
): Error {
  return signal(DivideByZeroError)(procedure, position, argument, expected);
}
