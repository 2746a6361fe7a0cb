// The build for installs from git and from one tarball. Each package gets a folder of `dist`, with the
// same modules as its own build has, so bundlers drop from them what they would drop from the packages.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildCalculator, buildCode, buildTypes } from "./build.js";
import { entriesOf } from "./entries.js";

const [outDir = "dist"] = process.argv.slice(2);

const entries = readdirSync("packages")
  .filter((name) => existsSync(`packages/${name}/package.json`))
  .flatMap((name) =>
    entriesOf(`packages/${name}`).map((entry) => ({ ...entry, output: `${name}/${entry.output}` })),
  );

/** Makes a declaration file's imports of packages lead to their folders. */
function linkDeclarations(file: string): void {
  const prefix = /[\\/]/.test(file) ? "../" : "./";
  const extension = file.endsWith(".cts") ? "cjs" : "js";
  let text = readFileSync(join(outDir, file), "utf8");
  for (const { specifier, output } of entries.filter((one) => one.specifier.startsWith("@"))) {
    const quoted = new RegExp(`(?<=(?:from |import[ (])['"])${specifier}(?=['"])`, "g");
    text = text.replace(quoted, `${prefix}${output}.${extension}`);
  }
  writeFileSync(join(outDir, file), text);
}

await Promise.all([
  buildCode(entries, outDir, "../"),
  buildTypes(entries, outDir, "tools/config/tsconfig.sources.json"),
  buildCalculator(entries, join(outDir, "numtower/calculator.js"), "../"),
]);
for (const file of readdirSync(outDir, { recursive: true, encoding: "utf8" }))
  if (/\.d\.c?ts$/.test(file)) linkDeclarations(file);

// The calculator reads its version from the folder above it. Node and bundlers read the rest here too.
const { version, type, sideEffects } = JSON.parse(
  readFileSync("packages/numtower/package.json", "utf8"),
);
writeFileSync(join(outDir, "package.json"), JSON.stringify({ version, type, sideEffects }));
