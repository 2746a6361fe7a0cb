// Lehmer's gcd (Knuth, TAOCP 4.5.2), with double digits and nearest-integer quotients.
//
// Euclid's algorithm runs on the leading 104 bits of a pair, in doubles, and its steps are applied to
// the whole pair as one matrix. Any integer matrix of determinant ±1 keeps the gcd, so a wrong
// quotient costs time but never the answer. Only the matrix has to be exact, and signs are free.
import { exponentOf } from "../flonum/bits.js";
import { bitLength } from "./bits.js";
import { WORD_LIMIT } from "./word-gcd.js";

/** [a, b, c, d] takes the pair (u, v) to (au + bv, cu + dv). */
export type Matrix = readonly [bigint, bigint, bigint, bigint];

const HALF_WORD = 0x400_0000;

/** Remainders below this, in units of the leading word's last bit, are mostly rounding noise. */
const NOISE = 4;

/** Shrinks a pair, larger first, until |v| < 2^goal, and reports each matrix that it applies. */
export function lehmer(
  first: bigint,
  second: bigint,
  goal: number,
  report?: (step: Matrix) => void,
): [bigint, bigint] {
  const ceiling = 1n << BigInt(goal);
  const floor = -ceiling;
  let u = first;
  let v = second;
  let size = bitLength(u);
  while (v >= ceiling || v <= floor) {
    const shift = BigInt(size - 104);
    const uTop = u >> shift;
    const vTop = v >> shift;
    let x = Number(uTop >> 52n);
    let y = Number(vTop >> 52n);
    if (Math.abs(y) <= HALF_WORD) {
      // The quotient is too long to be found from the leading words.
      report?.([0n, 1n, 1n, -(u / v)]);
      [u, v] = [v, u % v];
      size = bitLength(u);
      continue;
    }
    let [a, b, c, d] = [1, 0, 0, 1];
    for (let stop = HALF_WORD; ; stop = NOISE) {
      while (Math.abs(y) > stop) {
        const q = Math.floor(x / y + 0.5);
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
      const xLow = Number(BigInt.asUintN(52, uTop)) / WORD_LIMIT;
      const yLow = Number(BigInt.asUintN(52, vTop)) / WORD_LIMIT;
      x += a * xLow + b * yLow;
      y += c * xLow + d * yLow;
    }
    const step: Matrix = [BigInt(a), BigInt(b), BigInt(c), BigInt(d)];
    report?.(step);
    const nextU = step[0] * u + step[1] * v;
    v = step[2] * u + step[3] * v;
    u = nextU;
    size += exponentOf(Math.abs(x) + NOISE) - 51;
  }
  return [u, v];
}
