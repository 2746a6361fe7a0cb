// A cost for each kind of function in the table.
import {
  approximateLog2,
  isExactRational,
  isRecnum,
  nearestFlonum,
  type SchemeNumber,
} from "@numtower/core/internal";
import { gcdWork, powerWork, productWork, quotientWork } from "./bigint-work.js";
import {
  BITS_PER_DIGIT,
  COMPLEX_WORK,
  type Cost,
  FUNCTION_WORK,
  type Operands,
  totalBits,
} from "./cost.js";
import { elementary, power } from "./elementary-costs.js";
import { folding, productOfPair, quotientOfPair, sumOfPair } from "./operator-costs.js";
import { longerPart, type Size, sizeOf } from "./size.js";

/** For a function whose result is not much longer than all its operands together. */
function byTotal(smallWork: number | undefined, work: (bits: number) => number): Cost {
  return {
    ofSmall: () => smallWork,
    charge(operands, meter) {
      for (const z of operands) meter.spendOnNumber(longerPart(sizeOf(z)));
      meter.spend((smallWork ?? 0) + work(totalBits(operands)));
    },
  };
}

function countOf(z: SchemeNumber | undefined): number {
  const count = z === undefined || isRecnum(z) ? 0 : nearestFlonum(z);
  return Number.isNaN(count) ? 0 : count;
}

function decimalPlaces(): Cost {
  return {
    ofSmall: (operands) => (Math.abs(countOf(operands[1])) < 16 ? FUNCTION_WORK : undefined),
    charge([x, places], meter) {
      const size = sizeOf(x as SchemeNumber);
      const scale = Math.abs(countOf(places)) * BITS_PER_DIGIT;
      const scaled = size.above + scale;
      meter.spendOnNumber(Math.max(scaled, size.below));
      meter.spend(5000 + quotientWork(scaled, size.below) + productWork(size.above, scale));
      meter.spend(powerWork(scale) + gcdWork(scaled, scale));
    },
  };
}

/** Comparing, and rounding to an integer or a flonum: a product or a division. */
function ordering(): Cost {
  return {
    ofSmall: () => 0,
    charge(operands, meter) {
      const sizes = operands.map(sizeOf);
      const above = Math.max(...sizes.map((size) => size.above));
      const below = Math.max(...sizes.map((size) => size.below));
      meter.spendOnNumber(Math.max(above, below));
      for (const size of sizes)
        meter.spend(above + productWork(size.above, below) + productWork(above, size.below));
      meter.spend(5000 + quotientWork(above, below));
    },
  };
}

function byCount(ofOne: Cost, ofTwo: Cost): Cost {
  const costOf = (operands: Operands) => (operands.length === 1 ? ofOne : ofTwo);
  return {
    ofSmall: (operands) => costOf(operands).ofSmall?.(operands),
    charge: (operands, meter) => costOf(operands).charge(operands, meter),
  };
}

/** The costs by kind. They are made on first use, so that a bundler can drop them. */
export function costs() {
  const twice = (operands: Operands) => [...operands, ...operands];
  return {
    // These three apply one operator to all the operands, from the left.
    sum: folding(sumOfPair),
    product: folding(productOfPair),
    quotient: folding(quotientOfPair),
    square: folding(productOfPair, twice),
    cube: {
      ...folding(productOfPair, (operands) => [...operands, ...twice(operands)]),
      ofSmall: () => FUNCTION_WORK,
      mayRetry: true,
    },
    power: power(),
    decimalPlaces: decimalPlaces(),
    /** One pass over the digits. */
    linear: byTotal(0, (bits) => bits),
    /** Between a flonum and its exact value. */
    conversion: byTotal(10_000, (bits) => bits),
    /** The total is as long as the longest operand, at every step. */
    bitwise: {
      charge(operands, meter) {
        const bits = Math.max(0, ...operands.map((z) => sizeOf(z).above));
        meter.spendOnNumber(bits);
        meter.spend((operands.length + 8) * bits);
      },
    },
    ordering: ordering(),
    /** To an integer, or to the places given. */
    truncation: byCount(ordering(), decimalPlaces()),
    /** Dividing with a remainder, or reducing a fraction. */
    division: {
      ofSmall: (operands) => (operands.every(isExactRational) ? 1000 : 3 * FUNCTION_WORK),
      charge(operands, meter) {
        const [x, y] = operands.map(sizeOf) as [Size, Size];
        const [dividend, divisor] = [x.above + y.below, y.above + x.below];
        meter.spendOnNumber(Math.max(dividend, divisor));
        meter.spend(5000 + gcdWork(dividend, divisor) + gcdWork(divisor, x.below + y.below));
        meter.spend(productWork(x.above, y.below) + productWork(y.above, x.below));
      },
    },
    divisors: {
      charge(operands, meter) {
        let total = 0;
        for (const z of operands) {
          const { above } = sizeOf(z);
          meter.spendOnNumber(total + above);
          meter.spend(gcdWork(total, above) + productWork(total, above));
          total += above;
        }
      },
    },
    continuedFraction: byTotal(undefined, (bits) => 10_000 + 500 * bits + 4 * gcdWork(bits, bits)),
    /** Sums of squares, reduced, and their root. */
    norm: byTotal(undefined, (bits) => COMPLEX_WORK + 8 * gcdWork(bits, bits)),
    elementary: elementary(FUNCTION_WORK, 0.5),
    /** In a base, or of a negative number, it takes several real functions. */
    logarithm: elementary(COMPLEX_WORK, 1),
    circular: elementary(FUNCTION_WORK, 4),
    factorial: {
      charge([n], meter) {
        const count = typeof n === "bigint" && n > 1n ? Number(n) : 0;
        const bits = count && count * (approximateLog2(n as bigint) - 1);
        meter.spendOnNumber(bits);
        meter.spend(1000 + 3 * powerWork(bits));
      },
    },
    shift: {
      charge([n, count], meter) {
        const { above } = sizeOf(n as SchemeNumber);
        meter.spendOnNumber(above && above + Math.max(countOf(count), 0));
      },
    },
    modularPower: {
      charge(operands, meter) {
        const [base = 0, exponent = 0, modulus = 0] = operands.map((z) => sizeOf(z).above);
        const step = productWork(modulus, modulus) + quotientWork(2 * modulus, modulus);
        meter.spend(quotientWork(base, modulus) + 2 * (exponent + 1) * step);
      },
    },
  } satisfies Record<string, Cost>;
}
