import { withoutZeroImag, wrongType } from "@numtower/core/internal";

/** An integer of either exactness. A recnum with an inexact zero imaginary part counts. */
export function checkInteger(procedure: string, position: number, value: unknown): bigint | number {
  const n = withoutZeroImag(value);
  if (typeof n === "bigint" || Number.isInteger(n)) return n as bigint | number;
  throw wrongType(procedure, position, value, "an integer");
}
