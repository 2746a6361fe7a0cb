// Finding a name in the caller's object, through own properties only.
import { isNumber, isObject, wrongType } from "@numtower/core/internal";
import type { Name } from "../syntax/tree.js";

export type Fields = Readonly<Record<string, unknown>>;

export const NO_NAMES: object = {};

export const MISSING: unique symbol = /* @__PURE__ */ Symbol();

/** A fraction's fields are private, and a function's or a string's are none of the caller's data. */
export function hasFields(value: unknown): value is Fields {
  return isObject(value) && !isNumber(value);
}

export function checkScope(procedure: string, position: number, value: unknown): object {
  if (typeof value === "object" && value?.constructor === Object) return value;
  if (hasFields(value) && !(Symbol.iterator in value)) return value;
  const hint = "for a Map, use Object.fromEntries";
  throw wrongType(procedure, position, value, "an object of names", hint);
}

export function ownValue(scope: object, key: string): unknown {
  return Object.hasOwn(scope, key) ? (scope as Fields)[key] : MISSING;
}

function walk(scope: object, path: readonly string[]): unknown {
  let value: unknown = scope;
  for (const key of path) value = hasFields(value) ? ownValue(value, key) : MISSING;
  return value;
}

/** `order.total` is a property of that very name, or else the `total` of the `order`. So is `[order.total]`. */
export function lookUp(scope: object, { name, path }: Pick<Name, "name" | "path">): unknown {
  const value = ownValue(scope, name);
  if (value !== MISSING || path === undefined) return value;
  const inner = walk(scope, path);
  return inner === MISSING && path.some((key) => key.includes("."))
    ? walk(scope, name.split("."))
    : inner;
}

/** The property at the end of a path, found without running a getter. One on the way hides what is behind it. */
export function lookUpQuietly(
  scope: object,
  path: readonly string[],
): PropertyDescriptor | undefined {
  let found: PropertyDescriptor | undefined = { value: scope };
  for (const key of path) {
    const record: unknown = found?.value;
    if (!hasFields(record)) return undefined;
    found = Object.getOwnPropertyDescriptor(record, key);
  }
  return found;
}
