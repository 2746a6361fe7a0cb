// The process that weighs a million small fractions of one library. It prints the bytes for each.
import Fraction from "fraction.js";
import { ratio } from "numtower";

const COUNT = 1_000_000;

/** A prime, so that every fraction is in lowest terms and none is an integer. */
const DENOMINATOR = 997;

function heapInUse(): number {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed;
}

const make = process.argv[2] === "numtower" ? ratio : (n: number, d: number) => new Fraction(n, d);
const held: unknown[] = Array.from({ length: COUNT }, () => null);
const before = heapInUse();
for (let i = 0; i < COUNT; i++) held[i] = make((i % (DENOMINATOR - 1)) + 1, DENOMINATOR);
console.log((heapInUse() - before) / held.length);
