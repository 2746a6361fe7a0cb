import { openBrowser } from "./browser/open.js";
import type { Engine } from "./engine.js";
import { runHeat } from "./heat.js";
import { startProcess } from "./processes.js";
import { runtimeNamed, versionOf } from "./runtimes.js";

/** The engines in the docs. The headline figures come from the first. */
export const PUBLISHED = ["lts", "bun", "chromium", "firefox"] as const;

/** `node` is the one that runs the benchmark. */
const NAMES = ["node", ...PUBLISHED] as const;

export type EngineName = (typeof NAMES)[number];

/** Reads names with commas between them. `all` stands for the published ones. */
export function engineNames(list: string): EngineName[] {
  const names = list.split(",").flatMap((word) => {
    if (word === "all") return PUBLISHED;
    const name = NAMES.find((one) => one === word);
    if (!name) throw new Error(`--engine needs ${NAMES.join(", ")} or all, and not ${word}`);
    return [name];
  });
  return [...new Set(names)];
}

export async function openEngine(name: EngineName): Promise<Engine> {
  if (name === "chromium" || name === "firefox") return openBrowser(name);
  const runtime = runtimeNamed(name);
  return {
    title: `${runtime.family} ${versionOf(runtime)}`,
    runtime,
    heat: (addresses) => runHeat(addresses, (address) => startProcess(runtime, address)),
  };
}
