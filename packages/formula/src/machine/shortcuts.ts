// The commonest functions, within the cells. Each gives what the table's function does, or declines.
import {
  powerOfTen,
  type RoundingMode,
  roundedWordQuotient,
  WORD_DIGITS,
  WORD_LIMIT,
} from "@numtower/core/internal";
import * as math from "@numtower/math";
import { BOXED, FLONUM, type Register } from "./registers.js";
import { GREATER, LESS, orderOf } from "./unboxed.js";

/** Puts the result in the target, and says whether it could. A lone operand is the left one. */
export type Shortcut = (
  cells: number[],
  target: Register,
  left: Register,
  right: Register,
) => boolean;

/** NaN declines, since that is what a real function gives where the tower's is complex. */
function putFlonum(cells: number[], target: Register, x: number): boolean {
  if (Number.isNaN(x)) return false;
  cells[target] = x;
  cells[target + 1] = FLONUM;
  return true;
}

function putFraction(cells: number[], target: Register, above: number, below: number): boolean {
  if (!(Math.abs(above) + below <= WORD_LIMIT)) return false;
  cells[target] = above;
  cells[target + 1] = below;
  return true;
}

function ofFlonum(f: (x: number) => number): Shortcut {
  return (cells, target, left) =>
    cells[left + 1] === FLONUM && putFlonum(cells, target, f(cells[left] as number));
}

const abs: Shortcut = (cells, target, left) => {
  const below = cells[left + 1] as number;
  const size = Math.abs(cells[left] as number);
  if (below === FLONUM) return putFlonum(cells, target, size);
  return below !== BOXED && putFraction(cells, target, size, below);
};

function toInteger(ofInexact: (x: number) => number, mode: RoundingMode): Shortcut {
  return (cells, target, left) => {
    const a = cells[left] as number;
    const b = cells[left + 1] as number;
    if (b === FLONUM) return putFlonum(cells, target, ofInexact(a));
    return b !== BOXED && putFraction(cells, target, roundedWordQuotient(a, b, mode), 1);
  };
}

/** `max` or `min`, which takes the left operand if it is on that `side` of the right one. */
function extreme(side: number): Shortcut {
  return (cells, target, left, right) => {
    const order = orderOf(cells, left, right);
    if (order !== LESS && order !== GREATER) return false;
    const chosen = order === side ? left : right;
    const a = cells[chosen] as number;
    const b = cells[chosen + 1] as number;
    if (cells[left + 1] !== FLONUM && cells[right + 1] !== FLONUM)
      return putFraction(cells, target, a, b);
    // Exact zero may be held as -0.
    return putFlonum(cells, target, b === FLONUM ? a : a / b + 0);
  };
}

/**
 * A flonum is rounded only if it is far from where the rounding changes. Its decimal and the scaling are
 * each within 2^-53 of it, so they cannot carry it across.
 */
function toPlaces(mode: RoundingMode): Shortcut {
  const isDirected = mode === "expand" || mode === "trunc";
  return (cells, target, left, right) => {
    const a = cells[left] as number;
    const b = cells[left + 1] as number;
    const places = cells[right] as number;
    if (b === BOXED || cells[right + 1] !== 1 || places < 0 || places > WORD_DIGITS) return false;
    const scale = powerOfTen(places);
    const scaled = Math.abs(a) * scale;
    if (b !== FLONUM) {
      if (scaled + b > WORD_LIMIT) return false;
      return putFraction(cells, target, roundedWordQuotient(a * scale, b, mode), scale);
    }
    const whole = Math.floor(scaled);
    const part = scaled - whole;
    const distance = isDirected ? Math.min(part, 1 - part) : Math.abs(part - 0.5);
    if (!(distance > scaled * 1e-15)) return false;
    const isUp = isDirected ? mode === "expand" : part > 0.5;
    return putFlonum(cells, target, (Math.sign(a) * (isUp ? whole + 1 : whole)) / scale);
  };
}

/** Above this, only 0 and ±1 have a power that fits. */
const LARGEST_WORD_POWER = 52;

const power: Shortcut = (cells, target, left, right) => {
  const a = cells[left] as number;
  const b = cells[left + 1] as number;
  const c = cells[right] as number;
  const d = cells[right + 1] as number;
  if (b === FLONUM || d === FLONUM) {
    // An integer is a flonum as it stands. Exact zero has no negative power.
    const isTaken = (b === FLONUM || (b === 1 && a !== 0)) && (d === FLONUM || d === 1);
    return isTaken && putFlonum(cells, target, math.pow(a, c));
  }
  if (b === BOXED || d !== 1 || c < 0 || c > LARGEST_WORD_POWER) return false;
  let [above, below] = [1, 1];
  for (let k = 0; k < c && below <= WORD_LIMIT; k++) {
    above *= a;
    below *= b;
  }
  return putFraction(cells, target, above, below);
};

function makeShortcuts(): readonly Partial<Record<string, Shortcut>>[] {
  const { exp, log, log10, sin, cos, tan, asin, acos, atan, tanh } = math;
  const real = { sqrt: Math.sqrt, ln: log, exp, log, log10, sin, cos, tan, asin, acos, atan, tanh };
  return [
    {},
    {
      ...Object.fromEntries(Object.entries(real).map(([name, f]) => [name, ofFlonum(f)])),
      abs,
      floor: toInteger(Math.floor, "floor"),
      ceiling: toInteger(Math.ceil, "ceil"),
      truncate: toInteger(Math.trunc, "trunc"),
    },
    {
      max: extreme(GREATER),
      min: extreme(LESS),
      expt: power,
      round: toPlaces("halfExpand"),
      roundUp: toPlaces("expand"),
      roundDown: toPlaces("trunc"),
      truncate: toPlaces("trunc"),
      roundHalfEven: toPlaces("halfEven"),
    },
  ];
}

let byCount: ReturnType<typeof makeShortcuts> | undefined;

/** For the table's function `name` of `count` operands. */
export function shortcutFor(name: string, count: number): Shortcut | undefined {
  byCount ??= makeShortcuts();
  return byCount[count]?.[name];
}
