// The build must keep the meaning of any valid source, or refuse it.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { buildCode } from "../../config/build.js";
import { entriesOf } from "../../config/entries.js";

const scratch = mkdtempSync(join(tmpdir(), "numtower build-"));
afterAll(() => rmSync(scratch, { recursive: true }));

/** Builds a package of these modules, and gives its `dist`. `index` and `other` are entry points. */
async function built(modules) {
  const folder = mkdtempSync(join(scratch, "package-"));
  const exports = { ".": {}, ...(modules.other && { "./other": {} }) };
  const manifest = { name: "@numtower/sample", type: "module", exports };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  mkdirSync(join(folder, "src"));
  for (const [name, code] of Object.entries(modules))
    writeFileSync(join(folder, "src", `${name}.ts`), code);
  await buildCode(entriesOf(folder), join(folder, "dist"));
  return join(folder, "dist");
}

const UNIT = `let unit: string = "EUR";
export function setUnit(to: string) { unit = to; }
export const getUnit = () => unit;`;

describe.each([
  ["import", (dist, name) => import(pathToFileURL(join(dist, `${name}.js`)).href)],
  ["require", (dist, name) => createRequire(import.meta.url)(join(dist, `${name}.cjs`))],
])("by %s", (_, load) => {
  test("a top-level variable with an initial value can be set", async () => {
    const { getUnit, setUnit } = await load(await built({ index: UNIT }), "index");
    expect(getUnit()).toBe("EUR");
    setUnit("USD");
    expect(getUnit()).toBe("USD");
  });

  test("code in a template literal stays as it was written", async () => {
    const text = "\n  const a = 1;\nvar b = 2;\nimport { c } from './c.js';\nexport { b };\n";
    const dist = await built({ index: `export const text = \`${text}\`;` });
    expect((await load(dist, "index")).text).toBe(text);
  });

  test("a module that two entry points import exists once", async () => {
    const dist = await built({
      unit: UNIT,
      index: 'export { setUnit } from "./unit.js";',
      other: 'export { getUnit } from "./unit.js";',
    });
    (await load(dist, "index")).setUnit("USD");
    expect((await load(dist, "other")).getUnit()).toBe("USD");
  });

  test("a variable is live between the modules of one entry point", async () => {
    const dist = await built({
      counter: "export let count = 0; export function step() { count++; }",
      index: `import { count, step } from "./counter.js";
        export function next() { step(); return count; }`,
    });
    const { next } = await load(dist, "index");
    expect([next(), next()]).toEqual([1, 2]);
  });

  test("own exports hide a star's, and a namespace has just its module's exports", async () => {
    const dist = await built({
      other: "export const a = 1, b = 2;",
      index: `export * from "./other.js"; export * as all from "./other.js"; export const b = 3;`,
    });
    const { a, b, all } = await load(dist, "index");
    expect([a, b, { ...all }]).toEqual([1, 3, { a: 1, b: 2 }]);
  });

  test("two classes of one name both keep it", async () => {
    const dist = await built({
      first: "export class Unit {}",
      index: 'export { Unit as First } from "./first.js"; export class Unit {}',
    });
    const { First, Unit } = await load(dist, "index");
    expect([First.name, Unit.name, First === Unit]).toEqual(["Unit", "Unit", false]);
  });
});

test("a constant stays one, so that engines fold it", async () => {
  const dist = await built({ index: "const STEP = 0.25; export const f = (x) => x * STEP;" });
  for (const file of ["index.js", "index.cjs"])
    expect(readFileSync(join(dist, file), "utf8")).toContain("const STEP = 0.25;");
});

test.each([
  "export let unit = 1; export const set = (to) => { unit = to; };",
  "export let { unit } = globalThis; export const set = (to) => { unit = to; };",
  "export let unit = class Unit {}; export const set = (to) => { unit = to; };",
])("a variable that CommonJS would copy is refused: %s", async (code) => {
  await expect(built({ index: code })).rejects.toThrow("index.js would export the variable unit");
  const both = 'export * from "./unit.js";';
  await expect(built({ unit: code, index: both, other: both })).rejects.toThrow(
    "would export the variable unit",
  );
});

test("entry points that import each other are refused", async () => {
  const modules = {
    index: 'import { b } from "./other.js"; export const a = () => b;',
    other: 'import { a } from "./index.js"; export const b = () => a;',
  };
  await expect(built(modules)).rejects.toThrow("the cycle index.js -> other.js -> index.js");
});
