// Exact numbers written as fractions.
import {
  bigintAbs,
  checkArity,
  checkChoice,
  checkExact,
  checkOptions,
  type ExactRational,
  isRecnum,
  type Recnum,
  rectangularText,
} from "@numtower/core/internal";
import { limitLength } from "./exact-text.js";

/** Options of `formatLatex`. */
export interface FormatLatexOptions {
  /** Writes the whole part before a proper fraction. */
  readonly mixed?: boolean | undefined;
}

type Join = (whole: string, numerator: bigint, denominator: bigint) => string;

function fractionText(x: ExactRational, isMixed: boolean, join: Join): string {
  if (typeof x === "bigint") return `${x}`;
  const { numerator, denominator } = x;
  const size = bigintAbs(numerator);
  const whole = isMixed ? size / denominator : 0n;
  return (
    (numerator < 0n ? "-" : "") +
    join(whole ? `${whole}` : "", size - whole * denominator, denominator)
  );
}

/**
 * An exact number as a whole part and a proper fraction. The sign applies to both.
 *
 * @throws `wrong-type-argument` unless `x` is an exact rational.
 * @example
 * formatMixed(ratio(-3, 2)); // => "-1 1/2"
 */
export function formatMixed(x: ExactRational): string {
  limitLength("formatMixed", x, [checkExact("formatMixed", 1, x)]);
  return fractionText(x, true, (whole, n, d) => `${whole}${whole && " "}${n}/${d}`);
}

/**
 * An exact number, real or complex, for LaTeX's math mode.
 *
 * @throws `wrong-type-argument` unless `z` is exact.
 * @example
 * formatLatex(ratio(-3, 2)); // => "-\\frac{3}{2}"
 * formatLatex(ratio(-3, 2), { mixed: true }); // => "-1\\frac{1}{2}"
 */
export function formatLatex(
  z: ExactRational | Recnum<ExactRational>,
  options?: FormatLatexOptions,
): string {
  checkArity("formatLatex", arguments.length, 2);
  const parts = (isRecnum(z) ? [z.real, z.imag] : [z]).map((part) =>
    checkExact("formatLatex", 1, part),
  );
  const { mixed = false } = checkOptions("formatLatex", 2, options, ["mixed"]);
  const isMixed = checkChoice("formatLatex", 2, mixed, "mixed", [true, false]);
  limitLength("formatLatex", z, parts);
  const partText = (part: unknown) =>
    fractionText(part as ExactRational, isMixed, (whole, n, d) => `${whole}\\frac{${n}}{${d}}`);
  return isRecnum(z) ? rectangularText(z, partText) : partText(z);
}
