// What the packages' tests share. It uses no Node API, since the tests run in browsers too.
import fc from "fast-check";
import { type SchemeNumber, stringToNumber } from "numtower";

export * from "./arbitraries.js";
export * from "./plain.js";

/** Checks a property on a fixed sequence of samples. */
export function forAll<Values extends [unknown, ...unknown[]]>(
  arbitraries: { [Index in keyof Values]: fc.Arbitrary<Values[Index]> },
  property: (...values: Values) => void,
  numRuns = 500,
): void {
  const samples = fc.tuple<Values>(...arbitraries);
  fc.assert(
    fc.property(samples, (values) => void property(...values)),
    { seed: 2026, numRuns },
  );
}

/** The number that Scheme text spells. */
export function read(text: string): SchemeNumber {
  const z = stringToNumber(text);
  if (z === null) throw new Error(`The test misspells a number: ${text}`);
  return z;
}

export function errorOf(call: () => unknown): Error & { condition?: string } {
  try {
    call();
  } catch (error) {
    return error as Error;
  }
  throw new Error("Expected an error, but the call returned");
}

export function conditionOf(call: () => unknown): string | undefined {
  return errorOf(call).condition;
}
