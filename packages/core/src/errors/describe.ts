import { bitLength } from "../integer/bits.js";
import { isRatnum, isRecnum } from "../kinds/brand.js";

const LONGEST_STRING = 40;
const LONGEST_INTEGER_BITS = 133;

/** A short description of any value. It runs none of the value's code and is quick at any size. */
export function describe(value: unknown): string {
  if (typeof value === "bigint") {
    const bits = bitLength(value);
    return bits > LONGEST_INTEGER_BITS ? `${value < 0n ? "-" : ""}<${bits} bits>` : `${value}`;
  }
  if (typeof value === "number") return `the JavaScript number ${value}`;
  if (typeof value === "string") {
    return JSON.stringify(value.slice(0, LONGEST_STRING)) + (value[LONGEST_STRING] ? "..." : "");
  }
  if (isRatnum(value)) return `${describe(value.numerator)}/${describe(value.denominator)}`;
  if (isRecnum(value)) return `a complex number (${describe(value.real)}, ${describe(value.imag)})`;
  if (Array.isArray(value)) return "an array";
  if (Object(value) !== value) return String(value);
  // A structured clone keeps the fields of a ratnum or recnum, but not its class.
  const { constructor: maker } = value as object;
  return maker?.name === "Object" && /^(n,d|re,im|x,y)$/.test(`${Object.keys(value as object)}`)
    ? "an object (postMessage strips a number of its class: send text, and use stringToNumber from numtower or @numtower/parse)"
    : `a value of type ${typeof value}`;
}

/** How many arguments a function takes, as a message says it. */
export function countText(least: number, most: number): string {
  if (most === Infinity) return `at least ${least} argument${least === 1 ? "" : "s"}`;
  return least === most
    ? `${least} argument${least === 1 ? "" : "s"}`
    : `${least} or ${most} arguments`;
}
