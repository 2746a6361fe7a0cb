import { FIRST_CALLS } from "./first-calls.js";
import { asItStarts, type Runtime } from "./processes.js";

/** In nanoseconds. */
export type Startup = [importing: number, firstCall: number];

const PROCESSES = 5;

function median(times: number[]): number {
  return times.sort((a, b) => a - b)[times.length >> 1] as number;
}

/** The median of several fresh processes, for each of `FIRST_CALLS`. */
export function measureStartup(runtime: Runtime): Startup[] {
  return FIRST_CALLS.map((_, index) => {
    const runs = Array.from({ length: PROCESSES }, () =>
      asItStarts<Startup>(runtime, ["start", `${index}`]),
    );
    return [median(runs.map(([importing]) => importing)), median(runs.map(([, call]) => call))];
  });
}
