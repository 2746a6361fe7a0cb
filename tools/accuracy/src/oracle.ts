import { spawn } from "node:child_process";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { isRecnum, rational, type SchemeNumber } from "numtower";
import { findGmpyPython } from "../../checks/src/python.js";

const SCRIPT = fileURLToPath(new URL("oracle.py", import.meta.url));

const python = findGmpyPython();

export function encode(z: SchemeNumber): string {
  if (isRecnum(z)) return `${encode(z.real)},${encode(z.imag)}`;
  if (typeof z === "number") return Object.is(z, -0) ? "-0" : `${z}`;
  return `${rational.numerator(z).toString(16)}/${rational.denominator(z).toString(16)}`;
}

/** The error in ulps of each line of `name argument... result`. */
export async function errorsOf(lines: string[]): Promise<number[]> {
  if (!python) throw new Error("This needs Python with gmpy2: apt-get install python3-gmpy2");
  const oracle = spawn(python, [SCRIPT], { stdio: ["pipe", "pipe", "inherit"] });
  oracle.stdin.end(lines.join("\n"));
  const errors = (await text(oracle.stdout)).trim().split("\n").map(Number);
  if (errors.length !== lines.length)
    throw new Error(`The oracle stopped at: ${lines[errors.length]}`);
  return errors;
}
