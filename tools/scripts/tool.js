// Sets up, then runs the TypeScript tool that the first argument names, if there is one.
import { run, scriptArguments, setUp } from "./workspace.js";

const [tool, ...rest] = scriptArguments();
setUp();
if (tool) run("tsx", [tool, ...(rest[0] === "--" ? rest.slice(1) : rest)]);
