import { type SchemeNumber, wrongType } from "@numtower/core/internal";
import { NO_BUDGET } from "./budget/meter.js";
import { NO_NAMES } from "./checks/scope.js";
import { Vocabulary } from "./checks/vocabulary.js";
import { Machine } from "./machine/machine.js";
import { TOWER } from "./numbers/tower.js";
import { prepare } from "./stages.js";
import { sourceOf } from "./syntax/source.js";

interface CallSite {
  readonly strings: TemplateStringsArray;
  readonly machine: Machine;
}

const callSites = /* @__PURE__ */ new WeakMap<TemplateStringsArray, CallSite>();
/** Spares a loop the look-up, which costs as much as an operation on fractions. */
let latest: CallSite | undefined;

function callSiteOf(strings: TemplateStringsArray): CallSite {
  if (!Array.isArray(strings) || !Array.isArray(strings.raw))
    throw wrongType(
      "formula",
      1,
      strings,
      "a template, as in formula`1/3` (for text, use evaluate)",
    );
  // A part with a bad escape has no cooked form, and its backslash is then reported.
  const parts = strings.raw.map((raw, index) => strings[index] ?? raw);
  const { program } = prepare({
    source: sourceOf("formula", parts),
    vocabulary: new Vocabulary("formula", NO_NAMES, new Set()),
    arithmetic: TOWER,
    isScopeLater: true,
    hasRows: false,
  });
  const site = { strings, machine: new Machine(program, NO_BUDGET) };
  callSites.set(strings, site);
  return site;
}

/**
 * A template tag for arithmetic in your own code. Every literal is exact. A hole is a number or a
 * boolean, and is never read as text. Each call site is parsed once.
 *
 * @throws `formula-syntax` for malformed text or an unknown name.
 * @throws `wrong-type-argument` unless every hole is a number; and whatever the arithmetic throws.
 * @throws `implementation-restriction` past 100,000 characters, 100 levels or 1,000 arguments.
 * @example
 * const [a, b, c] = [2n, -3n, 1n];
 * formula`(-${b} - sqrt(${b}^2 - 4 * ${a} * ${c})) / (2 * ${a})`; // => 1/2
 * formula`(1 + 2i) * ${ratio(1, 2)}`; // => 1/2+i
 */
export function formula(
  strings: TemplateStringsArray,
  ...values: (SchemeNumber | boolean)[]
): SchemeNumber {
  if (latest === undefined || latest.strings !== strings)
    latest = callSites.get(strings) ?? callSiteOf(strings);
  return latest.machine.available().run(values) as SchemeNumber;
}
