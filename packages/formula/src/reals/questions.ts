// The questions that are asked of a real. ./decisions.ts says how they are answered.
import {
  areSameRational,
  bitLength,
  denominatorOf,
  type ExactRational,
  exactSign,
  fromCoprime,
  numeratorOf,
  trailingZeros,
} from "@numtower/core/internal";
import * as rational from "@numtower/rational";
import type { Meter } from "../budget/meter.js";
import { builtin } from "../functions/table.js";
import { applyInTower } from "../numbers/tower.js";
import { type Effort, Jump, type Question } from "./decisions.js";
import { type Enclosure, holdsZero, shiftedDown, widthOrder } from "./enclosure.js";

/** A rounding, as a function that never falls. */
export interface Staircase {
  readonly round: (x: ExactRational) => ExactRational;
  /** Numbers below 2^this round as any of their sign does. -Infinity for significant digits. */
  readonly finest: number;
}

/** -1, 0 or 1, if all of an enclosure has that sign. */
export function sureSign(enclosure: Enclosure): number | undefined {
  if (!holdsZero(enclosure)) return enclosure.low > 0n ? 1 : -1;
  return enclosure.low === enclosure.high ? 0 : undefined;
}

export function signQuestion({ askedBits }: Effort): Question<number> {
  return {
    ofExact: exactSign,
    ofEnclosure: (enclosure) => sureSign(enclosure) ?? new Jump(-askedBits, () => 0),
  };
}

/** The floor, or perhaps the integer above it. That has no jump, so the rule never applies. */
export function roughFloorQuestion({ meter }: Effort): Question<[floor: bigint, isSure: boolean]> {
  return {
    ofExact: (x) => [applyInTower(builtin("floor"), [x], meter) as bigint, true],
    ofEnclosure(enclosure) {
      if (widthOrder(enclosure) > 0) return undefined;
      const { low, high, exponent, order } = enclosure;
      meter.spendOnNumber(Math.max(order, 0));
      const floor = shiftedDown(high, exponent);
      return [floor, floor === shiftedDown(low, exponent)];
    },
  };
}

/** `lastPlace` gives the order of the last digit asked, from that of the step in doubt. */
export function roundingQuestion(
  { round, finest }: Staircase,
  lastPlace: (stepOrder: number) => number,
  meter: Meter,
): Question<ExactRational> {
  return {
    ofExact: round,
    ofEnclosure(enclosure) {
      // The ends of a loose enclosure may be too long to write out, where the value is not.
      if (widthOrder(enclosure) > Math.max(finest, enclosure.order - 3)) return undefined;
      const least = exactEnd(enclosure.low, enclosure, finest, meter);
      const most = exactEnd(enclosure.high, enclosure, finest, meter);
      const [below, above] = [round(least), round(most)];
      if (areSameRational(below, above)) return below;
      return new Jump(lastPlace(orderOf(rational.subtract(above, below)) - 1), () => {
        // A directed rounding jumps at one of its own values, and any other halfway between two.
        const jump = [below, above].find((value) => rational.lessOrEqual(least, value, most));
        return jump ?? round(rational.divide(rational.add(below, above), 2n));
      });
    },
  };
}

/** |x| is below 2^(this + 1), and above 2^(this - 1). */
function orderOf(x: ExactRational): number {
  return bitLength(numeratorOf(x)) - bitLength(denominatorOf(x));
}

function exactEnd(
  end: bigint,
  { exponent, order }: Enclosure,
  finest: number,
  meter: Meter,
): ExactRational {
  if (end === 0n) return end;
  const isTiny = order < finest;
  const zeros = trailingZeros(end);
  const odd = isTiny ? BigInt(exactSign(end)) : end >> BigInt(zeros);
  const scale = isTiny ? finest - 1 : exponent + zeros;
  meter.spendOnNumber(Math.max(order, -scale));
  return scale < 0 ? fromCoprime(odd, 1n << BigInt(-scale)) : odd << BigInt(scale);
}
