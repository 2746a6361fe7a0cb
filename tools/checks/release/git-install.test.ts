import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { copyOfWorkspace, emptyProject, makeReleasable, run, useAsDocumented } from "./scratch.js";

const copy = copyOfWorkspace();

test("installing from git gives a working, typed numtower and numtower/scheme", () => {
  const project = emptyProject("git");
  run(project, ["npm", "install", `numtower@git+${pathToFileURL(copy)}`]);
  expect(useAsDocumented(project, join(copy, "packages", "numtower"))).toBeGreaterThan(0);
});

test("an ordinary install does not build that bundle", () => {
  makeReleasable(copy);
  expect(existsSync(join(copy, "dist"))).toBe(false);
});
