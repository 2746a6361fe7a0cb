// Verdaccio on loopback, with no uplink. It is the only registry that these checks publish to.
import { fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { ROOT } from "../src/workspace.js";
import { scratch } from "./scratch.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Gives the environment that points every installer at the registry, and ways to ask it and stop it. */
export async function startRegistry() {
  const address = `127.0.0.1:${await freePort()}`;
  const config = join(scratch, "verdaccio.yaml");
  const settings = {
    storage: join(scratch, "storage"),
    uplinks: {},
    packages: { "**": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "error" },
  };
  writeFileSync(config, JSON.stringify(settings));
  const program = join(ROOT, "tools/checks/node_modules/verdaccio/bin/verdaccio");
  const server = fork(program, ["--config", config, "--listen", address], {
    execArgv: [],
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const failure = once(server, "exit").then(() =>
    Promise.reject(new Error("Verdaccio did not start")),
  );
  await Promise.race([once(server, "message"), failure]);

  const url = `http://${address}/`;
  const userConfig = join(scratch, "npmrc");
  writeFileSync(
    userConfig,
    `registry=${url}\n@numtower:registry=${url}\n//${address}/:_authToken=local\naudit=false\n`,
  );
  const env = {
    npm_config_registry: url,
    npm_config_userconfig: userConfig,
    npm_config_cache: join(scratch, "cache"),
    pnpm_config_registry: url,
    BUN_CONFIG_REGISTRY: url,
    BUN_INSTALL_CACHE_DIR: join(scratch, "cache of bun"),
    YARN_NPM_REGISTRY_SERVER: url,
    YARN_UNSAFE_HTTP_WHITELIST: "127.0.0.1",
    // Some installers hold back a version that is only minutes old.
    pnpm_config_minimum_release_age: "0",
    YARN_NPM_MINIMAL_AGE_GATE: "0",
  };
  // The checks block for so long that a kept connection would have been dropped unnoticed.
  const headers = { connection: "close" };
  const latest = async (name) => (await fetch(`${url}${name}/latest`, { headers })).json();
  return { url, env, latest, stop: () => server.kill() };
}
