import { existsSync } from "node:fs";
import { stringToNumber } from "numtower";
import { procedures } from "numtower/scheme";
import { CalcError } from "./errors.js";

export const HELP = `Usage: npm start -- [EXPRESSION | FILE | --file FILE | -]...

Evaluates Scheme expressions over numtower, in order, and prints each value.
With no arguments it reads standard input, or gives a prompt on a terminal.

  -f, --file FILE   read expressions from FILE (UTF-8 or UTF-16)
  -                 read expressions from standard input
  -h, --help        show this text

It knows numbers, strings, booleans, quote, define, let, set! and fluid-let,
every procedure of numtower/scheme, and the variables flonum-unparser-cutoff
and *random-state*. Here 1 is exact and 1. is not, as in Scheme.

Examples:
  npm start -- '(+ 1/3 (sqrt 1/4))' '(sqrt -4)'
  npm start -- '(set! *random-state* (make-random-state 42))' '(random 100)'`;

/** A `path` of "-" is standard input. */
export type Source = { readonly text: string } | { readonly path: string };

function looksLikePath(argument: string): boolean {
  if (/^\s*[('"]/.test(argument) || procedures.has(argument) || stringToNumber(argument) !== null)
    return false;
  return existsSync(argument) || /^[^()";]*\.[a-z]+$/i.test(argument);
}

export function sourcesOf(commandLine: string[]): Source[] {
  const sources: Source[] = [];
  const rest = commandLine.values();
  for (const argument of rest) {
    if (argument === "-f" || argument === "--file") {
      const path = rest.next().value;
      if (path === undefined) throw new CalcError(`${argument} needs the name of a file`);
      sources.push({ path });
    } else if (argument.startsWith("--")) {
      throw new CalcError(`unknown option ${argument}; --help lists the options`);
    } else {
      sources.push(
        argument === "-" || looksLikePath(argument) ? { path: argument } : { text: argument },
      );
    }
  }
  return sources;
}
