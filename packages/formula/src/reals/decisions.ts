// How a question about a real is answered, if its answer jumps: the sign, say, or what it rounds to.
// The precision rises until both ends of an enclosure answer alike, as in Rival (Flatt and Panchekha, 2021).
//
// Take `floor(x)` with 20 digits asked. The first enclosure of x has 115 bits.
//
// - For x = sqrt(2), both ends are near 1.414, so the answer is 1.
// - For x = 2 - 1e-1500, the ends are on both sides of 2. But x is a fraction whose computing was postponed,
//   and it proves cheap to compute. The answer is 1.
// - For x = sqrt(2)^2 - 1e-100, the ends are on both sides of 2, and x is not known to be a fraction. With
//   259 bits they still are. With 835 bits both are below 2, so the answer is 1.
// - For x = sqrt(2)^2, no precision would ever decide. So one rule ends it: an enclosure that has shrunk to
//   1,000 digits beyond those asked, and still holds the jump, is taken to be on it. The answer is 2.
//
// The rule is sound only for a quantity that the user wrote. In a quotient or a square that a definition
// made of it, the gap may be far smaller than it was.
import { type ExactRational, MAX_BITS, MAX_DIGITS } from "@numtower/core/internal";
import { BITS_PER_DIGIT } from "../budget/cost.js";
import { DEFAULT_BUDGET, type Meter, overBudget } from "../budget/meter.js";
import { failure } from "../errors/failure.js";
import { type Enclosure, widthOrder } from "./enclosure.js";
import { encloseLazy, exactWithin, LazyReal, resolved, type TrueReal } from "./lazy-real.js";

/** 1,000 digits. */
const RULE_BITS = 3323;

/** Bits beyond those asked: for the doubt of a few functions, and a little cancellation. */
const FIRST_SPARE = 48;
const LEAST_PRECISION = 96;
/** A tiny value has a narrow enclosure from the start, so the rule also waits for this many. */
const RULE_SPARE = RULE_BITS + 4 * FIRST_SPARE;

/** Without a budget, a question is given up at four times the most digits that can be asked. */
const MOST_PRECISION = 4 * MAX_DIGITS * BITS_PER_DIGIT;

/** What a postponed fraction may cost to save another enclosure, and to save applying the rule. */
export const FRACTION_WORK = 2_000_000;
const LAST_FRACTION_WORK = 30_000_000;

/** An enclosure holds a point at which the answer jumps. */
export class Jump<Answer> {
  constructor(
    /** The order of the last digit asked, from which the rule counts. */
    readonly lastPlace: number,
    readonly answer: () => Answer,
  ) {}
}

export interface Question<Answer> {
  readonly ofExact: (x: ExactRational) => Answer;
  /** `undefined` if the enclosure is too wide to say anything. */
  readonly ofEnclosure: (enclosure: Enclosure) => Answer | Jump<Answer> | undefined;
}

export interface Effort {
  /** The bits that stand for the digits or places of the result. */
  readonly askedBits: number;
  readonly meter: Meter;
}

export function decide<Answer>(
  value: TrueReal,
  question: Question<Answer>,
  effort: Effort,
): Answer {
  const { askedBits, meter } = effort;
  const x = resolved(value);
  if (!(x instanceof LazyReal)) return question.ofExact(x);
  for (
    let spare = firstSpare(askedBits);
    askedBits + spare <= MOST_PRECISION;
    spare = nextSpare(spare)
  ) {
    const enclosure = encloseLazy(x, askedBits + spare, meter);
    const verdict = enclosure && question.ofEnclosure(enclosure);
    if (verdict !== undefined && !(verdict instanceof Jump)) return verdict;

    const exact = exactWithin(x, spare < RULE_SPARE ? FRACTION_WORK : LAST_FRACTION_WORK, meter);
    if (!(exact instanceof LazyReal)) return question.ofExact(exact);

    if (enclosure && verdict instanceof Jump && isTakenToBeOn(verdict, enclosure, spare))
      return verdict.answer();
  }
  throw overBudget();
}

/** The enclosure that any question would start with. A number out of range has none, and is no error yet. */
export function firstEnclosure(x: LazyReal, { askedBits, meter }: Effort): Enclosure | undefined {
  return meter.attempt(DEFAULT_BUDGET, (trial) =>
    encloseLazy(x, askedBits + firstSpare(askedBits), trial),
  );
}

function firstSpare(askedBits: number): number {
  return Math.max(FIRST_SPARE, LEAST_PRECISION - askedBits, askedBits >> 5);
}

function nextSpare(spare: number): number {
  return spare < RULE_SPARE ? Math.min(4 * spare, RULE_SPARE) : 2 * spare;
}

/** The 1,000-digit rule. */
function isTakenToBeOn({ lastPlace }: Jump<unknown>, enclosure: Enclosure, spare: number): boolean {
  const width = widthOrder(enclosure);
  // No precision makes one so narrow: a number has fallen below the range.
  if (width < -MAX_BITS)
    throw failure("implementation-restriction", "a number on the way is too small");
  return spare >= RULE_SPARE && width <= lastPlace - RULE_BITS;
}
