// Lehmer's gcd (Knuth, TAOCP 4.5.2), with double digits and nearest-integer quotients.
//
// Euclid's algorithm runs on the leading 104 bits of a pair, in doubles, and its steps are applied to
// the whole pair as one matrix. Any integer matrix of determinant ±1 keeps the gcd, so a wrong
// quotient costs time but never the answer. Only the matrix has to be exact, and signs are free.
import { exponentOf } from "../flonum/bits.js";
import { bitLength } from "./bits.js";
import { fromWord, nearestQuotient, toWord, WORD_LIMIT } from "./word.js";

/** [a, b, c, d] takes the pair (u, v) to (au + bv, cu + dv). */
export type Matrix = readonly [bigint, bigint, bigint, bigint];

const HALF_WORD = 0x400_0000;

/** Remainders below this, in units of the leading word's last bit, are mostly rounding noise. */
const NOISE = 2;

const TWO_WORDS = 0x100_0000_0000_0000_0000_0000_0000n;
const NEGATED_TWO_WORDS = -0x100_0000_0000_0000_0000_0000_0000n;

function fitsTwoWords(n: bigint): boolean {
  return n < TWO_WORDS && n >= NEGATED_TWO_WORDS;
}

/**
 * Shrinks a pair, larger first, until v is within ±`bound`, and reports each matrix that it applies.
 * `bits` is the length of the first.
 */
export function lehmer(
  first: bigint,
  second: bigint,
  bits: number,
  bound: bigint,
  report?: (step: Matrix) => void,
): [bigint, bigint] {
  const negatedBound = -bound;
  let u = first;
  let v = second;
  let size = bits;
  while (v > bound || v < negatedBound) {
    const shift = fromWord(size - 104);
    const uTop = u >> shift;
    const vTop = v >> shift;
    if (!fitsTwoWords(uTop) || !fitsTwoWords(vTop)) {
      // Rounding noise made the last step's estimate of the size too low.
      size = Math.max(bitLength(u), bitLength(v));
      continue;
    }
    let x = toWord(uTop >> 52n);
    let y = toWord(vTop >> 52n);
    if (Math.abs(y) <= HALF_WORD) {
      // The quotient is too long to be found from the leading words.
      report?.([0n, 1n, 1n, -(u / v)]);
      const rest = u % v;
      u = v;
      v = rest;
      size = bitLength(u);
      continue;
    }
    let a = 1;
    let b = 0;
    let c = 0;
    let d = 1;
    for (let stop = HALF_WORD; ; stop = NOISE) {
      while (Math.abs(y) > stop) {
        const q = nearestQuotient(x, y);
        const nextC = a - q * c;
        const nextD = b - q * d;
        if (Math.abs(nextC) + Math.abs(nextD) > WORD_LIMIT) break;
        const nextY = x - q * y;
        x = y;
        y = nextY;
        a = c;
        b = d;
        c = nextC;
        d = nextD;
      }
      if (stop === NOISE) break;
      // Half of the leading word is used up: refill it from the second word.
      const xLow = toWord(BigInt.asUintN(52, uTop)) / WORD_LIMIT;
      const yLow = toWord(BigInt.asUintN(52, vTop)) / WORD_LIMIT;
      x += a * xLow + b * yLow;
      y += c * xLow + d * yLow;
    }
    const step: Matrix = [fromWord(a), fromWord(b), fromWord(c), fromWord(d)];
    report?.(step);
    const nextU = step[0] * u + step[1] * v;
    v = step[2] * u + step[3] * v;
    u = nextU;
    size += exponentOf(Math.abs(x) + NOISE) - 51;
  }
  return [u, v];
}
