// xoshiro128** (Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators", 2021).
// Its period is 2^128 - 1.
import { type Contents, Generator, unitFrom } from "../state.js";

/** x^(2^64) modulo the characteristic polynomial of a step, low coefficients first. */
const JUMP_POLYNOMIAL = /* @__PURE__ */ Int32Array.of(
  0x8764000b,
  0xf542d2d3,
  0x6fa035c3,
  0x77f2db5b,
);

function rotateLeft(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

function scramble(word: number): number {
  return Math.imul(rotateLeft(Math.imul(word, 5), 7), 9);
}

export class Xoshiro128StarStar extends Generator {
  /** The words are signed 32-bit integers. */
  constructor(
    private a: number,
    private b: number,
    private c: number,
    private d: number,
  ) {
    super();
  }

  get algorithm(): "xoshiro128**" {
    return "xoshiro128**";
  }

  /** It calls no helper, since JavaScriptCore inlines only a few calls deep. */
  nextWord(): number {
    const { a, b } = this;
    const c = this.c ^ a;
    const d = this.d ^ b;
    this.a = a ^ d;
    this.b = b ^ c;
    this.c = c ^ (b << 9);
    this.d = (d << 11) | (d >>> 21);
    const fivefold = Math.imul(b, 5);
    return Math.imul((fivefold << 7) | (fivefold >>> 25), 9);
  }

  /** Two steps of `nextWord` for each flonum, with the state held in registers throughout. */
  override fill(target: Float64Array): void {
    let a = this.a | 0;
    let b = this.b | 0;
    let c = this.c | 0;
    let d = this.d | 0;
    for (let index = 0; index < target.length; index++) {
      const nextB = b ^ c ^ a;
      target[index] = unitFrom(scramble(b), scramble(nextB));
      const nextA = a ^ d ^ b;
      const mixedC = c ^ a ^ (b << 9) ^ nextA;
      const mixedD = rotateLeft(d ^ b, 11) ^ nextB;
      a = nextA ^ mixedD;
      b = nextB ^ mixedC;
      c = mixedC ^ (nextB << 9);
      d = rotateLeft(mixedD, 11);
    }
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
  }

  copy(): Xoshiro128StarStar {
    return new Xoshiro128StarStar(this.a, this.b, this.c, this.d);
  }

  /** The state 2^64 words ahead: the sum of those of the next 128 states that the polynomial picks. */
  jumped(): Xoshiro128StarStar {
    let a = this.a | 0;
    let b = this.b | 0;
    let c = this.c | 0;
    let d = this.d | 0;
    let sumA = 0;
    let sumB = 0;
    let sumC = 0;
    let sumD = 0;
    for (let power = 0; power < 128; power++) {
      if (((JUMP_POLYNOMIAL[power >> 5] as number) >> power) & 1) {
        sumA ^= a;
        sumB ^= b;
        sumC ^= c;
        sumD ^= d;
      }
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      a ^= d;
      b ^= c;
      c ^= shifted;
      d = rotateLeft(d, 11);
    }
    return new Xoshiro128StarStar(sumA, sumB, sumC, sumD);
  }

  protected contents(): Contents {
    return { words: [this.a >>> 0, this.b >>> 0, this.c >>> 0, this.d >>> 0] };
  }
}
