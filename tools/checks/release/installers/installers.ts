// The installers that users have, and how each runs what it has installed.
import { delimiter, join } from "node:path";
import { ROOT } from "../../src/workspace.js";
import { emptyProject, environment, run } from "../scratch.js";
import { commandsFolder, NPM } from "../toolchains.js";

/**
 * The registry's `packages` for each, and the words before a `script` or an installed `command`. The
 * workspace has its own pnpm and Bun. Yarn 4 keeps no `node_modules`, so only it finds a package.
 */
const TOOLS = {
  "npm 10": { packages: NPM[10] },
  "npm 12": { packages: NPM[12] },
  "pnpm 10": {},
  "pnpm 12": { packages: ["pnpm@12.29.0"] },
  "yarn 1": { packages: ["yarn@1.22.22"] },
  "yarn 4": { packages: ["@yarnpkg/cli-dist@4.18.1"], script: ["yarn", "node"], command: ["yarn"] },
  "bun 1": { script: ["bun"], command: ["bun", "run", "--bun", "--silent"] },
};

export const INSTALLERS = Object.keys(TOOLS);

/** The environment that has `installer` first on its path. */
export function environmentWith(installer) {
  const { packages } = TOOLS[installer];
  const folder = packages ? commandsFolder(packages) : join(ROOT, "tools/checks/node_modules/.bin");
  return { PATH: [folder, environment.PATH].join(delimiter) };
}

/** A new project that uses `installer`. `settings` is added to the environment of all that runs there. */
export function projectWith(installer, name, settings = {}) {
  const folder = emptyProject(`${name} by ${installer}`);
  const env = {
    ...environmentWith(installer),
    // These would take a package of the same name and version from an earlier run.
    YARN_CACHE_FOLDER: `${folder} cache`,
    YARN_GLOBAL_FOLDER: `${folder} cache`,
    ...settings,
  };
  const runHere = (words) => run(folder, words, env);
  const [command, major] = installer.split(" ");
  const version = runHere([command, "--version"]);
  if (!version.startsWith(`${major}.`)) throw new Error(`Expected ${installer}, got ${version}`);
  const { script = ["node"], command: prefix = ["npx"] } = TOOLS[installer];
  return {
    folder,
    command,
    run: runHere,
    runScript: (...words) => runHere([...script, ...words]),
    runCommand: (...words) => runHere([...prefix, ...words]),
  };
}
