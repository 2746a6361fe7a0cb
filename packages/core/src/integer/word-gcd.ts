// Euclid's algorithm on machine numbers. Two functions, so that each keeps its own number type.

/** Up to 2^52, a multiple of one operand that is nearest to the other is still an exact double. */
export const WORD_LIMIT = 0x10_0000_0000_0000;

const INT32_MAX = 0x7fff_ffff;

/** For 0 <= a, b < 2^31. */
export function smallGcd(a: number, b: number): number {
  let u = a | 0;
  let v = b | 0;
  while (v !== 0) {
    const rest = (u % v) | 0;
    u = v;
    v = rest;
  }
  return u;
}

/** For 0 <= a, b <= `WORD_LIMIT`. It avoids `%`, which is a slow library call on doubles. */
export function wordGcd(a: number, b: number): number {
  let u = a;
  let v = b;
  while (u > INT32_MAX || v > INT32_MAX) {
    if (v === 0) return u;
    const rest = Math.abs(u - Math.floor(u / v + 0.5) * v);
    u = v;
    v = rest;
  }
  return smallGcd(u, v);
}
