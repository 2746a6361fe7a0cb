// `npm run tarball`: packs `numtower.tgz`. It has no dependency and no script, so any installer takes it.
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildAllInOne, manifest, root, runTool } from "./workspace.js";

const umbrella = join(root, "packages", "numtower");
const own = JSON.parse(readFileSync(join(umbrella, "package.json"), "utf8"));
const { bin, main, types, exports, typesVersions } = manifest;
const paths = { bin, main, types, exports, typesVersions };
const packed = { ...own, ...paths, scripts: undefined, dependencies: undefined };

const folder = mkdtempSync(join(tmpdir(), "numtower-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
buildAllInOne(folder);
writeFileSync(join(folder, "package.json"), JSON.stringify(packed, null, 2));
copyFileSync(join(umbrella, "README.md"), join(folder, "README.md"));
copyFileSync(join(root, "LICENSE"), join(folder, "LICENSE"));

const tarball = join(root, "numtower.tgz");
runTool("pnpm", ["--dir", folder, "pack", "--out", tarball], { quiet: true });
console.log(tarball);
