// One history of releases, in order, and what users can install from it.
import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { BUNDLES, esbuildBundle, gzippedSize, usingPackage } from "../../src/sizes.js";
import { changedWithoutChangeset, understated } from "../../src/unreleased.js";
import { packagesOf, readText } from "../../src/workspace.js";
import { startRegistry } from "../registry.js";
import { compileExamples, expectCalculator, expectSmallBundles, runExamples } from "../use.js";
import { INSTALLERS, projectWith } from "./installers.js";
import { Releases } from "./releases.js";

const registry = await startRegistry();
afterAll(registry.stop);
const releases = new Releases(registry);
const { root } = releases;

const [CORE, MATH] = ["@numtower/core", "@numtower/math"];
const names = packagesOf()
  .map(({ name }) => name)
  .sort();
const each = (bump, some = names) => Object.fromEntries(some.map((name) => [name, bump]));

/** The version of each package in the first release. */
let first: Record<string, string>;

function installed(installer, ...specifiers) {
  const project = projectWith(installer, specifiers.join(), registry.env);
  project.run([project.command, "add", ...specifiers]);
  return project;
}

function runCopyOf(script, project, ...args) {
  cpSync(new URL(`../${script}`, import.meta.url), join(project.folder, script));
  return project.runScript(script, ...args);
}

// It is a major of everything, so what follows depends on neither the versions nor the changesets at hand.
beforeAll(() => {
  releases.version(each("major"));
  first = releases.versions();
  expect(releases.publish("npm 10")).toEqual(names);
});

describe("the first release", () => {
  test.each(names)("%s works installed alone, by import and require, with types", (name) => {
    const projects = [installed("npm 10", name), installed("npm 12", name)];
    for (const { folder, runScript } of projects) {
      const home = join(folder, "node_modules", name);
      expect(runExamples(folder, home, runScript)).toBeGreaterThan(0);
      expect(readText(home, "LICENSE")).toContain("MIT License");
    }
    const [{ folder }] = projects;
    compileExamples(folder, join(folder, "node_modules", name));
  });

  test("values, errors, the cutoff and the random state work across two loaded copies", () => {
    expect(runCopyOf("two-copies.mjs", installed("pnpm 10", "numtower"))).toBe(
      "the copies agree\n",
    );
  });

  test("bundles keep to their budgets", async () => {
    const { folder } = installed("npm 12", ...names);
    await expectSmallBundles(folder);
    for (const bundle of BUNDLES) {
      const size = gzippedSize(esbuildBundle(usingPackage(bundle), folder));
      expect.soft(size, bundle.name).toBeLessThanOrEqual(bundle.budget);
    }
  });

  test("npx fetches the calculator where nothing is installed", () => {
    const project = projectWith("npm 12", "nothing", { ...registry.env, npm_config_yes: "true" });
    expectCalculator(project.runCommand, first.numtower);
  });
});

describe("later releases", () => {
  async function expectPinned(dependency, users) {
    const version = releases.versions()[dependency];
    for (const name of users)
      expect((await registry.latest(name)).dependencies[dependency]).toBe(version);
  }

  test("core cannot change unnoticed, and a patch of it takes its dependents along", async () => {
    appendFileSync(join(root, "packages/core/src/internal.ts"), "export const added = 1;\n");
    expect(changedWithoutChangeset(root)).toEqual([CORE]);
    expect(releases.version({ [CORE]: "patch" })).toEqual(each("patch"));
    expect(releases.publish()).toEqual(names);
    await expectPinned(
      CORE,
      names.filter((name) => name !== CORE),
    );
    expect(changedWithoutChangeset(root)).toEqual([]);
  });

  test("a change to a kernel releases math and the packages that use it, but never core", async () => {
    const users = packagesOf()
      .filter(({ dependencies = {} }) => MATH in dependencies)
      .map(({ name }) => name);
    expect(users).toContain("@numtower/generic");
    appendFileSync(join(root, "packages/math/src/internal.ts"), "export const added = 1;\n");
    expect(changedWithoutChangeset(root)).toEqual([MATH]);
    releases.version({ [MATH]: "patch" });
    expect(releases.publish()).toEqual([MATH, ...users].sort());
    await expectPinned(MATH, users);
  });

  test("a change to the calculator is a change to the umbrella", () => {
    appendFileSync(join(root, "tools/evaluator/src/index.ts"), "export const added = 1;\n");
    expect(changedWithoutChangeset(root)).toEqual(["numtower"]);
    releases.discardChanges();
  });

  test("versions that understate a change are caught", () => {
    expect(understated(root)).toEqual([]);
    releases.version({ "@numtower/parse": "minor" }, ["changeset", "version"]);
    expect(understated(root)).toEqual(["numtower"]);
    releases.discardChanges();
  });

  test.each([
    ["@numtower/parse", "minor", { "@numtower/formula": "patch" }],
    ["@numtower/format", "major", {}],
    [CORE, "major", each("major")],
  ])("the umbrella's version and changelog tell of %s's %s", (name, bump, others) => {
    const bumps = releases.version({ [name]: bump });
    expect(bumps).toEqual({ [name]: bump, numtower: bump, ...others });
    expect(understated(root)).toEqual([]);
    const [, latest] = readText(root, "packages/numtower/CHANGELOG.md").split(/^## /m);
    expect(latest).toContain(`A change to ${name}.`);
    expect(releases.publish()).toEqual(Object.keys(bumps).sort());
  });
});

describe("the first release, once later ones exist,", () => {
  function withOneCore(installer, name) {
    expect(releases.versions()[name]).not.toBe(first[name]);
    const project = installed(installer, `${name}@${first[name]}`);
    expect(JSON.parse(runCopyOf("one-core.mjs", project, name))).toEqual({
      version: first[name],
      cores: [first[CORE]],
    });
    return project;
  }

  test.each(names.filter((name) => name !== "numtower"))("of %s brings one core", (name) => {
    withOneCore("npm 12", name);
  });

  test.each(INSTALLERS)("of numtower brings one core, and its calculator, by %s", (installer) => {
    expectCalculator(withOneCore(installer, "numtower").runCommand, first.numtower);
  });
});
