// Installs and builds the workspace. It is plain JavaScript, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @type {{ name: string, packageManager: string, [field: string]: unknown }} */
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const environment = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
};

/**
 * Runs a program in the root, and exits if it fails. A quiet one shows its output only then, and on
 * standard error.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {{ quiet?: boolean, shell?: boolean }} [options]
 */
export function run(command, args, { quiet = false, shell = false } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: root,
    env: environment,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    encoding: "utf8",
    maxBuffer: Infinity,
    shell,
  });
  if (status === 0) return;
  console.error(
    `${stdout ?? ""}${stderr ?? ""}${error ?? ""}\nFailed: ${command} ${args.join(" ")}`,
  );
  process.exit(status ?? 1);
}

/**
 * Runs the command of one of the root's development dependencies. Node runs its script directly: on
 * Windows the shim in `.bin` needs a shell, which would split and expand the arguments.
 *
 * @param {string} packageName
 * @param {string[]} args
 * @param {{ quiet?: boolean }} [options]
 */
export function runTool(packageName, args, options) {
  const folder = join(root, "node_modules", packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const script =
    typeof bin === "string" ? bin : (bin[basename(packageName)] ?? Object.values(bin)[0]);
  run(process.execPath, [join(folder, script), ...args], options);
}

/**
 * Installs what one workspace package needs, or everything, unless that has been done.
 *
 * @param {string} [only]
 */
function install(only) {
  const lockHash = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  const stamp = join(root, "node_modules", ".installed");
  const installed = existsSync(stamp) ? readFileSync(stamp, "utf8") : "";
  const wanted = `${lockHash} ${only ?? ""}`;
  if (installed !== wanted && installed !== `${lockHash} `) {
    console.error("Installing and building. This takes a minute the first time.");
    const filters = only ? [`--filter=${manifest.name}`, `--filter=${only}...`] : [];
    const words = [
      "install",
      "--frozen-lockfile",
      "--config.confirmModulesPurge=false",
      ...filters,
    ];
    // On Windows npx is a batch file, so it needs a shell. None of these words needs quoting.
    const npx = ["npx", "--yes", manifest.packageManager, ...words].join(" ");
    run(npx, [], { quiet: true, shell: true });
    writeFileSync(stamp, wanted);
  }
}

/**
 * Installs and builds one workspace package, or everything. Either step is skipped when nothing has
 * changed.
 *
 * @param {string} [only]
 */
export function setUp(only) {
  install(only);
  runTool(
    "turbo",
    ["run", "build", "--output-logs=errors-only", ...(only ? [`--filter=${only}...`] : [])],
    { quiet: true },
  );
}

export function installRootTools() {
  // An installer that fetches from git has put them there already.
  if (!existsSync(join(root, "node_modules", "rollup"))) install(manifest.name);
}

/**
 * Builds every package into the `dist` of `folder`, as one package that stands in for `numtower`.
 *
 * @param {string} folder
 */
export function buildAllInOne(folder) {
  installRootTools();
  runTool("tsx", ["tools/config/build-all-in-one.ts", join(folder, "dist")], { quiet: true });
}

/** The script's own arguments. pnpm passes on the `--` that npm takes away. */
export function scriptArguments() {
  const given = process.argv.slice(2);
  return given[0] === "--" ? given.slice(1) : given;
}
