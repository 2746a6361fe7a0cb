// What a user's bundler makes of the built packages.
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

export interface Bundle {
  readonly name: string;
  readonly source: string;
  /** In bytes, minified and gzipped. */
  readonly budget: number;
}

export const BUNDLES: Bundle[] = [
  {
    name: "`ratio` and the four operations from `@numtower/rational`",
    source: 'export { ratio, add, subtract, multiply, divide } from "@numtower/rational";',
    budget: 4000,
  },
  // The target is 25 kB, which is not met. This only stops the umbrella from growing.
  { name: "all of `numtower`", source: 'export * from "numtower";', budget: 30_000 },
];

export function minified(source: string): string {
  const resolveDir = fileURLToPath(new URL("../../../packages/numtower", import.meta.url));
  const options = { bundle: true, minify: true, format: "esm", write: false } as const;
  return (
    buildSync({ ...options, stdin: { contents: source, resolveDir } }).outputFiles[0]?.text ?? ""
  );
}

export function gzippedSize(source: string): number {
  return gzipSync(minified(source), { level: 9 }).length;
}
