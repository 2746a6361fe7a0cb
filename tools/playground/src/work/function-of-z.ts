// Formulas in z. They run at every pixel, so each is compiled once.
import { InfixLine, type Statement } from "@numtower/evaluator";
import { Machine, NO_BUDGET, TOWER } from "@numtower/formula/internal";
import type { SchemeNumber } from "numtower";

export type FunctionOfZ = (z: SchemeNumber) => SchemeNumber;

/** The last line as a function, if the lines use a `z` that they have not given a value. */
export function functionOfZ(statements: Statement[]): FunctionOfZ | undefined {
  const defined: Record<string, bigint> = Object.create(null);
  let usesZ = false;
  const lines = statements.flatMap((statement) => {
    if (!("line" in statement)) return [];
    const line = new InfixLine(statement.line);
    const { target, assignedText } = line;
    const own = { z: 0n, ...defined };
    const prepared =
      assignedText === undefined ? line.prepare({ ...defined }, TOWER, true) : undefined;
    const machine = prepared && new Machine(prepared.program, NO_BUDGET);
    usesZ ||= prepared?.variables.includes("z") === true && !("z" in defined);
    if (target !== undefined) defined[target] = 0n;
    return [{ target, assignedText, machine, check: () => prepared && line.prepare(own) }];
  });
  if (!usesZ) return undefined;
  // An unknown name is reported once, and not as a fault of every pixel.
  for (const { check } of lines) check();
  return (z) => {
    const scope: Record<string, SchemeNumber | string> = Object.create(null);
    scope.z = z;
    let value = z;
    for (const { target, assignedText, machine } of lines) {
      if (machine) value = machine.run(scope) as SchemeNumber;
      if (target !== undefined) scope[target] = assignedText ?? value;
    }
    return value;
  };
}
