// A throwaway copy of the workspace, and empty projects to install into.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { afterAll } from "vitest";
import { ROOT } from "../src/workspace.js";

// The space is there to catch any path that a script fails to quote.
export const scratch = mkdtempSync(join(tmpdir(), "numtower checks-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** The environment of a user's shell: nothing from the npm script that started this, and no token. */
export const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|init_cwd|node_path|node_auth)/i.test(name),
    ),
  ),
  ...(process.env.npm_config_registry && { npm_config_registry: process.env.npm_config_registry }),
  PATH: [join(ROOT, "node_modules/.bin"), process.env.PATH].join(delimiter),
  // npx must run what is installed, and never fetch a package of that name.
  npm_config_yes: "false",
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

export function emptyProject(name) {
  const folder = mkdtempSync(join(scratch, `${name.replace(/\W/g, "-")}-`));
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  return folder;
}
