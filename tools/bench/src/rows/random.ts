import { fillRandom, jumpRandomState, makeRandomState, type RandomState, random } from "numtower";
import { uniformBigInt } from "pure-rand/distribution/uniformBigInt";
import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import type { RandomGenerator } from "pure-rand/types/RandomGenerator";
import { BATCH } from "../inputs.js";
import { type Batch, overEach, type Row } from "../row.js";

const state = makeRandomState(1n);
const generator = xoroshiro128plus(1);
const unused = new Uint8Array(BATCH);

/** The streams differ, so all that the contenders can agree on is that each draw is in range. */
function row(name: string, modulus: number | bigint, ours: () => Batch, theirs: () => Batch): Row {
  const canonical = (draw: number | bigint) => `${typeof draw} ${draw >= 0 && draw < modulus}`;
  return {
    name,
    kind: "random numbers",
    contenders: {
      numtower: { prepare: ours, canonical },
      "pure-rand": { prepare: theirs, canonical },
    },
  };
}

function bigintRow(name: string, modulus: bigint): Row {
  const largest = modulus - 1n;
  const ours = () => overEach(unused, () => random(modulus, state));
  return row(name, modulus, ours, () =>
    overEach(unused, () => uniformBigInt(generator, 0n, largest)),
  );
}

const target = new Float64Array(BATCH);
const theirFlonums = () => overEach(unused, () => uniformFloat64(generator), target);

/** A plain array boxes each flonum, and `random` has drawn bigints too, as in a larger program. */
function flonumsAfterBigints(): Batch {
  for (let count = 0; count < BATCH; count++) random(1000n, state);
  return overEach(unused, () => random(1, state));
}

const SEEDS = Array.from({ length: 256 }, (_, index) => 7919 * index);

function stateRow(
  name: string,
  ours: (seed: number) => RandomState,
  theirs: (seed: number) => RandomGenerator,
): Row {
  const isUnit = (draw: number) => `${draw >= 0 && draw < 1}`;
  return {
    name,
    kind: "random states",
    contenders: {
      numtower: {
        prepare: () => overEach(SEEDS, ours),
        canonical: (made: RandomState) => isUnit(random(1, made)),
      },
      "pure-rand": {
        prepare: () => overEach(SEEDS, theirs),
        canonical: (made: RandomGenerator) => isUnit(uniformFloat64(made)),
      },
    },
  };
}

function theirJump(): RandomGenerator {
  const copy = generator.clone();
  copy.jump();
  return copy;
}

export const rows = [
  row("random flonum", 1, () => overEach(unused, () => random(1, state), target), theirFlonums),
  row("random flonum, into a plain array", 1, flonumsAfterBigints, () =>
    overEach(unused, () => uniformFloat64(generator)),
  ),
  bigintRow("random bigint below 1,000", 1000n),
  bigintRow("random bigint below 10^60", 10n ** 60n),
  row("random bulk fill", 1, () => () => fillRandom(target, state), theirFlonums),
  stateRow("seeding a state", (seed) => makeRandomState(seed), xoroshiro128plus),
  stateRow(
    "copying a state",
    () => makeRandomState(state),
    () => generator.clone(),
  ),
  stateRow("jumping a state", () => jumpRandomState(state), theirJump),
];
