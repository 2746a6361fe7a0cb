// The `numtower` command: a small way to try the library, not a Scheme.
import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { errorLine, InputError, Request, type Statement } from "@numtower/evaluator";
import { Calculator } from "./calculator.js";
import { optionsOf, type Source } from "./command-line.js";
import { type Decoded, decode, garbledPartOf, REPLACEMENT } from "./decode.js";
import { HELP } from "./help.js";
import { runPrompt } from "./prompt.js";

/** How many characters a message shows on each side of one that cannot be read. */
const EXCERPT_REACH = 20;

async function readText(path: string): Promise<Decoded> {
  try {
    return decode(await (path === "-" ? buffer(process.stdin) : readFile(path)));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${errorLine(error).replace(/^\w+: |,.*/g, "")}`);
  }
}

/** Old code pages cannot be told apart, so their characters are refused and not guessed. */
function refuseGarbled(statement: Statement): void {
  const part = garbledPartOf(statement);
  if (part === undefined) return;
  const place = part.indexOf(REPLACEMENT);
  const excerpt = part.slice(Math.max(0, place - EXCERPT_REACH), place + EXCERPT_REACH);
  throw new InputError(`cannot read a character of ${JSON.stringify(excerpt)}`);
}

async function runSource(source: Source, calculator: Calculator): Promise<void> {
  if ("text" in source) return calculator.run(calculator.read(source.text));
  const { text, isLossy } = await readText(source.path);
  const statements = calculator.read(text);
  try {
    calculator.run(statements, isLossy ? refuseGarbled : undefined);
  } catch (error) {
    if (error instanceof Request) throw error;
    const file = source.path === "-" ? "line " : `${source.path}:`;
    const reason = errorLine(error);
    const advice = isLossy && reason.includes(REPLACEMENT) ? "; save the file as UTF-8" : "";
    throw new InputError(`${file}${statements.line}: ${reason}${advice}`);
  }
}

/** Every build puts this module one folder below a manifest with the umbrella's version. */
async function version(): Promise<string> {
  return JSON.parse(await readFile(new URL("../package.json", import.meta.url), "utf8")).version;
}

async function main(commandLine: string[]): Promise<void> {
  if (commandLine.includes("--help") || commandLine.includes("-h")) return console.log(HELP);
  if (commandLine.includes("--version")) return console.log(await version());
  const { language, digits, decimalMark, sources } = optionsOf(commandLine);
  const calculator = new Calculator(language, digits, decimalMark);
  if (sources.length === 0)
    return process.stdin.isTTY ? runPrompt(calculator) : runSource({ path: "-" }, calculator);
  for (const source of sources) await runSource(source, calculator);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof Request)) console.error(`error: ${errorLine(error)}`);
  process.exitCode = error instanceof Request ? error.status : 1;
}
