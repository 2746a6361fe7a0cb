// Runs the packages' tests in Chromium and in Bun.
import { join } from "node:path";
import { root, run, setUp } from "./workspace.js";

setUp();
run("vitest", ["run", "--project=chromium"]);
run(join(root, "tools/checks/node_modules/.bin/bun"), ["test", "--timeout=120000", "./packages"]);
