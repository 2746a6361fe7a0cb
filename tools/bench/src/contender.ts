// One contender in one row, as a process or a worker runs it.
import type { Address, Result } from "./heat.js";
import type { Row } from "./row.js";
import { type Turn, takeTurn, warmUp } from "./turn.js";

const WARM_UP_MILLISECONDS = 150;
const LONG_WARM_UP_MILLISECONDS = 500;
const TURN_MILLISECONDS = 5;
const COMPARED_RESULTS = 500;

/** These have more code to compile, or call each function too seldom for it to be compiled soon. */
const SLOW_TO_WARM: Row["kind"][] = [
  "whole programs",
  "large fractions",
  "integers",
  "many digits",
  "formulas",
];

export async function warmContender([file, work, name]: Address) {
  const { rows }: { rows: Row[] } = await import(`./rows/${file.replace(/ts$/, "js")}`);
  const row = rows.find((one) => one.name === work);
  const contender = row?.contenders[name];
  if (!contender) throw new Error(`No contender ${name} in ${work}`);

  const batch = await contender.prepare();
  const time = SLOW_TO_WARM.includes(row.kind) ? LONG_WARM_UP_MILLISECONDS : WARM_UP_MILLISECONDS;
  const first = warmUp(batch, time).slice(0, COMPARED_RESULTS);
  const canonical = contender.canonical ?? String;
  return {
    results: first.map((result): Result => canonical(result as never)),
    turn: (): Turn => takeTurn(batch, TURN_MILLISECONDS),
  };
}
