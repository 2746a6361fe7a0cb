import {
  ARITY,
  atEngineLimit,
  checkArity,
  checkExact,
  type ExactRational,
  isExactRational,
  MAX_BITS,
  MAX_DIGITS,
  pastLimit,
} from "@numtower/core/internal";
import { DIGITS_PER_BIT, type Grid, gridOf } from "../internal.js";
import { roundAnyRoot } from "./long-root.js";
import { roundLimit } from "./round-limit.js";
import { roundRoot } from "./round-root.js";
import type { PreciseFunctions, PreciseOptions } from "./types.js";
import { definitions, type Value } from "./values.js";

/** The fewest and the most arguments of the functions that do not take just one. */
const ARITIES: Partial<Record<string, readonly [number, number]>> = {
  pi: [0, 0],
  log: [1, 2],
  atan: [1, 2],
  expt: [2, 2],
};

function roundValue(grid: Grid, value: Value, procedure: string, argument: unknown): ExactRational {
  if (isExactRational(value)) return roundRoot(grid, value, 1);
  if ("radicand" in value) return roundAnyRoot(grid, value);
  return roundLimit(grid, value, (order) => {
    const isByPlaces = grid.measure === "places";
    if (isByPlaces ? order * DIGITS_PER_BIT <= MAX_DIGITS : Math.abs(order) <= MAX_BITS) return;
    const limit = isByPlaces ? "1 million digits before the point" : "2^28 bits";
    throw pastLimit(
      procedure,
      procedure === "expt" ? 2 : 1,
      argument,
      `a result within the limit of ${limit}`,
    );
  });
}

/**
 * Functions to any number of digits. Each takes exact rationals and gives the true value, rounded once
 * to so many `digits`, `places` or `bits`, as an exact rational. With `"floor"` and `"ceil"` for
 * `rounding`, the results are rigorous bounds. Each call rounds, so a chain of calls needs spare digits.
 * A program that does not import `precise` bundles none of these functions except π, which reduces
 * large angles.
 *
 * @throws `wrong-type-argument` or `bad-range-argument` unless there is exactly one of `digits`,
 * `places` and `bits`, it is an integer, and any `rounding` is a rounding mode.
 * @throws `implementation-restriction` for more than a million digits.
 * @example
 * formatSignificant(precise({ digits: 30 }).sqrt(2n), 30); // => "1.41421356237309504880168872421"
 * precise({ places: 4, rounding: "floor" }).pi(); // => 6283/2000
 */
export function precise(options: PreciseOptions): PreciseFunctions {
  checkArity("precise", arguments.length, 1);
  const grid = gridOf("precise", 1, options);
  const members = Object.entries(definitions()).map(([name, define]) => {
    const [least, most] = ARITIES[name] ?? [1, 1];
    function member(first: unknown, second: unknown): ExactRational {
      if (most === 2) checkArity(name, arguments.length, most);
      const x = most === 0 ? 0n : checkExact(name, 1, first);
      const y =
        least === 2 || (most === 2 && second !== undefined)
          ? checkExact(name, 2, second)
          : undefined;
      try {
        return roundValue(grid, define(x, y, grid), name, least === 2 ? y : x);
      } catch (error) {
        throw atEngineLimit(error, name, 0, BigInt(grid.count));
      }
    }
    return [
      name,
      Object.defineProperties(member, {
        name: { value: name },
        length: { value: least },
        [ARITY]: { value: [least, most] },
      }),
    ];
  });
  return Object.freeze(Object.fromEntries(members));
}
