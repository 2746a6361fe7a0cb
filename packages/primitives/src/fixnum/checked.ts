import { bigintGcd, checkArity, pastLimit, wrongType } from "@numtower/core/internal";
import type { Fixnums } from "./operations.js";

type Operation = (a: bigint, b: bigint) => unknown;

/** The same operations, refusing arguments that are not fixnums and results that would wrap. */
export function checkedFixnums(wrapping: Fixnums): Fixnums {
  const { width, largest, smallest, isFixnum, ...operations } = wrapping;
  const bits = BigInt(width);

  /** The true results of the operations that can overflow. */
  const unbounded: Record<string, (a: bigint, b: bigint) => bigint> = {
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    increment: (a) => a + 1n,
    decrement: (a) => a - 1n,
    quotient: (a, b) => a / b,
    divide: (a, b) => a / b,
    gcd: bigintGcd,
    lsh: (a, count) => a << (count < bits ? count : bits),
  };

  const checked = (name: string, operation: Operation): Operation => {
    const procedure = `fix.${name}`;
    return (...operands) => {
      if (operation.length === 2) checkArity(procedure, operands.length, 2);
      for (let index = 0; index < operation.length; index++) {
        if (!isFixnum(operands[index]))
          throw wrongType(procedure, index + 1, operands[index], `a fixnum of ${width} bits`);
      }
      const result = operation(...operands);
      const whole = unbounded[name]?.(...operands) ?? 0n;
      if (!isFixnum(whole)) throw pastLimit(procedure, 0, whole, `no overflow of ${width} bits`);
      return result;
    };
  };

  const entries = Object.entries(operations).map(([name, operation]) => [
    name,
    checked(name, operation),
  ]);
  return { ...wrapping, ...Object.fromEntries(entries) };
}
