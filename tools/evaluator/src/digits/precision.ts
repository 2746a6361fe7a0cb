// With a chosen number of digits, a function that would turn exact operands into a flonum gives a true
// real instead, as `compilePrecise` computes with. It is rounded once, when it is shown.
import {
  applyToReals,
  type Builtin,
  builtin,
  FinalRounding,
  LazyReal,
  Meter,
  type TrueReal,
  takes,
  takesAnyReal,
} from "@numtower/formula/internal";
import {
  abs,
  greaterThan,
  integerLength,
  isExact,
  isExactRational,
  isNumber,
  isRatnum,
  magnitudeSquared,
  makeRectangular,
  multiply,
  type SchemeNumber,
} from "numtower";
import { Complex, complexDefinitions, isLazy, TRANSCENDENTAL, type TrueNumber } from "./complex.js";

export const MOST_DIGITS = 1_000_000;

/**
 * A procedure with no rule for true reals, such as `rationalize` or `integer?`, gets a fraction with so many
 * more digits. That is where a value is taken to be on a boundary, so the two agree.
 */
const SPARE_DIGITS = 1000;

/** These would only tell of that fraction. */
const OF_FRACTIONS = ["numerator", "denominator"];

/** A power of a fraction with more bits than this is not written out, since few digits are shown. */
const LARGEST_EXACT_POWER = 0x10_0000n;

/** Work is not limited, and sizes only as everywhere in the library. */
const METER = new Meter({ work: Infinity, bits: 0x1000_0000 });

type Plain = (operands: unknown[]) => unknown;

function isHugePower({ name }: Builtin, [base, exponent]: readonly unknown[]): boolean {
  if (name !== "expt" || !isRatnum(base) || typeof exponent !== "bigint") return false;
  const bits = integerLength(base.numerator) + integerLength(base.denominator);
  return bits * abs(exponent) > LARGEST_EXACT_POWER;
}

function isTrueNumber(value: unknown): value is TrueNumber {
  return isLazy(value) || (isNumber(value) && isExact(value));
}

function isTrueReal(value: unknown): value is TrueReal {
  return value instanceof LazyReal || isExactRational(value);
}

function roundedTo(target: FinalRounding, value: unknown): unknown {
  if (!isLazy(value)) return value;
  const { real, imag } = Complex.of(value);
  return makeRectangular(target.result(real, METER), target.result(imag, METER));
}

export class Precision {
  /** Whether the present statement has used a value that no fraction holds. */
  isRounded = false;
  /** Whether any statement has given one, as a nearby fraction, to a procedure with no rule for it. */
  hasUsedFraction = false;
  private readonly targets: readonly [shown: FinalRounding, spare: FinalRounding] | undefined;

  /** With no `digits`, every function is left as it is. */
  constructor(private readonly digits?: number) {
    this.targets =
      digits === undefined
        ? undefined
        : [
            new FinalRounding({ digits }),
            new FinalRounding({ digits: Math.min(digits + SPARE_DIGITS, MOST_DIGITS) }),
          ];
  }

  get hasDigits(): boolean {
    return this.targets !== undefined;
  }

  /** A value as it is shown. */
  shown(value: unknown): unknown {
    return this.targets ? roundedTo(this.targets[0], value) : value;
  }

  /** `plain` is the tower's function, and `entry` is the table's name for it, if it has one. */
  apply(entry: Builtin | undefined, plain: Plain, operands: readonly unknown[]): unknown {
    const { targets } = this;
    if (!targets) return plain([...operands]);
    const hasRule =
      entry !== undefined &&
      entry.name !== "exactToInexact" &&
      takesAnyReal(entry) &&
      takes(entry, operands.length);
    if (!operands.some(isLazy) && !(hasRule && isHugePower(entry, operands))) {
      const result = plain([...operands]);
      if (typeof result !== "number" || !hasRule || !operands.every(isTrueNumber)) return result;
    }
    this.isRounded = true;
    const result =
      hasRule && operands.every(isTrueNumber) ? this.truly(entry, operands, targets) : undefined;
    if (result !== undefined) return result;
    return plain(operands.map((operand) => this.asFraction(operand, entry?.name ?? "", targets)));
  }

  private asFraction(
    value: unknown,
    name: string,
    [shown, spare]: readonly [FinalRounding, FinalRounding],
  ): unknown {
    if (!isLazy(value)) return value;
    if (value instanceof LazyReal && OF_FRACTIONS.includes(name))
      return shown.reals(METER).exact(value, name);
    this.hasUsedFraction = true;
    const near = roundedTo(spare, value) as SchemeNumber;
    // A large value needs its places too, or it would pass for an integer.
    const isLarge = greaterThan(magnitudeSquared(near), 10n ** BigInt(2 * (this.digits ?? 0)));
    return isLarge ? roundedTo(new FinalRounding({ places: SPARE_DIGITS }), value) : near;
  }

  private truly(
    entry: Builtin,
    operands: readonly TrueNumber[],
    [shown, spare]: readonly [FinalRounding, FinalRounding],
  ): unknown {
    const reals = shown.reals(METER);
    if (operands.every(isTrueReal)) {
      // Here `round` is the tower's, which takes ties to even.
      const isToInteger = entry.name === "round" && operands.length === 1;
      try {
        return applyToReals(reals, isToInteger ? builtin("roundToExact") : entry, operands);
      } catch (error) {
        // Outside its real domain, a function is complex.
        if (Object(error).condition !== "bad-range-argument") throw error;
      }
    }
    const isWhole = entry.name === "expt" && typeof operands[1] === "bigint";
    const name = isWhole ? "wholePower" : entry.name;
    const z = complexDefinitions(reals)[name]?.(
      ...(operands.map(Complex.of) as [Complex, Complex]),
    );
    if (!(z instanceof Complex)) return z;
    if (TRANSCENDENTAL.includes(name)) return multiply(roundedTo(spare, z) as SchemeNumber, 1);
    if (z.imag === 0n) return z.real;
    return isExactRational(z.real) && isExactRational(z.imag) ? makeRectangular(z.real, z.imag) : z;
  }
}
