// What the next release would get wrong, judged against the tags of the releases so far.
import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { BUMPS, follows } from "../../scripts/bumps.js";
import { filesIn, type Package, packagesOf, readText } from "./workspace.js";

function git(root: string, ...args: string[]) {
  return spawnSync("git", args, { cwd: root, encoding: "utf8" });
}

/** The umbrella also ships the calculator. */
function shippedFolders({ name, folder }: Package): string[] {
  const calculator = name === "numtower" ? ["tools/calc/src", "tools/evaluator/src"] : [];
  return [join(folder, "src"), ...calculator];
}

/**
 * A package that has changed since its release must have a changeset. Otherwise a sibling could be
 * released against the published core, which lacks what the workspace's core has gained.
 */
export function changedWithoutChangeset(root: string): string[] {
  const changesets = filesIn(join(root, ".changeset"), ".md").map((file) => readText(file));
  const hasChanged = (pkg: Package) => {
    const tag = `refs/tags/${pkg.name}@${pkg.version}`;
    // Status 1 means a difference. A version that is not yet released has no tag, and gives 128.
    return git(root, "diff", "--quiet", tag, "--", ...shippedFolders(pkg)).status === 1;
  };
  return packagesOf(root)
    .filter(hasChanged)
    .map(({ name }) => name)
    .filter(
      (name) => !changesets.some((text) => new RegExp(`^["']?${name}["']?:`, "m").test(text)),
    );
}

/** How far a package's version has risen since `tag`, as an index into `BUMPS`. */
function riseSince(root: string, tag: string, { folder, version }: Package): number {
  const manifest = git(root, "show", `${tag}:packages/${basename(folder)}/package.json`).stdout;
  // A new package has no earlier version to rise from.
  if (!manifest) return 0;
  const before: string[] = JSON.parse(manifest).version.split(".");
  const changed = version.split(".").findIndex((part, index) => part !== before[index]);
  return changed < 0 ? 0 : BUMPS.length - 1 - changed;
}

/** The packages that have risen less since the last release than one that they re-export. */
export function understated(root: string): string[] {
  const tag = git(root, "describe", "--tags", "--abbrev=0", "--match=numtower@*").stdout.trim();
  if (!tag) return [];
  const rises = packagesOf(root).map((pkg) => ({ ...pkg, rise: riseSince(root, tag, pkg) }));
  return rises
    .filter(({ name, rise }) => rises.some((one) => follows(name, one.name) && one.rise > rise))
    .map(({ name }) => name);
}
