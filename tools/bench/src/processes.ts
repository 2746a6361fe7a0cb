import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export function besideThisFile(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

/** Runs a program that prints JSON. */
export function jsonFrom<Result>(program: string, args: string[], input = ""): Result {
  return JSON.parse(execFileSync(program, args, { input, encoding: "utf8", maxBuffer: Infinity }));
}

/** Runs one of this tool's scripts in a process of its own. */
export function inOwnProcess<Result>(script: string, ...args: string[]): Result {
  return jsonFrom(process.execPath, [
    "--import=tsx",
    "--expose-gc",
    besideThisFile(script),
    ...args,
  ]);
}
