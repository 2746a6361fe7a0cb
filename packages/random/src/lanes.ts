// Two 64-bit lanes, stirred by a Feistel network of SplitMix64's mixing function (Steele, Lea and
// Flood, 2014). Stored seeds depend on every detail of this file.
//
// A 64-bit number is a high and a low signed 32-bit word, which is ten times as fast as a bigint.

// SplitMix64's increment and its two multipliers.
const GAMMA_HIGH = 0x9e37_79b9 | 0;
const GAMMA_LOW = 0x7f4a_7c15;
const FIRST_HIGH = 0xbf58_476d | 0;
const FIRST_LOW = 0x1ce4_e5b9;
const SECOND_HIGH = 0x94d0_49bb | 0;
const SECOND_LOW = 0x1331_11eb;

const ROUNDS = 4;

/** The high word of the product of two words, taken as unsigned (Warren, Hacker's Delight, 8-2). */
function carryOfProduct(a: number, b: number): number {
  const cross = (Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
  const middle = (Math.imul(a & 0xffff, b >>> 16) + (cross & 0xffff)) | 0;
  return (Math.imul(a >>> 16, b >>> 16) + (cross >>> 16) + (middle >>> 16)) | 0;
}

export class Lanes {
  leftLow = 0;
  leftHigh = 0;

  constructor(
    public rightHigh: number,
    public rightLow: number,
  ) {}

  /** Adds a limb to the left lane. Each round then takes (left, right) to (right ^ mix(left), left). */
  absorb(limbHigh: number, limbLow: number): this {
    let leftHigh = this.leftHigh ^ limbHigh;
    let leftLow = this.leftLow ^ limbLow;
    let rightHigh = this.rightHigh | 0;
    let rightLow = this.rightLow | 0;
    for (let round = 0; round < ROUNDS; round++) {
      // z = left + gamma. Gamma's top bit is clear, so there is a carry if that of left was lost.
      let low = (leftLow + GAMMA_LOW) | 0;
      let high = (leftHigh + GAMMA_HIGH + ((leftLow & ~low) >>> 31)) | 0;

      // z = (z ^ z >> 30) · first.
      low ^= (high << 2) | (low >>> 30);
      high = Math.imul(high ^ (high >>> 30), FIRST_LOW);
      high = (high + Math.imul(low, FIRST_HIGH) + carryOfProduct(low, FIRST_LOW)) | 0;
      low = Math.imul(low, FIRST_LOW);

      // z = (z ^ z >> 27) · second.
      low ^= (high << 5) | (low >>> 27);
      high = Math.imul(high ^ (high >>> 27), SECOND_LOW);
      high = (high + Math.imul(low, SECOND_HIGH) + carryOfProduct(low, SECOND_LOW)) | 0;
      low = Math.imul(low, SECOND_LOW);

      // mix(left) = z ^ z >> 31.
      low ^= ((high << 1) | (low >>> 31)) ^ rightLow;
      high ^= (high >>> 31) ^ rightHigh;
      rightHigh = leftHigh;
      rightLow = leftLow;
      leftHigh = high;
      leftLow = low;
    }
    this.leftHigh = leftHigh;
    this.leftLow = leftLow;
    this.rightHigh = rightHigh;
    this.rightLow = rightLow;
    return this;
  }
}
