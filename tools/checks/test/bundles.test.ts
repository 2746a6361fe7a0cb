import { join } from "node:path";
import { expect, test } from "vitest";
import { markdownTable, withSection } from "../src/markdown.js";
import { BUNDLES, esbuildBundle, gzippedSize, usingPackage } from "../src/sizes.js";
import { ROOT, readText } from "../src/workspace.js";
import { runNode } from "./run-node.js";

const sizeOf = (bundle) => gzippedSize(esbuildBundle(usingPackage(bundle)));

test.each(BUNDLES)("$name keeps to its budget", (bundle) => {
  expect(sizeOf(bundle)).toBeLessThanOrEqual(bundle.budget);
});

test("the docs give the present sizes", async () => {
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
  const rows = BUNDLES.map((bundle) => [
    bundle.name,
    kilobytes(sizeOf(bundle)),
    kilobytes(bundle.budget),
  ]);
  const page = join(ROOT, "docs/performance.md");
  await expect(
    withSection(page, "size", markdownTable(["bundle", "size", "limit"], rows)),
  ).toMatchFileSnapshot(page);
  expect(readText(ROOT, "README.md").match(/[\d.]+ kB/g)).toEqual([rows.at(-1)[1], rows[0][1]]);
});

test("flo.add alone brings nothing else", () => {
  const bundle = esbuildBundle(
    'import * as flo from "@numtower/primitives/flo"; export const f = (x) => flo.add(x, 1);',
  );
  expect(bundle.length).toBeLessThan(100);
});

test("a program that does not import compilePrecise does not bundle it", () => {
  const marks = ["needs an exact number", "a number on the way", "a plain decimal"];
  const found = (names) => {
    const bundle = esbuildBundle(`export { ${names} } from "numtower/formula";`);
    return marks.filter((mark) => bundle.includes(mark));
  };
  expect(found("compile, evaluate, formula")).toEqual([]);
  expect(found("compilePrecise")).toEqual(marks);
});

test("no entry point of the umbrella loads the calculator", () => {
  const entries = ["numtower", "numtower/formula", "numtower/math", "numtower/scheme"];
  const library = esbuildBundle(entries.map((entry) => `export * from "${entry}";`).join(""));
  const calculator = readText(ROOT, "packages/numtower/dist/calculator.js");
  for (const mark of ["Usage: numtower", "unbound variable", "node:readline"]) {
    expect(calculator).toContain(mark);
    expect(library).not.toContain(mark);
  }
});

test("importing the umbrella builds no table, draws no seed and sets no global", () => {
  const { stdout } = runNode(`
    const before = Reflect.ownKeys(globalThis).length;
    let calls = 0;
    for (const [owner, name] of [[crypto, "getRandomValues"], [globalThis, "BigInt"], [Array, "from"], [Intl, "NumberFormat"]]) {
      owner[name] = new Proxy(owner[name], { apply: (...call) => (calls++, Reflect.apply(...call)) });
    }
    await import("numtower");
    console.log(Reflect.ownKeys(globalThis).length - before, calls);
  `);
  // The one call converts the width of `fix`.
  expect(stdout).toBe("0 1\n");
});
