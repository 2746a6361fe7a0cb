// The build of every published package. Its entry points are read from the package's exports map.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { defineConfig, type Options } from "tsup";
import { engineOptions } from "./engine-options.js";

type Plugin = NonNullable<Options["esbuildPlugins"]>[number];

const manifest: { exports: Record<string, unknown> } = JSON.parse(
  readFileSync("package.json", "utf8"),
);
const entryNames = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== "./package.json")
  .map((subpath) => (subpath === "." ? "index" : subpath.slice(2)));

/**
 * Leaves an import of another entry point as an import. Shared classes then exist once, and
 * `export * as` stays a real namespace, which bundlers can prune and engines can inline.
 */
const keepEntriesApart = (extension: string): Plugin => ({
  name: "keep-entries-apart",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path, resolveDir, kind }) => {
      const name = entryNames.find((one) => resolve(resolveDir, path) === resolve(`src/${one}.js`));
      return name && kind !== "entry-point"
        ? { path: `./${name}${extension}`, external: true }
        : null;
    });
  },
});

const shared: Options = {
  ...engineOptions,
  entry: entryNames.map((name) => `src/${name}.ts`),
  splitting: false,
};

export default defineConfig([
  { ...shared, format: "esm", esbuildPlugins: [keepEntriesApart(".js")] },
  { ...shared, format: "cjs", esbuildPlugins: [keepEntriesApart(".cjs")] },
  { ...shared, format: ["esm", "cjs"], dts: { only: true } },
]);
