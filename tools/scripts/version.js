// `npm run release:version`: `changeset version`, after each changeset has been given the packages that
// re-export its change. Their versions and their changelogs then tell of it too.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUMPS, follows } from "./bumps.js";
import { installRootTools, root, runTool } from "./workspace.js";

const FRONT_MATTER = /^\s*---\r?\n(.*?)^---/ms;
const RELEASE = /^\s*["']?([^"'\s:]+)["']?\s*:\s*["']?(\w+)/gm;

/**
 * Gives a changeset's bump for each package that it names, as an index into `BUMPS`.
 *
 * @param {string} text
 */
function ranksIn(text) {
  const releases = (FRONT_MATTER.exec(text)?.[1] ?? "").matchAll(RELEASE);
  return new Map(Array.from(releases, ([, name = "", bump = ""]) => [name, BUMPS.indexOf(bump)]));
}

/** @type {string[]} */
const names = readdirSync(join(root, "packages"))
  .map((folder) => join(root, "packages", folder, "package.json"))
  .filter((file) => existsSync(file))
  .map((file) => JSON.parse(readFileSync(file, "utf8")).name);

const changesets = readdirSync(join(root, ".changeset"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => {
    const file = join(root, ".changeset", name);
    const text = readFileSync(file, "utf8");
    return { file, text, ranks: ranksIn(text) };
  });

/**
 * How far a package rises as the changesets stand, if one of its dependencies is released.
 *
 * @param {string} name
 */
function plannedRank(name) {
  return Math.max(BUMPS.indexOf("patch"), ...changesets.map(({ ranks }) => ranks.get(name) ?? 0));
}

for (const { file, text, ranks } of changesets) {
  const raised = names.flatMap((name) => {
    const needed = Math.max(...[...ranks].map(([one, rank]) => (follows(name, one) ? rank : 0)));
    return needed > plannedRank(name) ? [/** @type {const} */ ([name, needed])] : [];
  });
  if (raised.length === 0) continue;
  const lines = [...new Map([...ranks, ...raised])].map(
    ([name, rank]) => `"${name}": ${BUMPS[rank]}\n`,
  );
  writeFileSync(file, text.replace(FRONT_MATTER, `---\n${lines.join("")}---`));
}

installRootTools();
runTool("@changesets/cli", ["version"]);
