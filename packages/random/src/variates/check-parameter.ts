import { badRange, checkReal, nearestFlonum } from "@numtower/core/internal";

/** A distribution's parameter as a finite flonum of at least `least`. */
export function checkParameter(
  procedure: string,
  position: number,
  value: unknown,
  least: number,
  expected: string,
): number {
  const x = nearestFlonum(checkReal(procedure, position, value));
  if (x >= least && x < Infinity) return x;
  // An exact value may be finite and positive, and yet round to an infinity or to zero.
  const isLost = typeof value !== "number" && value !== 0n && (x === 0 || !Number.isFinite(x));
  const range = isLost ? ", within the range of JavaScript numbers" : "";
  throw badRange(procedure, position, value, expected + range);
}
