import {
  badRange,
  checkReal,
  type ExactRational,
  numeratorOf,
  type Real,
  type SchemeNumber,
  wrongType,
} from "@numtower/core/internal";
import { stateOrAmbient } from "./ambient.js";
import type { RandomState } from "./state.js";
import { uniformFlonum, uniformFraction, uniformInteger } from "./uniform.js";

/**
 * A uniform number from zero up to, but not including, `modulus`, and of the same exactness. A bigint
 * of any size is drawn without bias. Without `state`, or with `false`, it uses the ambient state.
 *
 * @throws `wrong-type-argument` unless `modulus` is real and `state` is a random state.
 * @throws `bad-range-argument` unless `modulus` is positive and finite.
 * @example
 * const state = makeRandomState(42n);
 * random(100n, state); // => @1
 * random(1, state); // => @2
 */
export function random(modulus: bigint, state?: RandomState | false): bigint;
/** A flonum from 53 random bits. */
export function random(modulus: number, state?: RandomState | false): number;
/** A fraction gives one of 2^53 evenly spaced exact rationals. */
export function random(modulus: ExactRational, state?: RandomState | false): ExactRational;
/** Any positive real. */
export function random(modulus: SchemeNumber, state?: RandomState | false): Real;
export function random(modulus: unknown, state?: unknown): Real {
  const x = checkReal("random", 1, modulus);
  const generator = stateOrAmbient("random", 2, state);
  if (typeof x === "number") {
    if (x > 0 && x < Infinity) return uniformFlonum(x, generator);
  } else if (numeratorOf(x) > 0n) {
    return typeof x === "bigint" ? uniformInteger(x, generator) : uniformFraction(x, generator);
  }
  throw badRange("random", 1, modulus, "a positive finite modulus");
}

/**
 * Fills `target` with the flonums that as many calls of `random(1, state)` would give, and returns it.
 *
 * @throws `wrong-type-argument` unless `target` is a `Float64Array` and `state` is a random state.
 * @example
 * const [first] = fillRandom(new Float64Array(1000), makeRandomState(1n));
 * first === random(1, makeRandomState(1n)); // => true
 */
export function fillRandom<Target extends Float64Array>(
  target: Target,
  state?: RandomState | false,
): Target {
  if (!ArrayBuffer.isView(target) || target[Symbol.toStringTag] !== "Float64Array") {
    throw wrongType("fillRandom", 1, target, "a Float64Array");
  }
  stateOrAmbient("fillRandom", 2, state).fill(target);
  return target;
}
