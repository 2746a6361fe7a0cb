// Installers from the registry. Each is fetched once, and kept for every check and every later run.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../src/workspace.js";
import { environment, run, scratch } from "./scratch.js";

const CACHE = join(ROOT, "node_modules/.cache/toolchains");

/** The registry has Node's binaries, as one package for each platform. */
const NODE = `node-${process.platform === "darwin" && process.arch === "arm64" ? "bin-" : ""}${process.platform}-${process.arch}`;

/** Each major version of npm that is checked, with a Node that it runs on. */
export const NPM = { 10: ["npm@10.9.11"], 12: ["npm@12.2.3", `${NODE}@24.24.0`] };

/** The folder that has the commands of `packages`, and no others, since installers share names. */
export function commandsFolder(packages) {
  const folder = join(CACHE, packages.join().replace(/[^\w.]/g, "-"));
  if (!existsSync(folder)) {
    mkdirSync(CACHE, { recursive: true });
    // Checks run side by side, so the folder appears only once it is complete.
    const draft = mkdtempSync(`${folder}-draft-`);
    writeFileSync(join(draft, "package.json"), '{ "private": true }');
    run(draft, ["npm", "install", "--prefer-offline", ...packages]);
    if (existsSync(folder)) rmSync(draft, { recursive: true });
    else renameSync(draft, folder);
  }
  return join(folder, "node_modules/.bin");
}

/** Puts the npm that vitest's project names first on the path of every later `run`. */
export function chooseNpm() {
  const major = process.env.RELEASE_NPM;
  environment.PATH = commandsFolder(NPM[major]) + delimiter + environment.PATH;
  expect(run(scratch, ["npm", "--version"]).split(".")[0]).toBe(major);
}
