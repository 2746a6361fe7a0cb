import { isNumber, type SchemeNumber } from "@numtower/core/internal";
import { isSmall } from "../budget/size.js";
import type { Operation } from "./instructions.js";

/** A value that took more work than this may be large, and under a budget it is not kept. */
const MOST_WORK_KEPT = 10_000;

/**
 * An operation on constants is computed when it is first needed. Its work is charged every time, so that
 * what a budget allows does not depend on earlier runs.
 */
export function remembered(operation: Operation): Operation {
  let kept: SchemeNumber | undefined;
  let work = 0;
  return (operands, meter) => {
    if (kept !== undefined && meter.affords(work)) {
      meter.deduct(work);
      return kept;
    }
    const before = meter.spent;
    const value = operation(operands, meter);
    work = meter.spent - before;
    if (isNumber(value) && (work <= MOST_WORK_KEPT || isSmall(value))) kept = value;
    return value;
  };
}
