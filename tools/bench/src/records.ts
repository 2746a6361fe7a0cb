// The latest figures of each engine are kept in results/, so that some rows can be run again, and the
// docs rewritten, without repeating the rest.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { EngineName } from "./engines.js";
import { besideThisFile } from "./processes.js";
import type { Times } from "./race.js";
import type { Startup } from "./startup.js";

export interface Measured {
  /** The best of all rounds. */
  readonly times: Times;
  readonly rounds: number;
  /** Why the last round gave no times. */
  readonly failure?: string;
}

export interface EngineRecord {
  title: string;
  readonly rows: Record<string, Measured>;
  memory?: [library: string, bytes: number][];
  growth?: [work: string, small: number, large: number][];
  /** One for each of `FIRST_CALLS`. */
  startup?: Startup[];
}

const pathOf = (name: EngineName) => besideThisFile(`../results/${name}.json`);

export function loadRecord(name: EngineName): EngineRecord {
  const path = pathOf(name);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : { title: name, rows: {} };
}

export function saveRecord(name: EngineName, record: EngineRecord): void {
  mkdirSync(besideThisFile("../results"), { recursive: true });
  writeFileSync(pathOf(name), JSON.stringify(record));
}
