// A small way to try the library, not a Scheme.
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { HELP, type Source, sourcesOf } from "./command-line.js";
import { decode } from "./decode.js";
import { CalcError, errorLine } from "./errors.js";
import { evaluateAndPrint } from "./evaluate.js";
import { runPrompt } from "./prompt.js";
import { Reader } from "./reader.js";
import { globalScope, type Scope } from "./scope.js";

async function readText(path: string): Promise<string> {
  try {
    return decode(await (path === "-" ? buffer(process.stdin) : readFile(path)));
  } catch (error) {
    throw new CalcError(`cannot read ${path}: ${errorLine(error).replace(/^\w+: |,.*/g, "")}`);
  }
}

async function runSource(source: Source, scope: Scope): Promise<void> {
  if ("text" in source) return evaluateAndPrint(new Reader(source.text), scope);
  const reader = new Reader(await readText(source.path));
  try {
    evaluateAndPrint(reader, scope);
  } catch (error) {
    throw new CalcError(
      `${source.path === "-" ? "line " : `${source.path}:`}${reader.line}: ${errorLine(error)}`,
    );
  }
}

async function main(commandLine: string[]): Promise<void> {
  if (commandLine.includes("--help") || commandLine.includes("-h")) return console.log(HELP);
  const scope = globalScope();
  if (commandLine.length === 0)
    return process.stdin.isTTY ? runPrompt(scope) : runSource({ path: "-" }, scope);
  for (const source of sourcesOf(commandLine)) await runSource(source, scope);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  console.error(`error: ${errorLine(error)}`);
  process.exitCode = 1;
}
