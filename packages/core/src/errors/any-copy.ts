// Two copies of a package may be loaded at once, as ESM beside CommonJS, and each has its own classes.

type ErrorClass = abstract new (...args: never[]) => Error;

/**
 * The `instanceof` of an error class of ours, which also accepts that class's errors from any other copy.
 * The class must extend one of the engine's directly, and have a `toJSON`:
 *
 *     static override [Symbol.hasInstance](value: unknown): boolean {
 *       return isErrorOfAnyCopy(this, value, "divide-by-zero");
 *     }
 *
 * A user's subclass inherits that method, and gets the ordinary test.
 */
export function isErrorOfAnyCopy(Class: ErrorClass, value: unknown, condition: string): boolean {
  if (Function[Symbol.hasInstance].call(Class, value)) return true;
  const Parent: ErrorClass = Object.getPrototypeOf(Class);
  const isSubclass = Parent[Symbol.hasInstance] !== Function[Symbol.hasInstance];
  if (isSubclass || !(value instanceof Parent)) return false;
  // A clone of an error may have kept its fields, but has lost its methods.
  return "condition" in value && value.condition === condition && "toJSON" in value;
}
