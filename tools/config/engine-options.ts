import type { Options } from "tsup";

/** What every build does to get code that engines run at full speed. */
export const engineOptions: Options = {
  target: "es2022",
  platform: "neutral",
  // Rollup then writes the CommonJS, with plain exports in place of esbuild's slower getters.
  treeshake: true,
  plugins: [
    {
      // esbuild turns each top-level `const` into `var`, which stops engines from folding it. The
      // sources give no top-level `let` an initial value, so none of those is touched.
      name: "restore-constants",
      renderChunk: (code) => ({ code: code.replace(/^var (?=.* = )/gm, "const ") }),
    },
  ],
};
