// Users store seeds and exports, so these values hold for every release. Never regenerate them.
import {
  exportRandomState,
  importRandomState,
  makeRandomState,
  random,
  ratio,
} from "@numtower/random";
import { describe, expect, test } from "vitest";
import frozen from "./frozen-streams.json";

const MODULI = [6n, 2n ** 32n, 10n ** 30n, 1, 2.5, ratio(100, 3)];
const drawsOf = (state) => MODULI.map((modulus) => String(random(modulus, state)));

describe.each(Object.keys(frozen))("%s", (algorithm) => {
  const { streams, exported, afterImport } = frozen[algorithm];

  test("each seed starts its stream", () => {
    for (const [seed, draws] of Object.entries(streams))
      expect(drawsOf(makeRandomState(BigInt(seed), { algorithm }))).toEqual(draws);
  });

  test("an export of format version 1 opens whole", () => {
    expect(exportRandomState(importRandomState(exported))).toEqual(exported);
    expect(drawsOf(importRandomState(exported))).toEqual(afterImport);
  });
});
