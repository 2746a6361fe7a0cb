import { createInterface } from "node:readline";
import { errorLine, UnfinishedError } from "./errors.js";
import { evaluateAndPrint, SPECIAL_FORMS } from "./evaluate.js";
import { Reader } from "./reader.js";
import type { Scope } from "./scope.js";

export function complete(line: string, scope: Scope): [names: string[], prefix: string] {
  const prefix = line.split(/[\s()']/).at(-1) ?? "";
  const names = [...SPECIAL_FORMS.keys(), ...scope.variables.keys()];
  return [names.filter((name) => name.startsWith(prefix)).sort(), prefix];
}

/** Reads and evaluates lines until the input ends. An error is reported, and the prompt carries on. */
export function runPrompt(scope: Scope): void {
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    historySize: 1000,
    completer: (line: string) => complete(line, scope),
  });
  let unfinished = "";
  const ask = () => {
    terminal.setPrompt(unfinished ? "... " : "> ");
    terminal.prompt();
  };
  terminal.on("line", (line) => {
    const text = unfinished + line;
    unfinished = "";
    try {
      evaluateAndPrint([...new Reader(text)], scope);
    } catch (error) {
      if (error instanceof UnfinishedError) unfinished = `${text}\n`;
      else console.error(`error: ${errorLine(error)}`);
    }
    ask();
  });
  terminal.on("SIGINT", () => {
    if (!unfinished && !terminal.line) console.log("\nCtrl-D leaves.");
    unfinished = "";
    terminal.write(null, { ctrl: true, name: "e" });
    terminal.write(null, { ctrl: true, name: "u" });
    ask();
  });
  terminal.on("close", () => console.log());
  console.log("numtower. Tab completes a name, and Ctrl-D leaves. Try (+ 1/3 (sqrt 1/4)).");
  ask();
}
