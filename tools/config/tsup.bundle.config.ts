// The root package's bundle, for installs from git: all packages in one, built from their sources.
import { defineConfig } from "tsup";
import { engineOptions } from "./engine-options.js";

export default defineConfig({
  ...engineOptions,
  entry: ["packages/numtower/src/index.ts", "packages/numtower/src/scheme.ts"],
  tsconfig: "tools/config/tsconfig.sources.json",
  format: ["esm", "cjs"],
  splitting: true,
  dts: true,
});
