// Seeded inputs, the same in every process. There are too many for a branch predictor to learn.
import { makeRandomState, type RandomState, random } from "numtower";

export const BATCH = 4096;

export function seeded<Input>(draw: (state: RandomState) => Input, length = BATCH + 1): Input[] {
  const state = makeRandomState(2026n);
  return Array.from({ length }, () => draw(state));
}

export function integerOfBits(bits: number, state: RandomState): bigint {
  const top = 1n << BigInt(bits - 1);
  return top + random(top, state);
}

export function flonums(low: number, high: number, length?: number): Float64Array {
  return Float64Array.from(seeded((state) => low + random(high - low, state), length));
}
