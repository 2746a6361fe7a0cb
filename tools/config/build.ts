// What the build of each package and the all-in-one build have in common. Rollup joins the modules, since
// it leaves their code as it is. esbuild only strips the types: as a bundler it would turn each top-level
// `const` into a `var`, which engines do not fold, and `exp` would take a fifth longer in Node.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { transform } from "esbuild";
import { type OutputOptions, type Plugin, rollup } from "rollup";
import { build as tsup } from "tsup";
import { COMMONJS, sameInCommonJs } from "./commonjs.js";
import { type Entry, sourcesByOutput } from "./entries.js";

/** An import by a package's name. It stays an import, unless it names one of the entries. */
const PACKAGE = /^(@numtower\/|numtower$|numtower\/|node:)/;

const tsconfigRaw = readFileSync(new URL("../../tsconfig.base.json", import.meta.url), "utf8");

const stripTypes: Plugin = {
  name: "strip-types",
  transform: async (code, sourcefile) =>
    (await transform(code, { loader: "ts", target: "es2022", sourcefile, tsconfigRaw })).code,
};

/**
 * Leaves an import of another entry point as an import, from `prefix` on. Each entry point then stays
 * whole, and `export * as` stays a real namespace, which bundlers can prune and engines can inline.
 */
function resolveImports(entries: Entry[], prefix: string): Plugin {
  return {
    name: "resolve-imports",
    resolveId(path, importer) {
      if (!importer) return null;
      const file = resolve(dirname(importer), path.replace(/\.js$/, ".ts"));
      const entry = entries.find((one) => one.specifier === path || resolve(one.source) === file);
      if (entry) return { id: `${prefix}${entry.output}.js`, external: true };
      return PACKAGE.test(path) ? { id: path, external: true } : file;
    },
  };
}

/** One ES module and one CommonJS module for each entry. `prefix` leads from them to `dir`. */
export async function buildCode(entries: Entry[], dir: string, prefix = "./"): Promise<void> {
  const bundle = await rollup({
    input: sourcesByOutput(entries),
    plugins: [resolveImports(entries, prefix), stripTypes],
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: "no-external" },
  });
  const options: OutputOptions = {
    dir,
    generatedCode: { preset: "es2015", symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  };
  await bundle.write({ ...options, format: "es", plugins: [sameInCommonJs] });
  await bundle.write({ ...options, ...COMMONJS });
}

/** The declarations of each entry, for both kinds of module. */
export function buildTypes(entries: Entry[], outDir: string, tsconfig: string): Promise<void> {
  return tsup({
    entry: sourcesByOutput(entries),
    format: ["esm", "cjs"],
    dts: { only: true },
    external: [PACKAGE],
    config: false,
    outDir,
    tsconfig,
  });
}
