// Each operation spells out `BigInt.asIntN`, a form that engines compile to machine arithmetic.
import { bigintGcd, divideByZero } from "@numtower/core/internal";
import type { Fixnums } from "./operations.js";

// Catching the engine's error costs nothing until it happens, where testing the divisor costs a fifth.

function quotientOf(procedure: string, a: bigint, b: bigint): bigint {
  try {
    return a / b;
  } catch (error) {
    throw b === 0n ? divideByZero(procedure, 2, b) : error;
  }
}

function remainderOf(a: bigint, b: bigint): bigint {
  try {
    return a % b;
  } catch (error) {
    throw b === 0n ? divideByZero("fix.remainder", 2, b) : error;
  }
}

export function wrappingFixnums(width: number): Fixnums {
  const bits = BigInt(width);
  const largest = (1n << (bits - 1n)) - 1n;
  const smallest = -largest - 1n;
  return {
    width,
    largest,
    smallest,
    isFixnum: (value) => typeof value === "bigint" && value >= smallest && value <= largest,
    equal: (a, b) => a === b,
    lessThan: (a, b) => a < b,
    greaterThan: (a, b) => a > b,
    lessOrEqual: (a, b) => a <= b,
    greaterOrEqual: (a, b) => a >= b,
    isZero: (a) => a === 0n,
    isPositive: (a) => a > 0n,
    isNegative: (a) => a < 0n,
    add: (a, b) => BigInt.asIntN(width, a + b),
    subtract: (a, b) => BigInt.asIntN(width, a - b),
    multiply: (a, b) => BigInt.asIntN(width, a * b),
    increment: (a) => BigInt.asIntN(width, a + 1n),
    decrement: (a) => BigInt.asIntN(width, a - 1n),
    quotient: (a, b) => BigInt.asIntN(width, quotientOf("fix.quotient", a, b)),
    remainder: remainderOf,
    divide: (a, b) => ({
      quotient: BigInt.asIntN(width, quotientOf("fix.divide", a, b)),
      remainder: a % b,
    }),
    gcd: (a, b) => BigInt.asIntN(width, bigintGcd(a, b)),
    not: (a) => ~a,
    and: (a, b) => a & b,
    andc: (a, b) => a & ~b,
    or: (a, b) => a | b,
    xor: (a, b) => a ^ b,
    lsh: (a, count) =>
      count < bits ? BigInt.asIntN(width, BigInt.asUintN(width, a) << count) : 0n,
  };
}

/** The same for 26 bits. Firefox compiles `BigInt.asIntN` only where the width is written out. */
export function defaultFixnums(): Fixnums {
  return {
    ...wrappingFixnums(26),
    add: (a, b) => BigInt.asIntN(26, a + b),
    subtract: (a, b) => BigInt.asIntN(26, a - b),
    multiply: (a, b) => BigInt.asIntN(26, a * b),
    increment: (a) => BigInt.asIntN(26, a + 1n),
    decrement: (a) => BigInt.asIntN(26, a - 1n),
    quotient: (a, b) => BigInt.asIntN(26, quotientOf("fix.quotient", a, b)),
    lsh: (a, count) => (count < 26n ? BigInt.asIntN(26, BigInt.asUintN(26, a) << count) : 0n),
  };
}
