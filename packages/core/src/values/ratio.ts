import { checkArity } from "../errors/checks.js";
import { divideByZero, wrongType } from "../errors/signal.js";
import { bigintGcd } from "../integer/gcd.js";
import type { ExactRational } from "../kinds/types.js";
import { bigPowerOfTen } from "../machine/power-of-ten.js";
import { fromWord, isSmallBigint, lowerHalf, WORD_LIMIT } from "../machine/word.js";
import { wordGcd } from "../machine/word-gcd.js";
import { areSmall, fromCoprime, fromCoprimeNumbers, reduceSmall } from "./ratnum.js";

/** n/d in lowest terms, for d other than zero. */
export function reduce(n: bigint, d: bigint): ExactRational {
  if (isSmallBigint(d) && isSmallBigint(n) && d > 0n)
    return reduceSmall(lowerHalf(n), lowerHalf(d));
  const common = d < 0n ? -bigintGcd(n, d) : bigintGcd(n, d);
  return common === 1n ? fromCoprime(n, d) : fromCoprime(n / common, d / common);
}

/** n/d · 10^exponent in lowest terms, for d other than zero. */
export function timesPowerOfTen(n: bigint, d: bigint, exponent: number): ExactRational {
  const power = bigPowerOfTen(Math.abs(exponent));
  return exponent < 0 ? reduce(n, d * power) : reduce(n * power, d);
}

/** n/d in lowest terms, for integers within `WORD_LIMIT` and d > 0. */
export function reduceWords(n: number, d: number): ExactRational {
  if (areSmall(n, d)) return reduceSmall(n, d);
  const common = wordGcd(n, d);
  return fromCoprimeNumbers(n / common, d / common);
}

function isWord(value: unknown): value is number {
  return Number.isInteger(value) && Math.abs(value as number) <= WORD_LIMIT;
}

function checkPart(value: unknown, position: number): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isSafeInteger(value)) return fromWord(value as number);
  throw wrongType("ratio", position, value, "an integer", "a bigint or safe integer");
}

/**
 * The exact quotient of two integers, in lowest terms: a bigint if it is whole, else a ratnum.
 *
 * @throws `wrong-type-argument` unless each part is a bigint or a safe integer.
 * @throws `divide-by-zero` if the denominator is zero.
 * @example
 * ratio(6, -4); // => -3/2
 * ratio(6n, 3n); // => 2n
 */
export function ratio(numerator: bigint | number, denominator: bigint | number): ExactRational {
  checkArity("ratio", arguments.length, 2);
  if (isWord(numerator) && isWord(denominator) && denominator > 0) {
    return reduceWords(numerator, denominator);
  }
  const n = checkPart(numerator, 1);
  const d = checkPart(denominator, 2);
  if (d === 0n) throw divideByZero("ratio", 2, denominator);
  return reduce(n, d);
}
