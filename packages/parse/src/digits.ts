// Runs of digits in any radix.

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

/** The radixes that `BigInt` reads by itself. */
const PREFIXES: Record<number, string> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };

/** Ten digits are below 2^53 in every radix. */
const CHUNK = 10;

const patterns: RegExp[] = [];

/** Matches a run of digits. It has no `u` flag, which would let the Kelvin sign pass for a `k`. */
export function digitPattern(radix: number): RegExp {
  patterns[radix] ??= new RegExp(`[${DIGITS.slice(0, radix)}]+`, "iy");
  return patterns[radix];
}

/** Joins neighbouring chunks, then neighbouring pairs, and so on, which is not quadratic. */
export function digitsToBigint(digits: string, radix: number): bigint {
  const prefix = PREFIXES[radix];
  if (prefix !== undefined) return BigInt(prefix + digits);
  let chunks: bigint[] = [];
  for (let end = digits.length; end > 0; end -= CHUNK) {
    chunks.push(BigInt(Number.parseInt(digits.slice(Math.max(end - CHUNK, 0), end), radix)));
  }
  for (let weight = BigInt(radix) ** BigInt(CHUNK); chunks.length > 1; ) {
    const pairs: bigint[] = [];
    for (let i = 0; i < chunks.length; i += 2)
      pairs.push((chunks[i] ?? 0n) + (chunks[i + 1] ?? 0n) * weight);
    chunks = pairs;
    if (chunks.length > 1) weight *= weight;
  }
  return chunks[0] ?? 0n;
}
