// What a user does with an installed package.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { checkingProgram, codeBlocks, withRequire } from "../src/examples.js";
import { BUNDLES, esbuildBundle, gzippedSize, usingUmbrella, viteBundle } from "../src/sizes.js";
import { ROOT, readText } from "../src/workspace.js";
import { run } from "./scratch.js";

/** Writes each example of the README in `readmeFolder` to a file of the project, and gives their names. */
function writeExamples(project, readmeFolder, extension, rewrite = (code) => code) {
  return codeBlocks(readText(readmeFolder, "README.md"), "js").map((example, index) => {
    const name = `example-${index}.${extension}`;
    writeFileSync(join(project, name), rewrite(example));
    return name;
  });
}

/** Runs the examples by `import` and by `require`. Returns how many programs that made. */
export function runExamples(
  project,
  readmeFolder,
  runFile = (file) => run(project, ["node", file]),
) {
  const programs = [
    ...writeExamples(project, readmeFolder, "mjs", checkingProgram),
    ...writeExamples(project, readmeFolder, "cjs", (code) => withRequire(checkingProgram(code))),
  ];
  for (const program of programs) runFile(program);
  return programs.length;
}

/** Compiles the examples as TypeScript, under both kinds of resolution. */
export function compileExamples(project, readmeFolder) {
  const write = (extension) => writeExamples(project, readmeFolder, extension);
  const tsc = [
    "tsc",
    "--noEmit",
    "--strict",
    "--target",
    "es2022",
    "--lib",
    "es2022",
    "--skipDefaultLibCheck",
  ];
  run(project, [...tsc, "--module", "nodenext", ...write("mts"), ...write("cts")]);
  run(project, [...tsc, "--module", "esnext", "--moduleResolution", "bundler", ...write("ts")]);
}

export function useAsDocumented(project, readmeFolder) {
  compileExamples(project, readmeFolder);
  return runExamples(project, readmeFolder);
}

const UMBRELLA = JSON.parse(readText(ROOT, "packages/numtower/package.json"));

/** `runCommand` runs an installed command, as npx does. */
export function expectCalculator(runCommand, version = UMBRELLA.version) {
  expect(runCommand("numtower", "(+ 1/3 1/6)")).toBe("1/2\n");
  expect(runCommand("numtower", "--infix", "--digits", "5", "sqrt(2)")).toBe("≈ 1.4142\n");
  expect(runCommand("numtower", "--version")).toBe(`${version}\n`);
}

export const npxIn =
  (project) =>
  (...words) =>
    run(project, ["npx", ...words]);

export const ENTRIES = Object.keys(UMBRELLA.exports)
  .filter((subpath) => !["./package.json", "./internal"].includes(subpath))
  .map((subpath) => `numtower${subpath.slice(1)}`);

/** Each entry point has what the workspace's own has, by `import` and by `require`. */
export async function expectEveryExport(project, runFile = (file) => run(project, ["node", file])) {
  for (const entry of ENTRIES) {
    const expected = `${Object.keys(await import(entry)).sort()}\n`;
    const loads = {
      "exports.mjs": `import * as all from "${entry}";`,
      "exports.cjs": `const all = require("${entry}");`,
    };
    for (const [file, load] of Object.entries(loads)) {
      writeFileSync(join(project, file), `${load} console.log(Object.keys(all).sort().join());`);
      expect(runFile(file), `${entry} in ${file}`).toBe(expected);
    }
  }
}

/** Holds each use to its budget when it is imported from `numtower`. */
export async function expectSmallBundles(project) {
  for (const bundle of BUNDLES) {
    const source = usingUmbrella(bundle);
    const made = { Vite: await viteBundle(source, project) };
    // esbuild keeps the whole of a namespace that is re-exported.
    if (!bundle.namespace) made.esbuild = esbuildBundle(source, project);
    for (const [bundler, code] of Object.entries(made)) {
      const size = gzippedSize(code);
      expect.soft(size, `${bundle.name}, by ${bundler}`).toBeLessThanOrEqual(bundle.budget);
    }
  }
}
