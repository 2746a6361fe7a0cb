// A real number as the recipe that makes it, which can be enclosed as tightly as is wanted (Boehm,
// "Towards an API for the Real Numbers", 2020). Each keeps its best enclosure, so a value that is used
// twice, or asked two questions, is computed once at each precision.
import type { ExactRational } from "@numtower/core/internal";
import { productWork, quotientWork } from "../budget/bigint-work.js";
import { DEFAULT_BUDGET, type Meter } from "../budget/meter.js";
import { longerPart, sizeOf } from "../budget/size.js";
import type { Builtin } from "../functions/table.js";
import { applyInTower } from "../numbers/tower.js";
import type { Enclosure } from "./enclosure.js";

export type TrueReal = ExactRational | LazyReal;

/** What is known of an operand. */
export type Known = ExactRational | Enclosure;

/** Encloses a result, or gives `undefined` if it cannot at this precision. It charges for long work. */
export type Rule = (operands: Known[], precision: number, meter: Meter) => Enclosure | undefined;

export class LazyReal {
  enclosure: Enclosure | undefined;
  /** At which the enclosure was last tried. */
  precision = 0;
  /** Once a postponed fraction has been computed. */
  exact: ExactRational | undefined;

  constructor(
    readonly rule: Rule,
    readonly operands: readonly TrueReal[],
    /** If it is a fraction that was too long to be worth computing at once, what computes it. */
    readonly postponed?: Builtin,
  ) {}
}

/** The exact value in place of a recipe, if it has been computed. */
export function resolved(x: TrueReal): TrueReal {
  return x instanceof LazyReal ? (x.exact ?? x) : x;
}

/** The bits of the longer part of a fraction. Infinity for a recipe. */
export function fractionBits(value: TrueReal): number {
  const x = resolved(value);
  return x instanceof LazyReal ? Infinity : longerPart(sizeOf(x));
}

/** Operands before their users. A recipe may be as deep as a formula is long, so this does not recurse. */
function visit(root: LazyReal, isDue: (x: LazyReal) => boolean, compute: (x: LazyReal) => void) {
  const isWaiting = (x: TrueReal): x is LazyReal =>
    x instanceof LazyReal && x.exact === undefined && isDue(x);
  const stack = isWaiting(root) ? [root] : [];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const waiting = top.operands.find(isWaiting);
    if (waiting) stack.push(waiting);
    else compute(stack.pop() as LazyReal);
  }
}

/** A few shifts, and a product or a quotient for each end. */
export function intervalWork(precision: number): number {
  return 4000 + 2 * precision + 6 * productWork(precision, precision);
}

/** An operand that has more bits than were asked passes them on, since it costs that much to use. */
function tighten(x: LazyReal, least: number, meter: Meter): void {
  let precision = least;
  let exactBits = 0;
  const operands: (Known | undefined)[] = [];
  for (const given of x.operands) {
    const operand = resolved(given);
    if (operand instanceof LazyReal) precision = Math.max(precision, operand.precision);
    else exactBits += fractionBits(operand);
    operands.push(operand instanceof LazyReal ? operand.enclosure : operand);
  }
  meter.spendOnNumber(precision);
  meter.spend(intervalWork(precision) + exactBits + quotientWork(exactBits + precision, exactBits));
  x.enclosure = operands.includes(undefined)
    ? undefined
    : x.rule(operands as Known[], precision, meter);
  x.precision = precision;
}

/** An enclosure that was computed with at least `precision` bits, if that is enough to give one. */
export function encloseLazy(x: LazyReal, precision: number, meter: Meter): Enclosure | undefined {
  visit(
    x,
    (node) => node.precision < precision,
    (node) => tighten(node, precision, meter),
  );
  return x.enclosure;
}

/** For a postponed fraction. */
export function computeExactly(x: LazyReal, meter: Meter): ExactRational {
  visit(
    x,
    () => true,
    (node) => {
      const operands = node.operands.map(resolved) as ExactRational[];
      node.exact = applyInTower(node.postponed as Builtin, operands, meter) as ExactRational;
    },
  );
  return x.exact as ExactRational;
}

/** A postponed fraction itself, if it takes no more than `work`. Otherwise `value` as it is. */
export function exactWithin(value: TrueReal, work: number, meter: Meter): TrueReal {
  const x = resolved(value);
  if (!(x instanceof LazyReal && x.postponed)) return x;
  return (
    meter.attempt({ work, bits: DEFAULT_BUDGET.bits }, (trial) => computeExactly(x, trial)) ?? x
  );
}
