import {
  bitLength,
  denominatorOf,
  type ExactRational,
  isSmallRatnum,
  limitText,
  numeratorOf,
} from "@numtower/core/internal";

/** Refuses exact parts whose digits alone would pass the limit on text, before writing any. */
export function limitLength(
  procedure: string,
  value: unknown,
  parts: ExactRational[],
  radix = 10,
): void {
  let bits = 0;
  for (const part of parts) {
    if (isSmallRatnum(part)) continue;
    bits += bitLength(numeratorOf(part)) + bitLength(denominatorOf(part)) - 2;
  }
  limitText(procedure, value, bits / Math.log2(radix));
}

export function exactText(x: ExactRational, radix: number): string {
  if (typeof x === "bigint") return x.toString(radix);
  return `${x.numerator.toString(radix)}/${x.denominator.toString(radix)}`;
}
