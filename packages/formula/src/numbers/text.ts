// Blanks and text in a scope. They are never values: a formula can only ask about them.
import type { Meter } from "../budget/meter.js";

/** For each character of a text that is searched, and of one that changes its letter case. */
const SEARCH_WORK = 10;
const CASE_WORK = 100;

/** Composing a run of accents takes quadratic time, so a longer text is compared as it is encoded. */
const LONGEST_COMPOSED = 256;

/** Without its outer spaces. */
export function trimmed(text: string, meter: Meter): string {
  meter.spend(SEARCH_WORK * text.length);
  return text.trim();
}

export function isBlank(value: unknown, meter: Meter): boolean {
  return typeof value === "string"
    ? trimmed(value, meter) === ""
    : value === null || value === undefined;
}

/** The form in which two texts are equal, whatever their letter case and outer spaces. */
export function comparable(given: string, meter: Meter): string {
  const text = trimmed(given, meter);
  meter.spend(CASE_WORK * text.length);
  // By way of capitals, ß meets ss, and a final sigma meets the other.
  const lower = text.toLowerCase().toUpperCase().toLowerCase();
  return lower.length <= LONGEST_COMPOSED ? lower.normalize() : lower;
}
