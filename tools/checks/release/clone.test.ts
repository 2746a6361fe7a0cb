// A new clone as other machines make it: a space in its path, Windows's setting for line ends, and a
// file that macOS leaves behind.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { filesIn } from "../src/workspace.js";
import { copyOfWorkspace, emptyProject, run, scratch } from "./scratch.js";
import { chooseNpm } from "./toolchains.js";
import { expectCalculator, npxIn, useAsDocumented } from "./use.js";

chooseNpm();
const clone = join(scratch, "a clone");

beforeAll(() => {
  run(scratch, ["git", "clone", "--config", "core.autocrlf=true", copyOfWorkspace(), clone]);
  writeFileSync(join(clone, "packages", ".DS_Store"), "");
});

test("npm start installs, builds and calculates", () => {
  expect(run(clone, ["npm", "start", "--silent", "--", "(+ 1/3 1/6)"])).toBe("1/2\n");
});

test("an ordinary install leaves out the build for installs from git", () => {
  expect(existsSync(join(clone, "node_modules"))).toBe(true);
  expect(readdirSync(join(clone, "dist"))).toEqual(["numtower"]);
  expect(run(clone, ["git", "status", "--porcelain"])).toBe("");
});

test("npx in the clone points to npm start", () => {
  expect(() => npxIn(clone)("numtower", "1")).toThrow("run the calculator with `npm start`");
});

test("its tarballs install with no registry", () => {
  run(clone, ["npm", "run", "tarballs"]);
  const project = emptyProject("tarballs");
  const cache = { npm_config_cache: join(project, "empty-cache") };
  run(project, ["npm", "install", "--offline", ...filesIn(join(clone, "tarballs"), ".tgz")], cache);
  expect(useAsDocumented(project, join(project, "node_modules", "numtower"))).toBeGreaterThan(0);
  expectCalculator(npxIn(project));
});

test("the linter and the checks that list the packages pass", () => {
  run(clone, ["biome", "ci", "--error-on-warnings"]);
  const vitest = ["node", "node_modules/vitest/vitest.mjs", "run", "--project=node"];
  run(clone, [...vitest, "tools/checks/test/module-formats.test.ts"]);
});
