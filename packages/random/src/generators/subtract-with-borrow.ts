// Subtract-with-borrow (Marsaglia and Zaman, "A New Class of Random Number Generators", 1991):
// x[n] = x[n-22] - x[n-43] - borrow, modulo 2^32 - 5.
import { type Contents, Generator } from "../state.js";

export const BASE = 4294967291;
export const LONG_LAG = 43;
const SHORT_LAG = 22;

/** The largest multiple of 2^16 below the base. Under it, an output's low 16 bits are uniform. */
const UNIFORM_LIMIT = 0xffff_0000;

export class SubtractWithBorrow extends Generator {
  /** `history` has the last outputs in a ring that starts at `oldest`. */
  constructor(
    private readonly history: Uint32Array,
    private borrow: number,
    private oldest: number,
  ) {
    super();
  }

  get algorithm(): "subtract-with-borrow" {
    return "subtract-with-borrow";
  }

  /** The base is not a power of two, so a uniform word is made of the low halves of two outputs. */
  nextWord(): number {
    return (this.nextHalf() << 16) | this.nextHalf();
  }

  private nextHalf(): number {
    const { history } = this;
    for (;;) {
      const { oldest } = this;
      const lagged = oldest < SHORT_LAG ? oldest + LONG_LAG - SHORT_LAG : oldest - SHORT_LAG;
      const recent = history[lagged] as number;
      const old = history[oldest] as number;
      const difference = (recent - old - this.borrow) | 0;
      // The borrow out of the top bit. A comparison would be mispredicted half of the time.
      this.borrow = ((~recent & old) | (~(recent ^ old) & difference)) >>> 31;
      const output = (difference + (-this.borrow & BASE)) >>> 0;
      history[oldest] = output;
      this.oldest = oldest < LONG_LAG - 1 ? oldest + 1 : 0;
      if (output < UNIFORM_LIMIT) return output & 0xffff;
    }
  }

  copy(): SubtractWithBorrow {
    return new SubtractWithBorrow(this.history.slice(), this.borrow, this.oldest);
  }

  protected contents(): Contents {
    const { history, oldest, borrow } = this;
    return { words: [...history.subarray(oldest), ...history.subarray(0, oldest)], borrow };
  }
}
