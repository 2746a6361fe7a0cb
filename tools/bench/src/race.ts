// One round of one row in one engine, with its native peer, and the check that their answers agree.
import { findGmpyPython } from "../../checks/src/python.js";
import type { Entry } from "./catalogue.js";
import type { Engine } from "./engine.js";
import type { Address, Result, Timing } from "./heat.js";
import { besideThisFile, jsonFrom } from "./processes.js";
import type { NativePeer } from "./row.js";

/** Each contender's nanoseconds for one operation, numtower's first. */
export type Times = Record<string, number>;

/** Relative to the size of a whole result, since a peer may lose a small part to cancellation. */
const TOLERANCE = 1e-9;

const python = findGmpyPython();

function agree(ours: Result, theirs: Result | undefined): boolean {
  if (typeof ours === "string" || typeof theirs !== "object") return ours === theirs;
  return ours.every(
    (part, i) =>
      Number.isFinite(part) &&
      Math.abs(part - (theirs[i] ?? NaN)) <= TOLERANCE * Math.hypot(...ours),
  );
}

function checkAgreement([ours, ...peers]: Timing[]): void {
  for (const { name, results } of peers) {
    ours?.results.forEach((result, i) => {
      if (agree(result, results[i])) return;
      throw new Error(`numtower gave ${result}, but ${name} gave ${results[i]}`);
    });
  }
}

function timeNative({ name, script, work }: NativePeer, program: string): Timing {
  const args = ["-B", besideThisFile(`native/${script}`)];
  return { ...jsonFrom<Timing>(program, args, { input: JSON.stringify(work()) }), name };
}

export function canRace(engine: Engine, { needsNode, contenders }: Entry): boolean {
  return engine.runtime?.family === "Node" || (!needsNode && Object.keys(contenders).length > 1);
}

export async function race(engine: Engine, row: Entry): Promise<Times> {
  const addresses = Object.keys(row.contenders).map((name): Address => [row.file, row.name, name]);
  const timings = await engine.heat(addresses);
  if (row.native && python && engine.runtime?.family === "Node")
    timings.push(timeNative(row.native, python));
  checkAgreement(timings);
  return Object.fromEntries(timings.map(({ name, nanoseconds }) => [name, nanoseconds]));
}
