// The arithmetic of `compilePrecise`: how ordinary numbers and decimal text become true reals.
import { isExactRational, withoutZeroImag } from "@numtower/core/internal";
import { exactDecimal } from "@numtower/rational";
import type { Meter } from "../budget/meter.js";
import { notA } from "../errors/failure.js";
import type { Arithmetic } from "../numbers/arithmetic.js";
import { isFreeToRead, readDecimal, wordDecimal } from "../numbers/decimals.js";
import { trimmed } from "../numbers/text.js";
import { applyToReals } from "./definitions.js";
import type { FinalRounding } from "./final-rounding.js";
import type { TrueReal } from "./lazy-real.js";

const DECIMAL = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(\s*%)?$/i;
const TRUTH = /^(?:(true)|false)$/i;

/** Beyond this exponent a power of ten is left as a recipe, since its digits are seldom needed. */
const LARGEST_WRITTEN_EXPONENT = 999;

/** At worst, the decimal of a flonum has 340 places to reduce. */
const FLONUM_WORK = 10_000;

export function realArithmetic(rounding: FinalRounding): Arithmetic {
  function decimal(text: string, meter: Meter): TrueReal {
    if (isFreeToRead(text)) return readDecimal(text, meter);
    const [mantissa = "", exponent = "0"] = text.split(/e/i);
    if (Math.abs(Number(exponent)) <= LARGEST_WRITTEN_EXPONENT) return readDecimal(text, meter);
    const reals = rounding.reals(meter);
    const scale = reals.wholePower(10n, readDecimal(exponent, meter) as bigint);
    return reals.multiply(readDecimal(mantissa, meter), scale);
  }

  function fromText(given: string, role: string, meter: Meter): TrueReal {
    const text = trimmed(given, meter);
    const [, digits, percent] = DECIMAL.exec(text) ?? [];
    if (digits !== undefined) {
      const x = decimal(digits, meter);
      return percent ? rounding.reals(meter).divide(x, 100n) : x;
    }
    const truth = TRUTH.exec(text);
    if (truth) return truth[1] ? 1n : 0n;
    throw notA("a plain decimal such as 1234.5", role, given, "bad-range-argument");
  }

  return {
    literal: ({ digits }, meter) => decimal(digits, meter),
    apply: (builtin, operands, meter) =>
      applyToReals(rounding.reals(meter), builtin, operands as TrueReal[]),
    input(given, role, meter) {
      if (typeof given === "string") return wordDecimal(given) ?? fromText(given, role, meter);
      if (isExactRational(given)) return given;
      if (typeof given === "boolean") return given ? 1n : 0n;
      const value = withoutZeroImag(given);
      if (typeof value !== "number") throw notA("a real number", role, given);
      if (!Number.isFinite(value)) throw notA("finite", role, value, "bad-range-argument");
      meter.spend(FLONUM_WORK);
      return exactDecimal(value);
    },
    output: (operands, name, meter) =>
      operands.map((x, index) => rounding.reals(meter).exact(x as TrueReal, name, index)),
  };
}
