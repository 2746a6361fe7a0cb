// `npm start`: sets up the calculator, and runs it in the directory where the command was typed.
import { scriptArguments, setUp } from "./workspace.js";

setUp("numtower");
process.chdir(process.env.INIT_CWD ?? ".");
process.argv.splice(2, Infinity, ...scriptArguments());
await import(new URL("../../packages/numtower/dist/calculator.js", import.meta.url).href);
