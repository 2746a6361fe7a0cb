// The stages that a formula passes through before it runs: `syntax` makes a tree of its text, `checks` looks
// the tree over, and `codegen` writes a program for the `machine`. Whatever they refuse goes to `advice`.
// The first two stages are one call, `parseAndCheck`, since advice repeats them to try its suggestions.
import { reportError, reportFinding } from "./advice/report.js";
import type { Context } from "./advice/suggestion.js";
import { parseAndCheck } from "./checks/check.js";
import { generate } from "./codegen/generator.js";
import type { Program } from "./machine/machine.js";
import type { Arithmetic } from "./numbers/arithmetic.js";
import { Refusal } from "./syntax/findings.js";
import type { Tree } from "./syntax/tree.js";

export interface Setting extends Context {
  readonly arithmetic: Arithmetic;
}

export interface Prepared {
  readonly tree: Tree;
  readonly program: Program;
  /** The names that each run looks up, in order of appearance and without the constants. */
  readonly variables: readonly string[];
}

export function prepare(setting: Setting): Prepared {
  try {
    const checked = parseAndCheck(setting.source, setting.vocabulary);
    const [program, variables] = generate(checked, setting, (error, place) =>
      reportError(setting, error, place),
    );
    return { tree: checked.tree, program, variables };
  } catch (error) {
    throw error instanceof Refusal ? reportFinding(setting, error.finding) : error;
  }
}
