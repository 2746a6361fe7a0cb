// Scheme's variadic calls. The usual two-argument call never comes here. Callers spread their
// `arguments` into these functions, a use that engines compile without allocating the list.

type Check<Value> = (procedure: string, position: number, value: unknown) => Value;

/** Every argument, checked. At least `least` are demanded. */
export function checkAll<Value>(
  procedure: string,
  check: Check<Value>,
  least: number,
  ...operands: unknown[]
): Value[] {
  const length = Math.max(operands.length, least);
  return Array.from({ length }, (_, index) => check(procedure, index + 1, operands[index]));
}

/** Folds from the left. A lone operand is combined with `unit`, as in `(- x)` and `(/ x)`. */
export function foldLeft<Value>(
  operands: Value[],
  unit: Value,
  combine: (left: Value, right: Value, position: number) => Value,
): Value {
  if (operands.length < 2) return operands.length ? combine(unit, operands[0] as Value, 1) : unit;
  return operands.reduce((left, right, index) => combine(left, right, index + 1));
}

/** Whether each operand stands in the relation to the next. */
export function isChain<Value>(operands: Value[], holds: (a: Value, b: Value) => boolean): boolean {
  return operands.every((operand, i) => i === 0 || holds(operands[i - 1] as Value, operand));
}
