import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

const MAIN = fileURLToPath(
  new URL("../../../packages/numtower/dist/calculator.js", import.meta.url),
);
export const folder = mkdtempSync(join(tmpdir(), "calc-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function calc(args, input = "", flags = []) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, MAIN, ...args], {
    cwd: folder,
    input,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

export const printed = (...lines) => ({
  status: 0,
  stdout: lines.map((line) => `${line}\n`).join(""),
  stderr: "",
});

export const failed = (message) => ({ status: 1, stdout: "", stderr: `error: ${message}\n` });

/** Node's flags that make the calculator take its pipes for a terminal. */
export const TERMINAL = [
  "--import=data:text/javascript,process.stdin.isTTY=process.stdout.isTTY=true",
];
