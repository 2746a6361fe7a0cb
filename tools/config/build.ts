// What the build of each package and the all-in-one build have in common. Rollup joins the modules, since
// it leaves their code as it is. esbuild only strips the types: as a bundler it would turn each top-level
// `const` into a `var`, which engines do not fold, and `exp` would take a fifth longer in Node.
import { chmodSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { transform } from "esbuild";
import {
  type InputOption,
  type OutputOptions,
  type Plugin,
  type RollupBuild,
  rollup,
} from "rollup";
import { build as tsup } from "tsup";
import { COMMONJS, sameInCommonJs } from "./commonjs.js";
import { type Entry, sourcesByOutput } from "./entries.js";

/** An import by a package's name. It stays an import, unless it names one of the entries. */
const PACKAGE = /^(@numtower\/|numtower$|numtower\/|node:)/;

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const tsconfigRaw = readFileSync(fromHere("../../tsconfig.base.json"), "utf8");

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

/** The evaluator is not published, so the calculator carries it. */
const includeEvaluator: Plugin = {
  name: "include-evaluator",
  resolveId: (path) =>
    path === "@numtower/evaluator" ? fromHere("../evaluator/src/index.ts") : null,
};

function link(input: InputOption, resolvers: Plugin[]): Promise<RollupBuild> {
  return rollup({
    input,
    plugins: [...resolvers, stripTypes],
    makeAbsoluteExternalsRelative: false,
    treeshake: { moduleSideEffects: "no-external" },
  });
}

/** One ES module and one CommonJS module for each entry. `prefix` leads from them to `dir`. */
export async function buildCode(entries: Entry[], dir: string, prefix = "./"): Promise<void> {
  const bundle = await link(sourcesByOutput(entries), [resolveImports(entries, prefix)]);
  const options: OutputOptions = {
    dir,
    generatedCode: { preset: "es2015", symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  };
  await bundle.write({ ...options, format: "es", plugins: [sameInCommonJs] });
  await bundle.write({ ...options, ...COMMONJS });
}

/** The `numtower` command, as `file`. `prefix` leads from there to the modules of the entries. */
export async function buildCalculator(
  entries: Entry[],
  file: string,
  prefix = "./",
): Promise<void> {
  const input = fromHere("../calc/src/main.ts");
  const bundle = await link(input, [includeEvaluator, resolveImports(entries, prefix)]);
  await bundle.write({ file, format: "es", banner: "#!/usr/bin/env node" });
  chmodSync(file, 0o755);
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
