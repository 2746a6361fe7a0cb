// Checks what would be published: manifests, types under every resolution, the reference, dead code.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { root, run, setUp } from "./workspace.js";

/** @param {string[]} command */
const runTool = (...command) => run("pnpm", ["--filter=@numtower/checks", "exec", ...command]);

setUp();
for (const name of readdirSync(join(root, "packages"))) {
  const folder = join(root, "packages", name);
  runTool("publint", "--strict", folder);
  runTool("attw", "--pack", "--format=table-flipped", folder);
}
runTool("typedoc");
runTool("knip", "--no-config-hints", "--directory", root);
