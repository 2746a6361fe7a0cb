import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { apiReport } from "../src/api-report.js";
import { changedWithoutChangeset, understated } from "../src/unreleased.js";
import { packagesOf, ROOT, readText, sourcesOf } from "../src/workspace.js";

const ARROWS = {
  core: [],
  rational: ["core"],
  format: ["core"],
  math: ["core"],
  parse: ["core", "math"],
  primitives: ["core", "math"],
  random: ["core", "math"],
  generic: ["core", "math", "rational", "primitives"],
  formula: ["core", "math", "rational", "primitives", "generic", "parse"],
  numtower: [
    "core",
    "math",
    "rational",
    "format",
    "parse",
    "primitives",
    "random",
    "generic",
    "formula",
  ],
};

describe.each(packagesOf())("$name", (pkg) => {
  const declared = Object.keys(pkg.dependencies ?? {});

  test("depends only along the design's arrows", () => {
    expect(ARROWS[basename(pkg.folder)].map((name) => `@numtower/${name}`)).toEqual(
      expect.arrayContaining(declared),
    );
  });

  test("imports only its own sources and what it declares", () => {
    for (const file of sourcesOf(pkg)) {
      for (const [, specifier] of readText(file).matchAll(/(?:from|import)\s*\(?"([^"]+)"/g)) {
        if (specifier.startsWith("."))
          expect(join(file, "..", specifier)).toContain(join(pkg.folder, "src"));
        else expect(declared).toContain(specifier.split("/").slice(0, 2).join("/"));
      }
    }
  });

  // A range would let a later sibling in, and with it a second core.
  test("depends on one exact version of each sibling", () => {
    expect(Object.values(pkg.dependencies ?? {})).toEqual(declared.map(() => "workspace:*"));
  });

  test("exports what its API report lists", async () => {
    const entries = Object.keys(pkg.exports).filter(
      (subpath) => !["./package.json", "./internal"].includes(subpath),
    );
    const reports = entries.map((subpath) => {
      const report = apiReport(join(pkg.folder, "dist", `${subpath.slice(2) || "index"}.d.ts`));
      return `# ${pkg.name}${subpath.slice(1)}\n\n${report}`;
    });
    await expect(reports.join("\n")).toMatchFileSnapshot(join(pkg.folder, "api.txt"));
  });
});

test("every package that has changed since its release has a changeset", () => {
  expect(changedWithoutChangeset(ROOT)).toEqual([]);
});

test("no version understates a change in what it re-exports, as one from `changeset version` alone can", () => {
  expect(understated(ROOT), "Make versions with `npm run release:version`").toEqual([]);
});
