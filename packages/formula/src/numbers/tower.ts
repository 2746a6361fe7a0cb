// Formulas on the tower's own rules. The machine does small arithmetic and its shortcuts by itself, and
// charges those; every other operation comes here.
import { atEngineLimit, isNumber, isSmallRatnum, type SchemeNumber } from "@numtower/core/internal";
import { makeRectangular } from "@numtower/generic";
import { watchPrecision } from "@numtower/math/internal";
import { taylorWork } from "../budget/bigint-work.js";
import type { Meter } from "../budget/meter.js";
import { isSmall } from "../budget/size.js";
import { notA } from "../errors/failure.js";
import type { Builtin } from "../functions/table.js";
import type { Arithmetic } from "./arithmetic.js";
import { readDecimal } from "./decimals.js";

type Variadic = (...operands: readonly SchemeNumber[]) => SchemeNumber;

/** Finding what large operands cost has a cost of its own. */
const MEASURING_WORK = 2000;

function call({ name, target }: Builtin, operands: readonly SchemeNumber[]): SchemeNumber {
  const run = target as Variadic;
  try {
    if (operands.length === 1) return run(operands[0] as SchemeNumber);
    if (operands.length === 2) return run(operands[0] as SchemeNumber, operands[1] as SchemeNumber);
    return run(...operands);
  } catch (error) {
    throw atEngineLimit(error, name, 0, operands[0]);
  }
}

/**
 * Charges for a function, and then calls it. A function that is hard to round tries again with more bits.
 * How often cannot be known beforehand, so each such try is charged as it is announced.
 */
export function applyInTower(
  builtin: Builtin,
  operands: readonly SchemeNumber[],
  meter: Meter,
): SchemeNumber {
  if (!meter.isLimited) return call(builtin, operands);
  const { cost } = builtin;
  const work = operands.every(isSmall) ? cost.ofSmall?.(operands) : undefined;
  meter.spend(work ?? MEASURING_WORK);
  if (work === undefined) cost.charge(operands, meter);
  if (!cost.mayRetry) return call(builtin, operands);
  return watchPrecision(
    (precision) => meter.spend(taylorWork(precision)),
    () => call(builtin, operands),
  );
}

export const TOWER: Arithmetic = {
  literal({ digits, isImaginary }, meter) {
    const x = readDecimal(digits, meter);
    return isImaginary ? makeRectangular(0n, x) : x;
  },
  apply: applyInTower as Arithmetic["apply"],
  input(value, role) {
    if (typeof value === "number" || isSmallRatnum(value) || isNumber(value)) return value;
    if (typeof value === "boolean") return value ? 1n : 0n;
    throw notA("a number", role, value);
  },
  output: (operands) => operands as readonly SchemeNumber[],
};
