// The narrow step of an odd function near zero. It is the sum of medium/near-zero.ts, with the same
// `rest` and the same bound, but it stays in registers.

import { seriesError } from "../medium/near-zero.js";
import type { Finish } from "./settle.js";

/** x + xTail + rest. */
export function narrowOddSeries(x: number, xTail: number, rest: number, finish: Finish): number {
  return finish(x, xTail + rest, seriesError(x, rest));
}
