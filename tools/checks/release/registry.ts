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

/** Gives the environment that points npm and pnpm at the registry, and a way to stop it. */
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
  };
  return { url, env, stop: () => server.kill() };
}
