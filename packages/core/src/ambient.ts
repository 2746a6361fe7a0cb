// Ambient variables live on the global object, so every loaded copy of a package sees one value.

export interface Cell<Value> {
  value?: Value | undefined;
}

export function ambientCell<Value>(name: string): Cell<Value> {
  const cells = globalThis as Record<symbol, Cell<Value>>;
  const key = Symbol.for(`numtower.${name}`);
  cells[key] ??= { value: undefined };
  return cells[key];
}

/** Scheme's `fluid-let`: binds the cell while `body` runs, and restores it even on a throw. */
export function fluidLet<Value, Result>(
  cell: Cell<Value>,
  value: Value,
  body: () => Result,
): Result {
  const outer = cell.value;
  cell.value = value;
  try {
    return body();
  } finally {
    cell.value = outer;
  }
}
