// Installs and builds the workspace. It is plain JavaScript, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @type {{ name: string, packageManager: string }} */
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const environment = {
  ...process.env,
  PATH: join(root, "node_modules", ".bin") + delimiter + process.env.PATH,
  TURBO_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
};

/**
 * Runs a command in the root, and exits if it fails. A quiet one shows its output only then, and on
 * standard error.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {{ quiet?: boolean }} [options]
 */
export function run(command, args, { quiet = false } = {}) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: root,
    env: environment,
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    encoding: "utf8",
    maxBuffer: Infinity,
    shell: process.platform === "win32",
  });
  if (status === 0) return;
  console.error(
    `${stdout ?? ""}${stderr ?? ""}${error ?? ""}\nFailed: ${command} ${args.join(" ")}`,
  );
  process.exit(status ?? 1);
}

/**
 * Installs what one workspace package needs, or everything, and builds it. Either step is skipped
 * when nothing has changed.
 *
 * @param {string} [only]
 */
export function setUp(only) {
  const lockHash = createHash("sha256")
    .update(readFileSync(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  const stamp = join(root, "node_modules", ".installed");
  const installed = existsSync(stamp) ? readFileSync(stamp, "utf8") : "";
  const wanted = `${lockHash} ${only ?? ""}`;
  if (installed !== wanted && installed !== `${lockHash} `) {
    console.error("Installing and building. This takes a minute the first time.");
    const filters = only ? [`--filter=${manifest.name}`, `--filter=${only}...`] : [];
    const install = [
      "install",
      "--frozen-lockfile",
      "--config.confirmModulesPurge=false",
      ...filters,
    ];
    run("npx", ["--yes", manifest.packageManager, ...install], { quiet: true });
    writeFileSync(stamp, wanted);
  }
  run(
    "turbo",
    ["run", "build", "--output-logs=errors-only", ...(only ? [`--filter=${only}...`] : [])],
    { quiet: true },
  );
}

/** The script's own arguments. pnpm passes on the `--` that npm takes away. */
export function scriptArguments() {
  const given = process.argv.slice(2);
  return given[0] === "--" ? given.slice(1) : given;
}
