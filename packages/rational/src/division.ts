// Integer division and divisibility. None of these builds a ratnum.
import {
  bigintAbs,
  bigintGcd,
  checkAll,
  checkArity,
  checkBigint,
  divideByZero,
  roundedQuotient,
} from "@numtower/core/internal";

type Division = (n: bigint, d: bigint) => bigint;

function division(procedure: string, divide: Division): Division {
  return function (n, d) {
    checkArity(procedure, arguments.length, 2);
    checkBigint(procedure, 1, n);
    if (checkBigint(procedure, 2, d) === 0n) throw divideByZero(procedure, 2, d);
    return divide(n, d);
  };
}

/**
 * n/d rounded towards zero.
 *
 * @function
 * @throws `wrong-type-argument` unless both are bigints; `divide-by-zero` if `d` is zero.
 * @example
 * rational.quotient(-13n, 4n); // => -3n
 */
export const quotient = /* @__PURE__ */ division("quotient", (n, d) => n / d);

/**
 * What `quotient` leaves. It has the sign of `n`.
 *
 * @function
 * @throws `wrong-type-argument` unless both are bigints; `divide-by-zero` if `d` is zero.
 * @example
 * rational.remainder(-13n, 4n); // => -1n
 */
export const remainder = /* @__PURE__ */ division("remainder", (n, d) => n % d);

/**
 * What `integerFloor` leaves. It has the sign of `d`.
 *
 * @function
 * @throws `wrong-type-argument` unless both are bigints; `divide-by-zero` if `d` is zero.
 * @example
 * rational.modulo(-13n, 4n); // => 3n
 */
export const modulo = /* @__PURE__ */ division("modulo", (n, d) => {
  const rest = n % d;
  return rest !== 0n && rest < 0n !== d < 0n ? rest + d : rest;
});

/**
 * n/d rounded down.
 *
 * @function
 * @throws `wrong-type-argument` unless both are bigints; `divide-by-zero` if `d` is zero.
 * @example
 * rational.integerFloor(-13n, 4n); // => -4n
 */
export const integerFloor = /* @__PURE__ */ division("integerFloor", (n, d) =>
  roundedQuotient(n, d, "floor"),
);

/**
 * n/d rounded up.
 *
 * @function
 * @throws `wrong-type-argument` unless both are bigints; `divide-by-zero` if `d` is zero.
 * @example
 * rational.integerCeiling(13n, 4n); // => 4n
 */
export const integerCeiling = /* @__PURE__ */ division("integerCeiling", (n, d) =>
  roundedQuotient(n, d, "ceil"),
);

/**
 * n/d rounded to the nearest integer; the even one on a tie.
 *
 * @function
 * @throws `wrong-type-argument` unless both are bigints; `divide-by-zero` if `d` is zero.
 * @example
 * rational.integerRound(10n, 4n); // => 2n
 */
export const integerRound = /* @__PURE__ */ division("integerRound", (n, d) =>
  roundedQuotient(n, d, "halfEven"),
);

/**
 * The greatest common divisor, never negative; 0 for no operands.
 *
 * @throws `wrong-type-argument` unless every operand is a bigint.
 * @example
 * rational.gcd(32n, -36n); // => 4n
 */
export function gcd(...operands: bigint[]): bigint;
export function gcd(a?: unknown, b?: unknown): bigint {
  if (arguments.length !== 2)
    return checkAll("gcd", checkBigint, 0, ...arguments).reduce(bigintGcd, 0n);
  return bigintGcd(checkBigint("gcd", 1, a), checkBigint("gcd", 2, b));
}

/**
 * The least common multiple, never negative; 1 for no operands.
 *
 * @throws `wrong-type-argument` unless every operand is a bigint.
 * @example
 * rational.lcm(32n, -36n); // => 288n
 */
export function lcm(...operands: bigint[]): bigint {
  return checkAll("lcm", checkBigint, 0, ...operands).reduce(
    (a, b) => (b === 0n ? b : a * bigintAbs(b / bigintGcd(a, b))),
    1n,
  );
}
