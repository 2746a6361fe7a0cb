import { existsSync } from "node:fs";
import {
  type DecimalMark,
  decimalMarkOf,
  InputError,
  type Language,
  MOST_DIGITS,
} from "@numtower/evaluator";
import { stringToNumber } from "numtower";
import { procedures } from "numtower/scheme";

/** A `path` of "-" is standard input. */
export type Source = { readonly text: string } | { readonly path: string };

export interface Options {
  language: Language;
  digits?: number;
  decimalMark?: DecimalMark;
  readonly sources: Source[];
}

function looksLikePath(argument: string): boolean {
  if (/^\s*[('"]/.test(argument) || procedures.has(argument) || stringToNumber(argument) !== null)
    return false;
  return existsSync(argument) || /^[^()";]*\.[a-z]+$/i.test(argument);
}

function digitsOf(text = ""): number {
  const digits = /^\d+$/.test(text) ? Number(text) : 0;
  if (digits >= 1 && digits <= MOST_DIGITS) return digits;
  throw new InputError(`--digits needs a whole number from 1 to ${MOST_DIGITS}`);
}

function markOf(tag = ""): DecimalMark {
  try {
    return decimalMarkOf("--locale", tag);
  } catch {
    throw new InputError("--locale needs a known language tag, such as de or en-US");
  }
}

export function optionsOf(commandLine: string[]): Options {
  const options: Options = { language: "scheme", sources: [] };
  const rest = commandLine.values();
  for (const argument of rest) {
    if (argument === "-f" || argument === "--file") {
      const path = rest.next().value;
      if (path === undefined) throw new InputError(`${argument} needs the name of a file`);
      options.sources.push({ path });
    } else if (argument === "--infix") {
      options.language = "infix";
    } else if (argument === "--digits") {
      options.digits = digitsOf(rest.next().value);
    } else if (argument.startsWith("--digits=")) {
      options.digits = digitsOf(argument.slice("--digits=".length));
    } else if (argument === "--locale" || argument.startsWith("--locale=")) {
      options.decimalMark = markOf(
        argument === "--locale" ? rest.next().value : argument.slice("--locale=".length),
      );
      options.language = "infix";
    } else if (argument.startsWith("--")) {
      throw new InputError(`unknown option ${argument}; --help lists the options`);
    } else {
      options.sources.push(
        argument === "-" || looksLikePath(argument) ? { path: argument } : { text: argument },
      );
    }
  }
  return options;
}
