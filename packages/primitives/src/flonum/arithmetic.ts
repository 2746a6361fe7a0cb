// Comparison and the four operations.

/**
 * Whether `value` is a flonum, that is, a JavaScript `number`.
 *
 * @example
 * flo.isFlonum(1n); // => false
 */
export function isFlonum(value: unknown): value is number {
  return typeof value === "number";
}

/**
 * x = y. The two zeros are equal, and NaN equals nothing.
 *
 * @example
 * flo.equal(0, -0); // => true
 */
export function equal(x: number, y: number): boolean {
  return x === y;
}

/**
 * x < y.
 *
 * @example
 * flo.lessThan(1, 2); // => true
 */
export function lessThan(x: number, y: number): boolean {
  return x < y;
}

/**
 * x > y.
 *
 * @example
 * flo.greaterThan(1, 2); // => false
 */
export function greaterThan(x: number, y: number): boolean {
  return x > y;
}

/**
 * x ≤ y.
 *
 * @example
 * flo.lessOrEqual(1, NaN); // => false
 */
export function lessOrEqual(x: number, y: number): boolean {
  return x <= y;
}

/**
 * x ≥ y.
 *
 * @example
 * flo.greaterOrEqual(2, 2); // => true
 */
export function greaterOrEqual(x: number, y: number): boolean {
  return x >= y;
}

/**
 * Whether `x` is either zero.
 *
 * @example
 * flo.isZero(-0); // => true
 */
export function isZero(x: number): boolean {
  return x === 0;
}

/**
 * Whether `x` is above zero.
 *
 * @example
 * flo.isPositive(0); // => false
 */
export function isPositive(x: number): boolean {
  return x > 0;
}

/**
 * Whether `x` is below zero.
 *
 * @example
 * flo.isNegative(-0); // => false
 */
export function isNegative(x: number): boolean {
  return x < 0;
}

/**
 * x + y.
 *
 * @example
 * flo.add(0.5, 0.25); // => 0.75
 */
export function add(x: number, y: number): number {
  return x + y;
}

/**
 * x - y.
 *
 * @example
 * flo.subtract(0.5, 0.25); // => 0.25
 */
export function subtract(x: number, y: number): number {
  return x - y;
}

/**
 * x · y.
 *
 * @example
 * flo.multiply(0.5, 3); // => 1.5
 */
export function multiply(x: number, y: number): number {
  return x * y;
}

/**
 * x / y. Dividing by zero gives an infinity or NaN.
 *
 * @example
 * flo.divide(1, -0); // => -Infinity
 */
export function divide(x: number, y: number): number {
  return x / y;
}

/**
 * `x` with its sign flipped, that of a zero too.
 *
 * @example
 * flo.negate(0); // => -0
 */
export function negate(x: number): number {
  return -x;
}

/**
 * `x` without its sign.
 *
 * @example
 * flo.abs(-2.5); // => 2.5
 */
export function abs(x: number): number {
  return Math.abs(x);
}
