import { checkArity, pastLimit, wrongType } from "@numtower/core/internal";
import type { Fixnums } from "./operations.js";
import { wrappingFixnums } from "./wrapping.js";

type Operation = (a: bigint, b: bigint) => unknown;

/** The same operations, refusing arguments that are not fixnums and results that would wrap. */
export function checkedFixnums(wrapping: Fixnums): Fixnums {
  const { width, largest, smallest, isFixnum, ...operations } = wrapping;
  const bits = BigInt(width);

  // Twice the width has room for the true result of any operation.
  const roomy = wrappingFixnums(2 * width);
  const trueResults: Record<keyof typeof operations, Operation> = {
    ...roomy,
    divide: roomy.quotient,
    lsh: (a, count) => a << (count < bits ? count : bits),
  };

  const checked = (name: string, operation: Operation): Operation => {
    const procedure = `fix.${name}`;
    return (...operands) => {
      if (operation.length === 2) checkArity(procedure, operands.length, 2);
      for (let index = 0; index < operation.length; index++) {
        if (!isFixnum(operands[index]))
          throw wrongType(
            procedure,
            index + 1,
            operands[index],
            `a bigint that fits ${width} bits`,
          );
      }
      const result = operation(...operands);
      const whole = trueResults[name as keyof typeof operations](...operands);
      if (typeof whole === "boolean" || isFixnum(whole)) return result;
      throw pastLimit(procedure, 0, whole, `no overflow of ${width} bits`);
    };
  };

  const entries = Object.entries(operations).map(([name, operation]) => [
    name,
    checked(name, operation),
  ]);
  return { ...wrapping, ...Object.fromEntries(entries) };
}
