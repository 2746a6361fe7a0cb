// Stored seeds depend on every detail of this file.
import type { SchemeNumber } from "@numtower/core/internal";
import { exp, log } from "@numtower/math";
import { stateOrAmbient } from "../ambient.js";
import type { Generator, RandomState } from "../state.js";
import { checkParameter } from "./check-parameter.js";
import { standardExponential } from "./exponential.js";
import { type Shape, Ziggurat } from "./ziggurat.js";

const NAME = "randomNormal";
const TAIL_START = 3.654152885361009;

/** Past r the density is in proportion to e^(-rx) · e^(-x²/2): draw from one, and keep by the other. */
function drawExcess(generator: Generator): number {
  for (;;) {
    const x = standardExponential(generator) / TAIL_START;
    if (x * x < 2 * standardExponential(generator)) return x;
  }
}

const SHAPE: Shape = {
  density: (x) => exp(-0.5 * (x * x)),
  inverse: (height) => Math.sqrt(-2 * log(height)),
  tailStart: TAIL_START,
  area: 0.004928673233974655,
  drawExcess,
};

let ziggurat: Ziggurat | undefined;

/**
 * A normal draw with this mean and standard deviation. Exact ones count as their nearest flonums.
 * The tails of the distribution are not cut off.
 *
 * @throws `wrong-type-argument` unless both are real and `state` is a random state.
 * @throws `bad-range-argument` unless both are finite and `deviation` is at least zero.
 * @example
 * randomNormal(100, 15, makeRandomState(42n)); // => 97.35658187314831
 */
export function randomNormal(
  mean: SchemeNumber,
  deviation: SchemeNumber,
  state?: RandomState | false,
): number {
  if (!(isFiniteFlonum(mean) && isFiniteFlonum(deviation) && deviation >= 0))
    return ofOthers(mean, deviation, state);
  ziggurat ??= new Ziggurat(SHAPE);
  return mean + deviation * ziggurat.draw(stateOrAmbient(NAME, 3, state));
}

// Apart from the usual call, so that engines can inline that whole.
function ofOthers(mean: unknown, deviation: unknown, state?: RandomState | false): number {
  return randomNormal(
    checkParameter(NAME, 1, mean, -Number.MAX_VALUE, "a finite mean"),
    checkParameter(NAME, 2, deviation, 0, "a finite deviation of at least 0"),
    state,
  );
}

function isFiniteFlonum(value: unknown): value is number {
  return Number.isFinite(value);
}
