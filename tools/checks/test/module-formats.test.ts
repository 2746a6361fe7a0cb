import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { packagesOf } from "../src/workspace.js";

const require = createRequire(import.meta.url);

const entries = packagesOf().flatMap(({ name, folder, exports }) =>
  Object.entries(exports)
    .filter(([subpath]) => subpath !== "./package.json")
    .map(([subpath, targets]) => ({ name: name + subpath.slice(1), folder, targets })),
);

test.each(entries)("$name exports the same in CommonJS, with no getter", async (entry) => {
  const imported = await import(
    pathToFileURL(join(entry.folder, entry.targets.import.default)).href
  );
  const required = require(join(entry.folder, entry.targets.require.default));
  const kinds = (module, read) =>
    Object.fromEntries(Object.keys(module).map((key) => [key, typeof read(key)]));
  expect(kinds(required, (key) => Object.getOwnPropertyDescriptor(required, key).value)).toEqual(
    kinds(imported, (key) => imported[key]),
  );
});
