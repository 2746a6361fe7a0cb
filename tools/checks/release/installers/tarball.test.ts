// The route for every installer: one tarball, which is packed once here, in a new clone.
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { filesIn } from "../../src/workspace.js";
import { commandsOf, documented } from "../documented.js";
import { copyOfWorkspace, emptyProject, run } from "../scratch.js";
import {
  expectCalculator,
  expectEveryExport,
  expectSmallBundles,
  npxIn,
  useAsDocumented,
} from "../use.js";
import { INSTALLERS, projectWith } from "./installers.js";

const clone = copyOfWorkspace();

beforeAll(() => {
  run(clone, documented(/^npm run tarball$/));
});

function installedBy(installer, name) {
  const project = projectWith(installer, name);
  copyFileSync(join(clone, "numtower.tgz"), join(project.folder, "numtower.tgz"));
  project.run(documented(new RegExp(`^${project.command} .*numtower\\.tgz`)));
  return project;
}

test("the README installs by commands that are checked", () => {
  const installs = commandsOf("README.md").filter((command) => / (install|add) /.test(command));
  expect(installs).not.toEqual([]);
  expect(commandsOf("docs/installing.md")).toEqual(expect.arrayContaining(installs));
});

test.each(INSTALLERS)("%s installs it with every export and the calculator", async (installer) => {
  const project = installedBy(installer, "tarball");
  await expectEveryExport(project.folder, project.runScript);
  expectCalculator(project.runCommand);
});

test("it works as documented, with types, and bundles keep to their budgets", async () => {
  const { folder } = installedBy("pnpm 10", "use");
  expect(useAsDocumented(folder, join(folder, "node_modules", "numtower"))).toBeGreaterThan(0);
  await expectSmallBundles(folder);
});

test("npm pack makes a built package too, and neither way of packing changes the clone", async () => {
  const project = emptyProject("packed");
  run(clone, ["npm", "pack", "--pack-destination", project]);
  run(project, ["npm", "install", `numtower@file:${filesIn(project, ".tgz")[0]}`]);
  await expectEveryExport(project);
  expectCalculator(npxIn(project));
  expect(run(clone, ["git", "status", "--porcelain"])).toBe("");
});
