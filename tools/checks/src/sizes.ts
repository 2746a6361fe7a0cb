// What a user's bundler makes of the built packages.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { build, type Rollup } from "vite";
import { ROOT } from "./workspace.js";

export interface Bundle {
  readonly name: string;
  /** The package that has these exports by itself. */
  readonly from: string;
  /** All of them, if this is absent. */
  readonly exports?: string[];
  /** The umbrella's namespace for them, if it does not export them flat. */
  readonly namespace?: string;
  readonly budget: number;
}

/** In bytes, minified and gzipped. They guard against accidents, so each is about a tenth above its size. */
const BUDGETS = {
  fractions: 5700,
  exp: 5000,
  sinAndCos: 6000,
  stringToNumber: 9900,
  random: 4500,
  everything: 70_000,
};

export const BUNDLES: Bundle[] = [
  {
    name: "`ratio` and the four operations from `@numtower/rational`",
    from: "@numtower/rational",
    exports: ["ratio", "add", "subtract", "multiply", "divide"],
    namespace: "rational",
    budget: BUDGETS.fractions,
  },
  {
    name: "`exp` from `@numtower/math`",
    from: "@numtower/math",
    exports: ["exp"],
    namespace: "flo",
    budget: BUDGETS.exp,
  },
  {
    name: "`sin` and `cos` from `@numtower/math`",
    from: "@numtower/math",
    exports: ["sin", "cos"],
    namespace: "flo",
    budget: BUDGETS.sinAndCos,
  },
  {
    name: "`stringToNumber`",
    from: "@numtower/parse",
    exports: ["stringToNumber"],
    budget: BUDGETS.stringToNumber,
  },
  { name: "`random`", from: "@numtower/random", exports: ["random"], budget: BUDGETS.random },
  { name: "all of `numtower`", from: "numtower", budget: BUDGETS.everything },
];

/** A module that uses just what the bundle names, from the package that has it. */
export function usingPackage({ from, exports }: Bundle): string {
  return `export ${exports ? `{ ${exports} }` : "*"} from "${from}";`;
}

/** The same through `numtower`, which is all that an install from git has. */
export function usingUmbrella(bundle: Bundle): string {
  const { namespace, exports = [] } = bundle;
  if (!namespace) return usingPackage({ ...bundle, from: "numtower" });
  const members = exports.map((name) => `${namespace}.${name}`);
  return `import { ${namespace} } from "numtower"; export default [${members}];`;
}

/** `project` is a folder from which the imports of `source` resolve. */
export function esbuildBundle(source: string, project = join(ROOT, "packages/numtower")): string {
  const options = { bundle: true, minify: true, format: "esm", write: false } as const;
  const stdin = { contents: source, resolveDir: project };
  return buildSync({ ...options, stdin }).outputFiles[0]?.text ?? "";
}

export async function viteBundle(source: string, project: string): Promise<string> {
  const input = join(project, "bundled.js");
  writeFileSync(input, source);
  const result = await build({
    root: project,
    configFile: false,
    logLevel: "error",
    build: { write: false, rollupOptions: { input, preserveEntrySignatures: "strict" } },
  });
  return (result as Rollup.RollupOutput).output[0].code;
}

export function gzippedSize(code: string): number {
  return gzipSync(code, { level: 9 }).length;
}
