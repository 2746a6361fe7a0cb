// Rounding a flonum to a cutoff.
//
// The exact binary value is what must be rounded, but the shortest digits nearly always decide it:
// had a halfway point lain between the two, that point would have been shorter, or as short and
// closer. Only when the digits are themselves a halfway point does the exact value have to be asked.
import { type Decimal, decompose, shortestDecimal } from "@numtower/core/internal";
import type { DigitLimit } from "./cutoff.js";

const ZERO = 48;
const FIVE = 53;
const NINE = 57;

/** The digits of a finite |x| within `limit`. */
export function roundDigits(x: number, [mode, n]: DigitLimit): Decimal {
  const shortest = shortestDecimal(x);
  const { digits, point } = shortest;
  const kept = mode === "relative" ? Number(n) : point + Number(n);
  if (kept >= digits.length) return shortest;
  if (kept < 0) return { digits: "", point: 0 };
  const next = digits.charCodeAt(kept);
  const isHalfway = next === FIVE && kept === digits.length - 1;
  const goesUp = isHalfway ? goesUpFromHalfway(x, shortest) : next >= FIVE;

  // Trailing nines carry away when going up, and trailing zeros are dropped when going down.
  let end = kept;
  while (end > 0 && digits.charCodeAt(end - 1) === (goesUp ? NINE : ZERO)) end--;
  if (!goesUp) return { digits: digits.slice(0, end), point: end ? point : 0 };
  if (end === 0) return { digits: "1", point: point + 1 };
  return {
    digits: digits.slice(0, end - 1) + String.fromCharCode(digits.charCodeAt(end - 1) + 1),
    point,
  };
}

function goesUpFromHalfway(x: number, { digits, point }: Decimal): boolean {
  const [integer, twos] = decompose(Math.abs(x));
  const tens = point - digits.length;
  const halfway = BigInt(digits);
  const scaled = (n: bigint, ofTwo: number, ofTen: number) =>
    (n << BigInt(Math.max(ofTwo, 0))) * 10n ** BigInt(Math.max(ofTen, 0));
  const excess = scaled(integer, twos, -tens) - scaled(halfway, -twos, tens);
  return excess === 0n ? (halfway / 10n) % 2n === 1n : excess > 0n;
}
