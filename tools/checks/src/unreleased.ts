// A package that has changed since its release must have a changeset. Otherwise a sibling could be
// released against the published core, which lacks what the workspace's core has gained.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { filesIn, packagesOf, readText } from "./workspace.js";

export function changedWithoutChangeset(root: string): string[] {
  const changesets = filesIn(join(root, ".changeset"), ".md").map((file) => readText(file));
  const hasChanged = (tag: string, folder: string) =>
    // Status 1 means a difference. A version that is not yet released has no tag, and gives 128.
    spawnSync("git", ["diff", "--quiet", `refs/tags/${tag}`, "--", join(folder, "src")], {
      cwd: root,
    }).status === 1;
  return packagesOf(root)
    .filter(({ name, version, folder }) => hasChanged(`${name}@${version}`, folder))
    .map(({ name }) => name)
    .filter(
      (name) => !changesets.some((text) => new RegExp(`^["']?${name}["']?:`, "m").test(text)),
    );
}
