// The costs of the four operators, which follow the algorithms for fractions in lowest terms.
import { isExact } from "@numtower/generic";
import { gcdWork, productWork, quotientWork } from "./bigint-work.js";
import type { Cost, Operands } from "./cost.js";
import type { Meter } from "./meter.js";
import { bothParts, fitsIn128Bits, type Size, sizeOf } from "./size.js";

/** An operator on two numbers of up to 128 bits. */
const WORK_AT_128_BITS = 2000;

/** Charges one operation, and gives the most that its result may measure. */
type Pairwise = (x: Size, y: Size, meter: Meter) => Size;

function result(above: number, below: number, isComplex: boolean, meter: Meter): Size {
  meter.spendOnNumber(Math.max(above, below));
  return { above, below, isComplex };
}

export const sumOfPair: Pairwise = (x, y, meter) => {
  const above = Math.max(x.above + y.below, y.above + x.below) + 1;
  const size = result(above, x.below + y.below, x.isComplex || y.isComplex, meter);
  // A sum takes g = gcd of the denominators, and then a gcd with g. The first is quick where g is long,
  // and the second where it is short, so the two cost as much as one.
  meter.spend(
    gcdWork(x.below, y.below) +
      quotientWork(above, Math.min(x.below, y.below)) +
      productWork(x.above, y.below) +
      productWork(y.above, x.below) +
      productWork(x.below, y.below),
  );
  return size;
};

/**
 * Four products of parts, and two sums that each take gcds. A quotient also divides by the norm of `y`, so
 * its `growth` is 2: denominators count twice, and the norm's numerator joins them.
 */
function complexProduct(x: Size, y: Size, meter: Meter, growth: number): Size {
  const below = growth * (x.below + y.below) + (growth - 1) * 2 * y.above;
  const size = result(2 * (x.above + y.above) + below, 2 * below, true, meter);
  meter.spend(
    5000 + 4 * productWork(bothParts(x), bothParts(y)) + 3 * growth * gcdWork(size.above, below),
  );
  return size;
}

export const productOfPair: Pairwise = (x, y, meter) => {
  if (x.isComplex || y.isComplex) return complexProduct(x, y, meter, 1);
  const size = result(x.above + y.above, x.below + y.below, false, meter);
  meter.spend(
    gcdWork(x.above, y.below) +
      gcdWork(y.above, x.below) +
      productWork(x.above, y.above) +
      productWork(x.below, y.below),
  );
  return size;
};

export const quotientOfPair: Pairwise = (x, y, meter) =>
  x.isComplex || y.isComplex
    ? complexProduct(x, y, meter, 2)
    : productOfPair(x, { above: y.below, below: y.above, isComplex: false }, meter);

const ONE: Size = { above: 1, below: 0, isComplex: false };

/** For an operator folded from the left. A lone operand is combined with 1. */
export function folding(pairwise: Pairwise, spread = (operands: Operands) => operands): Cost {
  return {
    ofSmall: (operands) => (operands.length <= 2 ? 0 : undefined),
    charge(given, meter) {
      const operands = spread(given);
      if (operands.length === 2 && fitsIn128Bits(operands[0]) && fitsIn128Bits(operands[1]))
        return meter.spend(WORK_AT_128_BITS);
      // Flonums do not grow, so after the first the total is no longer than it was.
      let isInexact = false;
      let total = ONE;
      for (const [index, z] of operands.entries()) {
        const size = sizeOf(z);
        const next = index === 0 && operands.length > 1 ? size : pairwise(total, size, meter);
        isInexact ||= !isExact(z);
        total = isInexact ? { ...size, isComplex: next.isComplex } : next;
      }
    },
  };
}
