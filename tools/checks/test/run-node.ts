import { spawnSync } from "node:child_process";
import { ROOT } from "../src/workspace.js";

/** Runs an ES module in a process of its own, from the root, where `numtower` resolves. */
export function runNode(program, flags = []) {
  const options = { cwd: ROOT, input: program, encoding: "utf8", timeout: 100_000 };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, "--input-type=module"],
    options,
  );
  return { status, stdout, stderr };
}
