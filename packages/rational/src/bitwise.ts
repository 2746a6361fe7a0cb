// Integers as two's complement bit strings without end.
import { bitLength, checkAll, checkArity, checkBigint, limitBits } from "@numtower/core/internal";

/**
 * The bits that all operands have; -1 for no operands.
 *
 * @throws `wrong-type-argument` unless every operand is a bigint.
 * @example
 * bitwiseAnd(12n, 10n); // => 8n
 */
export function bitwiseAnd(...operands: bigint[]): bigint {
  return checkAll("bitwiseAnd", checkBigint, 0, ...operands).reduce((a, b) => a & b, -1n);
}

/**
 * The bits that any operand has.
 *
 * @throws `wrong-type-argument` unless every operand is a bigint.
 * @example
 * bitwiseIor(12n, 10n); // => 14n
 */
export function bitwiseIor(...operands: bigint[]): bigint {
  return checkAll("bitwiseIor", checkBigint, 0, ...operands).reduce((a, b) => a | b, 0n);
}

/**
 * The bits that an odd number of operands have.
 *
 * @throws `wrong-type-argument` unless every operand is a bigint.
 * @example
 * bitwiseXor(12n, 10n); // => 6n
 */
export function bitwiseXor(...operands: bigint[]): bigint {
  return checkAll("bitwiseXor", checkBigint, 0, ...operands).reduce((a, b) => a ^ b, 0n);
}

/**
 * Every bit inverted, which is -n - 1.
 *
 * @throws `wrong-type-argument` unless `n` is a bigint.
 * @example
 * bitwiseNot(12n); // => -13n
 */
export function bitwiseNot(n: bigint): bigint {
  return ~checkBigint("bitwiseNot", 1, n);
}

/**
 * floor(n · 2^count): a shift to the left, or to the right for a negative count.
 *
 * @throws `wrong-type-argument` unless both are bigints.
 * @throws `implementation-restriction` for a left shift by more than 2^28 bits.
 * @example
 * arithmeticShift(-5n, -1n); // => -3n
 */
export function arithmeticShift(n: bigint, count: bigint): bigint {
  checkArity("arithmeticShift", arguments.length, 2);
  checkBigint("arithmeticShift", 1, n);
  checkBigint("arithmeticShift", 2, count);
  if (n === 0n) return n;
  limitBits("arithmeticShift", 2, count, Number(count));
  return n << count;
}

/**
 * How many bits differ from the sign bit: the ones of a positive integer, the zeros of a negative.
 *
 * @throws `wrong-type-argument` unless `n` is a bigint.
 * @example
 * bitCount(13n); // => 3n
 * bitCount(-13n); // => 2n
 */
export function bitCount(n: bigint): bigint {
  const digits = withoutSign("bitCount", n).toString(32);
  let count = 0;
  for (let start = 0; start < digits.length; start += 6) {
    let word = Number.parseInt(digits.slice(start, start + 6), 32);
    for (; word !== 0; word &= word - 1) count++;
  }
  return BigInt(count);
}

/**
 * How many bits `n` needs in two's complement, not counting the sign bit.
 *
 * @throws `wrong-type-argument` unless `n` is a bigint.
 * @example
 * integerLength(256n); // => 9n
 * integerLength(-256n); // => 8n
 */
export function integerLength(n: bigint): bigint {
  return BigInt(bitLength(withoutSign("integerLength", n)));
}

function withoutSign(procedure: string, n: bigint): bigint {
  return checkBigint(procedure, 1, n) < 0n ? ~n : n;
}
