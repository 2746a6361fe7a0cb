// xoshiro128** (Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators", 2021).
// Its period is 2^128 - 1.
import { type Contents, Generator, unitFrom } from "../state.js";

type Words = Int32Array & Record<0 | 1 | 2 | 3, number>;

/** x^(2^64) modulo the characteristic polynomial of a step, low coefficients first. */
const JUMP_POLYNOMIAL = [0x8764000b, 0xf542d2d3, 0x6fa035c3, 0x77f2db5b];

function rotateLeft(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

function scramble(word: number): number {
  return Math.imul(rotateLeft(Math.imul(word, 5), 7), 9);
}

export class Xoshiro128StarStar extends Generator {
  private readonly words: Words;

  constructor({ words }: Contents) {
    super();
    this.words = Int32Array.from(words) as Words;
  }

  get algorithm(): "xoshiro128**" {
    return "xoshiro128**";
  }

  nextWord(): number {
    const { words } = this;
    const b = words[1];
    const c = words[2] ^ words[0];
    const d = words[3] ^ b;
    words[0] ^= d;
    words[1] = b ^ c;
    words[2] = c ^ (b << 9);
    words[3] = rotateLeft(d, 11);
    return scramble(b);
  }

  /** The same steps as `nextWord`, with the state held in registers throughout. */
  override fill(target: Float64Array): void {
    let { 0: a, 1: b, 2: c, 3: d } = this.words;
    let high = 0;
    for (let step = 0, steps = 2 * target.length; step < steps; step++) {
      const word = scramble(b);
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = rotateLeft(d, 11);
      if (step & 1) target[step >>> 1] = unitFrom(high, word);
      else high = word;
    }
    this.words.set([a, b, c, d]);
  }

  /** Moves 2^64 words ahead. */
  jump(): this {
    let sum = new Int32Array(4);
    for (const coefficients of JUMP_POLYNOMIAL) {
      for (let bit = 0; bit < 32; bit++) {
        if ((coefficients >>> bit) & 1)
          sum = sum.map((word, index) => word ^ (this.words[index] as number));
        this.nextWord();
      }
    }
    this.words.set(sum);
    return this;
  }

  protected contents(): Contents {
    return { words: Array.from(this.words, (word) => word >>> 0) };
  }
}
