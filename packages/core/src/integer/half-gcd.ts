// The half-gcd of Knuth and Schönhage: the leading half of a pair decides the first half of its
// Euclidean steps, so two calls on halves and a few multiplications do the work of one on the whole.
// As in Lehmer's algorithm, every matrix has determinant ±1, which is all that the answer needs.
import { bitLength } from "./bits.js";
import { lehmer, type Matrix } from "./lehmer.js";

type Reduction = readonly [u: bigint, v: bigint, matrix: Matrix];

/** Below this many bits Lehmer's algorithm builds the matrix faster than a split does. */
const SPLIT_BITS = 5000;

/** Stopping this many bits early keeps the discarded low bits from outweighing the remainders. */
const MARGIN_BITS = 64;

function compose([a, b, c, d]: Matrix, [e, f, g, h]: Matrix): Matrix {
  return [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h];
}

/** Shrinks a pair, larger first, by half as many bits as it has above bit `cut`. */
export function reduceAbove(u: bigint, v: bigint, cut: number): Reduction {
  const shift = BigInt(cut);
  const [uHigh, vHigh, matrix] = halfGcd(u >> shift, v >> shift);
  const uLow = BigInt.asUintN(cut, u);
  const vLow = BigInt.asUintN(cut, v);
  const [a, b, c, d] = matrix;
  return [(uHigh << shift) + a * uLow + b * vLow, (vHigh << shift) + c * uLow + d * vLow, matrix];
}

function halfGcd(first: bigint, second: bigint): Reduction {
  const size = bitLength(first);
  const goal = (size >> 1) + MARGIN_BITS;
  if (size < SPLIT_BITS || bitLength(second) <= goal) {
    let matrix: Matrix = [1n, 0n, 0n, 1n];
    const pair = lehmer(first, second, size, 1n << BigInt(goal), (step) => {
      matrix = compose(step, matrix);
    });
    return [...pair, matrix];
  }
  const [u, v, early] = reduceAbove(first, second, size >> 1);
  const length = bitLength(v);
  if (length <= goal) return [u, v, early];
  const q = u / v;
  const [uLast, vLast, late] = reduceAbove(v, u - q * v, Math.max(size - length, 1));
  return [uLast, vLast, compose(late, compose([0n, 1n, 1n, -q], early))];
}
