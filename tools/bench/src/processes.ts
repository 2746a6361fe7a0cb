// Whatever is timed runs in a process of its own, from plain JavaScript, which starts several times
// sooner than TypeScript does and has none of a loader's wrappers.
import { execFileSync, fork } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Address, Runner } from "./heat.js";

/** A program that runs JavaScript. */
export interface Runtime {
  readonly family: "Node" | "Bun";
  readonly path: string;
}

/** On a busy machine, code that waits for another thread to optimize it can stay slow for a whole round. */
const PROMPT_OPTIMIZING = {
  Node: { flags: ["--no-concurrent-recompilation", "--no-concurrent-osr"], env: process.env },
  Bun: { flags: [], env: { ...process.env, BUN_JSC_useConcurrentJIT: "0" } },
};

/** The longest that a program may take to print its JSON. */
const PATIENCE_MILLISECONDS = 300_000;

export function besideThisFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

export function compileScripts(): void {
  const entryPoints = readdirSync(besideThisFile("."), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"))
    .map(besideThisFile);
  buildSync({ entryPoints, outdir: besideThisFile("../dist"), format: "esm", target: "es2022" });
}

function compiled(script: string): string {
  return besideThisFile(`../dist/${script}.js`);
}

/** Runs a program that prints JSON. */
export function jsonFrom<Result>(
  program: string,
  args: string[],
  options: { input?: string; env?: NodeJS.ProcessEnv },
): Result {
  const limits = { maxBuffer: Infinity, timeout: PATIENCE_MILLISECONDS };
  return JSON.parse(execFileSync(program, args, { ...options, ...limits, encoding: "utf8" }));
}

/** Runs a script that prints JSON. Only Node is given `nodeFlags`. */
export function inOwnProcess<Result>(
  { family, path }: Runtime,
  [script, ...args]: [string, ...string[]],
  nodeFlags: string[] = [],
): Result {
  const { flags, env } = PROMPT_OPTIMIZING[family];
  const allFlags = family === "Node" ? [...flags, ...nodeFlags] : flags;
  return jsonFrom(path, [...allFlags, compiled(script), ...args], { env });
}

/** Runs a script that prints JSON, with the runtime's own settings. */
export function asItStarts<Result>(
  { path }: Runtime,
  [script, ...args]: [string, ...string[]],
): Result {
  return jsonFrom(path, [compiled(script), ...args], {});
}

export function startProcess({ family, path }: Runtime, address: Address): Runner {
  const { flags, env } = PROMPT_OPTIMIZING[family];
  const child = fork(compiled("contend"), address, { execPath: path, execArgv: flags, env });
  const stopped = new Promise<never>((_, reject) => {
    child.on("error", reject).on("exit", () => reject(new Error(`${address[2]} stopped`)));
  });
  return {
    next: <Message>() =>
      Promise.race([stopped, new Promise<Message>((resolve) => child.once("message", resolve))]),
    askForTurn: () => child.send("go"),
    stop: () => child.kill("SIGKILL"),
  };
}
