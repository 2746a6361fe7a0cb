// The one rounding of a result, to the digits, places or bits that were asked.
import { bitLength, type ExactRational } from "@numtower/core/internal";
import { type PreciseOptions, precise } from "@numtower/generic";
import { type Grid, gridOf } from "@numtower/generic/internal";
import * as rational from "@numtower/rational";
import { gcdWork, powerWork, quotientWork } from "../budget/bigint-work.js";
import { BITS_PER_DIGIT } from "../budget/cost.js";
import type { Meter } from "../budget/meter.js";
import { bothParts, isSmall, sizeOf } from "../budget/size.js";
import { decide } from "./decisions.js";
import { type Enclosure, holdsZero } from "./enclosure.js";
import { LazyReal, type TrueReal } from "./lazy-real.js";
import { roundingQuestion } from "./questions.js";
import { Reals } from "./reals.js";

/** A step of so many places is a small fraction, and rounds in machine numbers. */
const MOST_SMALL_PLACES = 9;

/** Between 2^-this and 2^this, a number's last place is about as near its point as the digits asked. */
const USUAL_ORDER = 256;

export class FinalRounding {
  readonly askedBits: number;
  private readonly grid: Grid;
  private readonly finest: number;
  private readonly round: (x: ExactRational) => ExactRational;

  /** Throws what `precise` does for these options, as the argument at `position` of `procedure`. */
  constructor(options: PreciseOptions, procedure = "precise", position = 1) {
    this.grid = gridOf(procedure, position, options);
    const { measure, count } = this.grid;
    const asked = measure === "bits" ? count : Math.ceil(count * BITS_PER_DIGIT);
    this.askedBits = Math.max(asked, 0);
    this.finest = measure === "places" ? -asked - 2 : -Infinity;
    const hasSmallStep = measure === "places" && Math.abs(count) <= MOST_SMALL_PLACES;
    const step = hasSmallStep ? rational.expt(10n, -BigInt(count)) : undefined;
    const { rounding } = options;
    this.round = step ? (x) => rational.roundToStep(x, step, rounding) : precise(options).round;
  }

  reals(meter: Meter): Reals {
    return new Reals(this.askedBits, meter);
  }

  /** The true value of `x`, rounded once. */
  result(x: TrueReal, meter: Meter): ExactRational {
    if (!(x instanceof LazyReal) && isSmall(x)) return this.round(x);
    const reals = this.reals(meter);
    const { finest } = this;
    // Zero has no significant digits to settle.
    if (this.grid.measure !== "places" && reals.sign(x) === 0) return 0n;
    const round = (q: ExactRational) => {
      this.charge(bothParts(sizeOf(q)), meter);
      return this.round(q);
    };
    const plain = roundingQuestion({ round, finest }, (stepOrder) => stepOrder, meter);
    const ofEnclosure = (enclosure: Enclosure) =>
      this.betweenSteps(enclosure, meter) ?? plain.ofEnclosure(enclosure);
    return decide(x, { ofExact: round, ofEnclosure }, reals);
  }

  /**
   * A fast path for an enclosure of ordinary size that lies strictly between two neighbouring half-steps. All
   * of it rounds alike in every mode, so neither end need be made a fraction.
   */
  betweenSteps(enclosure: Enclosure, meter: Meter): ExactRational | undefined {
    const { low, high, exponent, order } = enclosure;
    if (holdsZero(enclosure) || Math.abs(order) > USUAL_ORDER) return undefined;
    const { grid } = this;
    const [least, most] = low > 0n ? [low, high] : [-high, -low];
    const lowest = bitLength(least) - 1 + exponent;
    const places = grid.placesFor(lowest);
    const shift = -exponent - places - 1;
    if (lowest < order - 3 || places < 0 || shift < 0) return undefined;
    this.charge(order - exponent, meter);
    const odd = grid.oddPower(places);
    const halves = (least * odd - 1n) >> BigInt(shift);
    if (halves !== (most * odd) >> BigInt(shift)) return undefined;
    return grid.round(low < 0n, 2n * halves + 1n, places);
  }

  private charge(bits: number, meter: Meter): void {
    const scaled = bits + this.askedBits;
    meter.spend(5000 + 3 * powerWork(scaled) + quotientWork(scaled, scaled / 2));
    meter.spend(gcdWork(scaled, this.askedBits));
  }
}
