// `npm test`: sets up, then lints, type-checks and tests. Arguments go to vitest.
import { run, scriptArguments, setUp } from "./workspace.js";

setUp();
run("biome", ["ci", "--error-on-warnings"]);
run("turbo", ["run", "typecheck", "--output-logs=errors-only"]);
run("vitest", ["run", "--project=node", ...scriptArguments()]);
