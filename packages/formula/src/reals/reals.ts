// Arithmetic on true reals. A result is an exact fraction while that is cheap, and otherwise a recipe.
// Whatever could fail is decided when it is written, so a recipe always has a value.
import {
  bigintAbs,
  bitLength,
  denominatorOf,
  type ExactRational,
  exactSign,
  isExactRational,
  numeratorOf,
} from "@numtower/core/internal";
import { rationalRoot } from "@numtower/math/internal";
import * as rational from "@numtower/rational";
import { gcdWork, quotientWork } from "../budget/bigint-work.js";
import { DEFAULT_BUDGET, type Meter } from "../budget/meter.js";
import { isSmall } from "../budget/size.js";
import { divisionByZero, failure } from "../errors/failure.js";
import { type Builtin, builtin } from "../functions/table.js";
import { applyInTower } from "../numbers/tower.js";
import { decide, type Effort, FRACTION_WORK, firstEnclosure } from "./decisions.js";
import * as intervals from "./enclosure.js";
import { type Enclosure, enclose, type MaybeEnclosure } from "./enclosure.js";
import { type KernelName, kernels, PI } from "./kernels.js";
import {
  computeExactly,
  exactWithin,
  fractionBits,
  intervalWork,
  type Known,
  LazyReal,
  type Rule,
  resolved,
  type TrueReal,
} from "./lazy-real.js";
import {
  roughFloorQuestion,
  roundingQuestion,
  type Staircase,
  signQuestion,
  sureSign,
} from "./questions.js";

/** Up to about this many bits, an operation on fractions is as quick as one on enclosures and their rounding. */
const MOST_BITS_AT_ONCE = 2048;

/** Writing a recipe down. The charge bounds the memory that recipes take. */
const RECIPE_WORK = 8000;

/** Whether a real is known to be a fraction, though it may not have been computed. */
function isFraction(x: TrueReal): boolean {
  return !(x instanceof LazyReal) || x.postponed !== undefined;
}

function unary(interval: (x: Enclosure) => MaybeEnclosure): Rule {
  return ([x], precision) => interval(enclose(x as Known, precision));
}

function binary(interval: (x: Enclosure, y: Enclosure, precision: number) => MaybeEnclosure): Rule {
  return ([x, y], precision) =>
    interval(enclose(x as Known, precision), enclose(y as Known, precision), precision);
}

const OPERATIONS = {
  negate: /* @__PURE__ */ unary(intervals.negation),
  abs: /* @__PURE__ */ unary(intervals.magnitude),
  add: /* @__PURE__ */ binary(intervals.sum),
  subtract: /* @__PURE__ */ binary(intervals.difference),
  multiply: /* @__PURE__ */ binary(intervals.product),
  divide: /* @__PURE__ */ binary(intervals.quotient),
  max: /* @__PURE__ */ binary(intervals.maximum),
  min: /* @__PURE__ */ binary(intervals.minimum),
};

const POWER: Rule = ([x, count], precision, meter) => {
  meter.spend(2 * bitLength(count as bigint) * intervalWork(precision));
  return intervals.power(enclose(x as Known, precision), count as bigint, precision);
};

export class Reals implements Effort {
  constructor(
    readonly askedBits: number,
    readonly meter: Meter,
  ) {}

  /** -1, 0 or 1. */
  sign(x: TrueReal): number {
    return x instanceof LazyReal ? decide(x, signQuestion(this), this) : exactSign(x);
  }

  /** A rounding within a formula, whose steps may be far larger than the result's last place. */
  rounded(x: TrueReal, staircase: Staircase): ExactRational {
    const lastPlace = (stepOrder: number) => Math.min(stepOrder, 0) - this.askedBits;
    return decide(x, roundingQuestion(staircase, lastPlace, this.meter), this);
  }

  /**
   * The floor of x/y, and what is left of x. A large y shrinks the gap in the quotient, and a small one shrinks
   * it in the rest. So y is taken to divide x only if the rule finds no gap in either.
   */
  floorDivide(x: TrueReal, y: TrueReal): [count: bigint, rest: TrueReal] {
    const quotient = this.divide(x, y);
    const [count, isSure] = decide(quotient, roughFloorQuestion(this), this);
    const rest = this.subtract(x, this.multiply(y, count));
    if (isSure) return [count, rest];
    const divisorSide = this.sign(y);
    const side = divisorSide * this.compare(quotient, count) || this.sign(rest);
    if (side === -divisorSide) return [count - 1n, this.add(rest, y)];
    return [count, side === 0 ? this.operate(divisorSide > 0 ? "max" : "min", rest, 0n) : rest];
  }

  /** If the operand that plainly wins is a fraction, the result is known to be one. */
  extreme(name: "max" | "min", x: TrueReal, y: TrueReal): TrueReal {
    const side = isFraction(x) === isFraction(y) ? undefined : this.plainOrder(x, y);
    if (side === undefined) return this.operate(name, x, y);
    return side > 0 === (name === "max") ? x : y;
  }

  /** A postponed fraction itself, if that is cheap. */
  exactIfCheap(x: TrueReal): TrueReal {
    return exactWithin(x, FRACTION_WORK, this.meter);
  }

  /** A function of the table that takes fractions to a fraction. */
  inTower(name: string, operands: readonly ExactRational[]): ExactRational {
    return applyInTower(builtin(name), operands, this.meter) as ExactRational;
  }

  /** For an operand of the function `name`, which has no meaning or no rule for other reals. */
  exact(value: TrueReal, name: string, operand = 0): ExactRational {
    const x = resolved(value);
    if (!(x instanceof LazyReal)) return x;
    if (x.postponed) return computeExactly(x, this.meter);
    if (x.rule === OPERATIONS.max || x.rule === OPERATIONS.min) {
      // Its operands were too close to call. If they are equal, a fraction serves.
      const [first, second] = x.operands as [TrueReal, TrueReal];
      const side = this.compare(first, second);
      const isFirst = side === 0 ? isFraction(first) : side > 0 === (x.rule === OPERATIONS.max);
      const winner = isFirst ? first : second;
      if (isFraction(winner)) return this.exact(winner, name, operand);
    }
    const trouble = { kind: "irrational", operand } as const;
    throw failure("wrong-type-argument", `${name} needs an exact number`, trouble);
  }

  pi(): TrueReal {
    return this.recipe(PI, []);
  }

  add(x: TrueReal, y: TrueReal): TrueReal {
    if (x === 0n || y === 0n) return x === 0n ? y : x;
    return this.operate("add", x, y);
  }

  subtract(x: TrueReal, y: TrueReal): TrueReal {
    if (x === y) return 0n;
    return y === 0n ? x : this.operate("subtract", x, y);
  }

  multiply(x: TrueReal, y: TrueReal): TrueReal {
    return x === 0n || y === 0n ? 0n : this.operate("multiply", x, y);
  }

  divide(x: TrueReal, y: TrueReal): TrueReal {
    if (this.sign(y) === 0) throw divisionByZero();
    return this.divideByNonzero(x, y);
  }

  /** For a divisor that is known not to be zero, however near it is. */
  divideByNonzero(x: TrueReal, y: TrueReal): TrueReal {
    return x === 0n ? x : this.operate("divide", x, y);
  }

  /** -1, 0 or 1 as `x` is below, at or above `y`. */
  compare(x: TrueReal, y: TrueReal): number {
    if (!isExactRational(x) || !isExactRational(y)) return this.sign(this.subtract(x, y));
    if (isSmall(x) && isSmall(y)) return rational.compare(x, y);
    return this.inTower("<", [x, y]) ? -1 : Number(this.inTower(">", [x, y]));
  }

  /** One of the operations that take fractions to fractions, and cannot fail. */
  operate(name: keyof typeof OPERATIONS, ...given: TrueReal[]): TrueReal {
    const bits = given.reduce((total, x) => total + fractionBits(x), 1);
    return this.exactOrLazy(name, given, bits, OPERATIONS[name]);
  }

  wholePower(x: TrueReal, count: bigint): TrueReal {
    if (count === 0n) return 1n;
    if (count < 0n) return this.wholePower(this.divide(1n, x), -count);
    const isUnit = typeof x === "bigint" && bigintAbs(x) <= 1n;
    const bits = isUnit ? 1 : fractionBits(x) * Number(count);
    return this.exactOrLazy("expt", [x, count], bits, POWER);
  }

  power(base: TrueReal, exponent: TrueReal): TrueReal {
    const y = resolved(exponent);
    if (typeof y === "bigint") return this.wholePower(base, y);
    const side = this.sign(base);
    if (side === 0) return this.wholePower(0n, BigInt(this.sign(y)));
    if (side < 0) {
      const whole = this.rounded(y, { round: (q) => this.inTower("round", [q]), finest: -2 });
      if (this.compare(y, whole) === 0) return this.wholePower(base, whole as bigint);
      throw failure("bad-range-argument", "a negative number has no real power that is not whole");
    }
    if (isExactRational(y)) {
      const degree = denominatorOf(y);
      const root =
        this.exactRoot(base, degree) ?? (degree === 2n ? this.elementary("sqrt", base) : undefined);
      if (root !== undefined) return this.wholePower(root, numeratorOf(y));
    }
    return this.elementary("exp", this.multiply(y, this.elementary("ln", base)));
  }

  /** The elementary function `name` at a point. Its errors call it `shown`. */
  elementary(name: KernelName, value: TrueReal, shown: string = name): TrueReal {
    const { domain } = kernels()[name];
    let x = value;
    for (const [edge, inward] of [
      [domain?.least, 1],
      [domain?.most, -1],
    ] as const) {
      const side = edge === undefined ? 1 : inward * this.compare(x, edge);
      if (side > 0) continue;
      if (side < 0 || domain?.isOpen) {
        const condition = side < 0 ? "bad-range-argument" : "divide-by-zero";
        throw failure(condition, `${shown}: expected ${domain?.expected}`);
      }
      x = edge as bigint;
    }
    return this.elementaryInDomain(name, x);
  }

  /** The same, for an operand that is known to be in the function's domain. */
  elementaryInDomain(name: KernelName, value: TrueReal): TrueReal {
    const { rule, rationalAt } = kernels()[name];
    const x = resolved(value);
    if (x === rationalAt[0]) return rationalAt[1];
    const isRoot = name === "sqrt" || name === "cbrt";
    return (isRoot && this.exactRoot(x, name === "sqrt" ? 2n : 3n)) || this.recipe(rule, [x]);
  }

  /** The root of |x| with the sign of x, if it is known to be a fraction. */
  private exactRoot(value: TrueReal, degree: bigint): ExactRational | undefined {
    const x = resolved(value);
    if (x instanceof LazyReal) return undefined;
    const bits = fractionBits(x);
    this.meter.spend(2000 + gcdWork(bits, bits));
    const root = rationalRoot(rational.abs(x), degree);
    return root !== undefined && exactSign(x) < 0 ? rational.negate(root) : root;
  }

  /** -1, 0 or 1, if the first enclosures show the order. They are needed anyway, so this costs little. */
  private plainOrder(...pair: TrueReal[]): number | undefined {
    const [x, y] = pair
      .map(resolved)
      .map((z) => (z instanceof LazyReal ? firstEnclosure(z, this) : z));
    if (x === undefined || y === undefined) return undefined;
    const precision = this.askedBits + 64;
    for (const z of [x, y])
      if (isExactRational(z) && !isSmall(z))
        this.meter.spend(quotientWork(fractionBits(z) + precision, fractionBits(z)));
    const gap = this.meter.attempt(DEFAULT_BUDGET, () =>
      intervals.difference(enclose(x, precision), enclose(y, precision), precision),
    );
    return gap && sureSign(gap);
  }

  private recipe(rule: Rule, operands: readonly TrueReal[], postponed?: Builtin): LazyReal {
    this.meter.spend(RECIPE_WORK);
    return new LazyReal(rule, operands, postponed);
  }

  private exactOrLazy(name: string, given: TrueReal[], bits: number, rule: Rule): TrueReal {
    const operands = given.map(resolved);
    if (bits <= MOST_BITS_AT_ONCE + this.askedBits && operands.every(isExactRational))
      return this.inTower(name, operands);
    return this.recipe(rule, operands, operands.every(isFraction) ? builtin(name) : undefined);
  }
}
