import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, sep } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { approximatedIn } from "../src/approximated.js";
import { mathConstantsSource } from "../src/math-constants.js";
import { filesIn, packagesOf, ROOT, readText, sourcesOf } from "../src/workspace.js";

/** Lowest first. The files beside the folders stand above them all. */
const LAYERS = {
  core: ["machine", "integer", "kinds", "errors", "values"],
  math: ["flonum", "wide", "tables", "medium", "narrow", "steps", "functions"],
  // biome-ignore format: one list
  formula: ["errors", "syntax", "budget", "functions", "checks", "numbers", "reals", "machine", "codegen", "advice"],
};

test.each(Object.entries(LAYERS))(
  "the folders of %s import only from the layers below",
  (name, layers) => {
    const source = join(ROOT, "packages", name, "src");
    const layerOf = (file) => {
      const [folder, ...rest] = relative(source, file).split(sep);
      if (rest.length > 0) expect(layers).toContain(folder);
      return rest.length > 0 ? layers.indexOf(folder) : layers.length;
    };
    const upward = filesIn(source, ".ts").flatMap((file) =>
      Array.from(readText(file).matchAll(/from "(\.[^"]+)"/g), ([, path]) => path)
        .filter((path) => layerOf(join(file, "..", path)) > layerOf(file))
        .map((path) => `${relative(source, file)} imports ${path}`),
    );
    expect(upward).toEqual([]);
  },
);

test("no package uses what an engine may approximate", () => {
  expect(approximatedIn(packagesOf().flatMap(sourcesOf))).toEqual([]);
});

test("that check finds each way of using it, and nothing else", () => {
  const refused = [
    "Math.sin(x);",
    "[x].map(Math.exp);",
    "const { log } = Math;",
    'Math["pow"](x, 2);',
    "globalThis.Math.hypot(x);",
    "2 ** x;",
    "x **= 2;",
  ];
  const allowed = ["let x = Math.sqrt(Math.PI);", "2n ** BigInt(x); // Math.sin(x) ** 2"];
  const folder = mkdtempSync(join(tmpdir(), "numtower-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "sample.ts");
  writeFileSync(file, [...allowed, ...refused].join("\n"));
  expect(approximatedIn([file])).toEqual(
    refused.map((_, index) => `${file}:${allowed.length + index + 1}`),
  );
});

test("the constants of math are what its wide step computes", async () => {
  await expect(mathConstantsSource()).toMatchFileSnapshot(
    join(ROOT, "packages/math/src/flonum/constants.ts"),
  );
});
