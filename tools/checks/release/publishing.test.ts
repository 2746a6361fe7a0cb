import { appendFileSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { changedWithoutChangeset } from "../src/unreleased.js";
import { filesIn, packagesOf, readText } from "../src/workspace.js";
import { startRegistry } from "./registry.js";
import {
  commitAll,
  copyOfWorkspace,
  emptyProject,
  makeReleasable,
  run,
  useAsDocumented,
} from "./scratch.js";

const copy = copyOfWorkspace();
const registry = await startRegistry();
afterAll(registry.stop);

const names = packagesOf().map(({ name }) => name);
const changeset = join(copy, ".changeset", "scratch.md");

function versionsAfter(packageName, bump) {
  writeFileSync(changeset, `---\n"${packageName}": ${bump}\n---\n\nScratch.\n`);
  const before = packagesOf(copy);
  run(copy, ["changeset", "version"]);
  return packagesOf(copy).filter(({ version }, index) => version !== before[index].version);
}

function publish() {
  commitAll(copy);
  for (const client of ["npm", "pnpm"])
    expect(run(copy, [client, "config", "get", "registry"], registry.env).trim()).toBe(
      registry.url,
    );
  return Array.from(
    run(copy, ["changeset", "publish"], registry.env).matchAll(/New tag: +(\S+)@/g),
    ([, name]) => name,
  ).sort();
}

function published(name) {
  return JSON.parse(run(copy, ["npm", "view", "--json", "--prefer-online", name], registry.env));
}

beforeAll(() => {
  makeReleasable(copy);
  versionsAfter("numtower", "patch");
  expect(publish()).toEqual(names.toSorted());
});

test.each(names)("%s works installed alone, by import and require, with types", (name) => {
  const project = emptyProject(name);
  run(project, ["npm", "install", name], registry.env);
  expect(useAsDocumented(project, join(project, "node_modules", name))).toBeGreaterThan(0);
  expect(readText(project, "node_modules", name, "LICENSE")).toContain("MIT License");
});

test("values, the cutoff and the random state work across two loaded copies", () => {
  const project = emptyProject("copies");
  run(project, ["npm", "install", "numtower"], registry.env);
  cpSync(new URL("two-copies.mjs", import.meta.url), join(project, "main.mjs"));
  expect(run(project, ["node", "main.mjs"])).toBe("the copies agree\n");
});

test("the tarballs install with no registry", () => {
  run(copy, ["npm", "run", "tarballs"]);
  const project = emptyProject("tarballs");
  const cache = { npm_config_cache: join(project, "empty-cache") };
  run(project, ["npm", "install", "--offline", ...filesIn(join(copy, "tarballs"), ".tgz")], cache);
  expect(useAsDocumented(project, join(project, "node_modules", "numtower"))).toBeGreaterThan(0);
});

test("a changeset for format releases format, and at most the umbrella", () => {
  for (const bump of ["patch", "major"]) {
    versionsAfter("@numtower/format", bump);
    expect(publish().filter((name) => name !== "numtower")).toEqual(["@numtower/format"]);
  }
});

test("core cannot change unnoticed, and any release of it takes its dependents along", () => {
  appendFileSync(join(copy, "packages/core/src/internal.ts"), "export const added = 1;\n");
  expect(changedWithoutChangeset(copy)).toEqual(["@numtower/core"]);
  for (const bump of ["major", "patch"]) {
    const core = versionsAfter("@numtower/core", bump).find(
      ({ name }) => name === "@numtower/core",
    );
    expect(publish()).toEqual(names.toSorted());
    for (const name of names.filter((one) => one !== core.name))
      expect(published(name).dependencies[core.name]).toBe(core.version);
  }
  expect(changedWithoutChangeset(copy)).toEqual([]);
});
