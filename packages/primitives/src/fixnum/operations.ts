/** Operations on two's complement integers of one width, held as bigints. */
export interface Fixnums {
  /** The number of bits, the sign included. */
  readonly width: number;
  /** 2^(width - 1) - 1. */
  readonly largest: bigint;
  /** -2^(width - 1). */
  readonly smallest: bigint;
  /** Whether `value` is a bigint from `smallest` to `largest`. */
  readonly isFixnum: (value: unknown) => boolean;
  /** a = b. */
  readonly equal: (a: bigint, b: bigint) => boolean;
  /** a < b. */
  readonly lessThan: (a: bigint, b: bigint) => boolean;
  /** a > b. */
  readonly greaterThan: (a: bigint, b: bigint) => boolean;
  /** a ≤ b. */
  readonly lessOrEqual: (a: bigint, b: bigint) => boolean;
  /** a ≥ b. */
  readonly greaterOrEqual: (a: bigint, b: bigint) => boolean;
  /** a = 0. */
  readonly isZero: (a: bigint) => boolean;
  /** a > 0. */
  readonly isPositive: (a: bigint) => boolean;
  /** a < 0. */
  readonly isNegative: (a: bigint) => boolean;
  /** a + b. */
  readonly add: (a: bigint, b: bigint) => bigint;
  /** a - b. */
  readonly subtract: (a: bigint, b: bigint) => bigint;
  /** a · b. */
  readonly multiply: (a: bigint, b: bigint) => bigint;
  /** a + 1. */
  readonly increment: (a: bigint) => bigint;
  /** a - 1. */
  readonly decrement: (a: bigint) => bigint;
  /**
   * a/b rounded towards zero.
   *
   * @throws `divide-by-zero` if `b` is zero.
   */
  readonly quotient: (a: bigint, b: bigint) => bigint;
  /**
   * What `quotient` leaves. It has the sign of `a`.
   *
   * @throws `divide-by-zero` if `b` is zero.
   */
  readonly remainder: (a: bigint, b: bigint) => bigint;
  /**
   * `quotient` and `remainder` together, in the form that `integerDivide` gives.
   *
   * @throws `divide-by-zero` if `b` is zero.
   */
  readonly divide: (
    a: bigint,
    b: bigint,
  ) => { readonly quotient: bigint; readonly remainder: bigint };
  /** The greatest common divisor. */
  readonly gcd: (a: bigint, b: bigint) => bigint;
  /** Every bit inverted. */
  readonly not: (a: bigint) => bigint;
  /** The bits that both have. */
  readonly and: (a: bigint, b: bigint) => bigint;
  /** The bits of `a` that `b` lacks. */
  readonly andc: (a: bigint, b: bigint) => bigint;
  /** The bits that either has. */
  readonly or: (a: bigint, b: bigint) => bigint;
  /** The bits that just one has. */
  readonly xor: (a: bigint, b: bigint) => bigint;
  /** A logical shift: to the left, or to the right with zeros coming in for a negative count. */
  readonly lsh: (a: bigint, count: bigint) => bigint;
}
