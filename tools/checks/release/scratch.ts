// A throwaway copy of the workspace, and empty projects to install into.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, relative } from "node:path";
import { afterAll } from "vitest";
import { checkingProgram, codeBlocks, withRequire } from "../src/examples.js";
import { packagesOf, ROOT, readText } from "../src/workspace.js";

export const scratch = mkdtempSync(join(tmpdir(), "numtower-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** The environment of a user's shell: nothing from the npm script that started this, and no token. */
const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|init_cwd|node_path|node_auth)/i.test(name),
    ),
  ),
  ...(process.env.npm_config_registry && { npm_config_registry: process.env.npm_config_registry }),
  PATH: join(ROOT, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
};

export function run(cwd, [command, ...args], env = {}) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: { ...environment, ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")} failed in ${cwd}\n${stdout}\n${stderr}`);
  return stdout;
}

export function commitAll(folder) {
  run(folder, ["git", "add", "--all"]);
  run(folder, ["git", "commit", "--quiet", "--message=Scratch"]);
}

/** A new git repository with the workspace's present files. */
export function copyOfWorkspace() {
  const copy = join(scratch, "workspace");
  const files = run(ROOT, ["git", "ls-files", "--cached", "--others", "--exclude-standard"])
    .trim()
    .split("\n");
  for (const file of files.filter((name) => existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(copy, file));
  run(copy, ["git", "init", "--quiet", "--initial-branch=main"]);
  run(copy, ["git", "config", "user.name", "scratch"]);
  run(copy, ["git", "config", "user.email", "scratch@localhost"]);
  commitAll(copy);
  return copy;
}

/** Installs the copy's tools, and gives it the builds that have just been tested. */
export function makeReleasable(copy) {
  run(copy, [
    "pnpm",
    "install",
    "--frozen-lockfile",
    "--prefer-offline",
    "--filter=.",
    "--filter=./packages/*",
  ]);
  for (const { folder } of packagesOf())
    cpSync(join(folder, "dist"), join(copy, relative(ROOT, folder), "dist"), { recursive: true });
}

export function emptyProject(name) {
  const folder = join(scratch, name.replace(/\W/g, "-"));
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  return folder;
}

/**
 * Runs the examples of the README in `readmeFolder` by `import` and by `require`, and compiles them
 * as TypeScript under both kinds of resolution. Returns how many there were.
 */
export function useAsDocumented(project, readmeFolder) {
  const examples = codeBlocks(readText(readmeFolder, "README.md"), "js");
  const tsc = ["tsc", "--noEmit", "--strict", "--target", "es2022", "--lib", "es2022"];
  for (const example of examples) {
    const program = checkingProgram(example);
    const files = {
      "a.mjs": program,
      "b.cjs": withRequire(program),
      "c.mts": example,
      "d.cts": example,
      "e.ts": example,
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    run(project, ["node", "a.mjs"]);
    run(project, ["node", "b.cjs"]);
    run(project, [...tsc, "--module", "nodenext", "c.mts", "d.cts"]);
    run(project, [...tsc, "--module", "esnext", "--moduleResolution", "bundler", "e.ts"]);
  }
  return examples.length;
}
