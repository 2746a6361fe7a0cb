// Each round goes through all the rows in all the engines, so that one slow minute cannot spoil every
// round of a row. One engine is open at a time.
import type { Entry } from "./catalogue.js";
import type { Engine } from "./engine.js";
import { type EngineName, openEngine } from "./engines.js";
import { inOwnProcess, type Runtime } from "./processes.js";
import { canRace, race } from "./race.js";
import { type EngineRecord, loadRecord, type Measured, saveRecord } from "./records.js";
import { measureStartup } from "./startup.js";

export interface Plan {
  readonly engines: EngineName[];
  readonly rows: Entry[];
  readonly memory: boolean;
  readonly growth: boolean;
  readonly startup: boolean;
  readonly rounds: number;
  /** No round but the first goes on past this many minutes. */
  readonly minutes: number;
}

async function anotherRound(engine: Engine, row: Entry, earlier?: Measured): Promise<Measured> {
  try {
    const times = await race(engine, row);
    for (const [name, time] of Object.entries(times))
      times[name] = Math.min(time, earlier?.times[name] ?? time);
    return { times, rounds: (earlier?.rounds ?? 0) + 1 };
  } catch (error) {
    const [failure = ""] = (error as Error).message.split("\n");
    console.error(`Failed in ${engine.title}: ${row.name}: ${failure}`);
    process.exitCode = 1;
    return { times: {}, rounds: 0, failure };
  }
}

function measureSizes(runtime: Runtime, plan: Plan, record: EngineRecord): void {
  if (plan.memory)
    record.memory = ["numtower", "Fraction.js"].map((library) => [
      library,
      inOwnProcess(runtime, ["memory", library], ["--expose-gc"]),
    ]);
  if (plan.growth) record.growth = inOwnProcess<[string, number, number][]>(runtime, ["growth"]);
}

async function roundIn(name: EngineName, plan: Plan, round: number): Promise<void> {
  const isLate = () => round > 1 && performance.now() > 60_000 * plan.minutes;
  if (isLate()) return;
  let engine = await openEngine(name);
  try {
    const record = { ...loadRecord(name), title: engine.title };
    const rows = plan.rows.filter((row) => canRace(engine, row));
    const seconds = (performance.now() / 1000).toFixed(0);
    console.error(`${seconds} s: round ${round} of ${rows.length} rows in ${engine.title}`);
    for (const row of rows) {
      const earlier = round > 1 ? record.rows[row.name] : undefined;
      if (earlier?.failure || isLate()) continue;
      const measured = await anotherRound(engine, row, earlier);
      record.rows[row.name] = measured;
      saveRecord(name, record);
      if (measured.failure) {
        // The row may have taken a browser's page with it.
        await engine.close?.();
        engine = await openEngine(name);
      }
    }
    if (round === 1 && engine.runtime?.family === "Node")
      measureSizes(engine.runtime, plan, record);
    if (round === 1 && engine.runtime && plan.startup)
      record.startup = measureStartup(engine.runtime);
    saveRecord(name, record);
  } finally {
    await engine.close?.();
  }
}

/** Puts the figures in each engine's record. A failure is reported, and stops nothing else. */
export async function measure(plan: Plan): Promise<void> {
  for (let round = 1; round <= plan.rounds; round++) {
    for (const name of plan.engines) {
      await roundIn(name, plan, round).catch((error) => {
        console.error(`Failed in ${name}: ${error}`);
        process.exitCode = 1;
      });
    }
  }
}
