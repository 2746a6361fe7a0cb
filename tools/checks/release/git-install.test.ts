// An install from git by npm.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { esbuildBundle, gzippedSize } from "../src/sizes.js";
import { documented } from "./documented.js";
import { copyOfWorkspace, emptyProject, run } from "./scratch.js";
import { chooseNpm } from "./toolchains.js";
import {
  ENTRIES,
  expectCalculator,
  expectEveryExport,
  expectSmallBundles,
  npxIn,
  useAsDocumented,
} from "./use.js";

chooseNpm();
const copy = copyOfWorkspace();
const project = emptyProject("git");

beforeAll(() => {
  run(project, documented(/^npm install .*git\+/, copy));
});

test("it works by import and require, with types", () => {
  expect(useAsDocumented(project, join(copy, "packages", "numtower"))).toBeGreaterThan(0);
});

test("it has every export, and declarations for each entry point", async () => {
  await expectEveryExport(project);
  const dist = readdirSync(join(project, "node_modules/numtower/dist/numtower"));
  for (const name of ENTRIES.map((entry) => entry.split("/")[1] ?? "index"))
    expect(dist).toEqual(expect.arrayContaining([`${name}.d.ts`, `${name}.d.cts`]));
});

test("it has the calculator", () => expectCalculator(npxIn(project)));

test("bundles keep to their budgets", () => expectSmallBundles(project));

test("a bundler drops as much as it does from the packages", () => {
  const source = 'export { ratio } from "numtower";';
  const fromPackages = gzippedSize(esbuildBundle(source));
  expect(gzippedSize(esbuildBundle(source, project))).toBeLessThan(1.02 * fromPackages);
});
