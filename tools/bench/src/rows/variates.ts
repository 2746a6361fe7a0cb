import * as d3 from "d3-random";
import {
  makeRandomState,
  randomChoice,
  randomExponential,
  randomInteger,
  randomNormal,
  shuffled,
  weightedSampler,
} from "numtower";
import { uniformInt } from "pure-rand/distribution/uniformInt";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { BATCH } from "../inputs.js";
import { overEach, type Row } from "../row.js";

const state = makeRandomState(1n);
const generator = xoroshiro128plus(1);
const source = d3.randomLcg(0.5);
const deck = Array.from({ length: 52 }, (_, card) => card);

/** The streams differ, so all that the contenders can agree on is that each draw `isPossible`. */
function row(
  name: string,
  isPossible: (draw: number) => boolean,
  draws: Record<string, () => number>,
  count = BATCH,
): Row {
  const contenders = Object.entries(draws).map(([contender, draw]) => [
    contender,
    {
      prepare: () => overEach(new Uint8Array(count), draw, new Float64Array(count)),
      canonical: (result: number) => `${isPossible(result)}`,
    },
  ]);
  return { name, kind: "random numbers", contenders: Object.fromEntries(contenders) };
}

const isBelow = (size: number) => (draw: number) =>
  Number.isInteger(draw) && draw >= 0 && draw < size;

function integerRow(name: string, size: number): Row {
  return row(`randomInteger below ${name}`, isBelow(size), {
    numtower: () => randomInteger(0, size, state),
    "pure-rand": () => uniformInt(generator, 0, size - 1),
  });
}

// The peers have no shuffle and no weighted choice. These are what their users write.

function theirShuffle(items: number[]): number[] {
  const copy = items.slice();
  for (let last = copy.length - 1; last > 0; last--) {
    const other = uniformInt(generator, 0, last);
    const item = copy[other] as number;
    copy[other] = copy[last] as number;
    copy[last] = item;
  }
  return copy;
}

/** The weight of each card is its number, so the running totals are triangular. */
const totals = deck.map((card) => (card * (card + 1)) / 2);

function theirWeightedCard(): number {
  const point = source() * (totals.at(-1) as number);
  let low = 0;
  for (let high = totals.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((totals[middle] as number) <= point) low = middle + 1;
    else high = middle;
  }
  return low;
}

const weightedCard = weightedSampler(deck, deck);
const theirIndex = d3.randomInt.source(source)(deck.length);

export const rows = [
  row("randomNormal", (draw) => Math.abs(draw) < 9, {
    numtower: () => randomNormal(0, 1, state),
    "d3-random": d3.randomNormal.source(source)(0, 1),
  }),
  row("randomExponential", (draw) => draw >= 0 && draw < 20, {
    numtower: () => randomExponential(2, state),
    "d3-random": d3.randomExponential.source(source)(2),
  }),
  integerRow("10^9", 1e9),
  row("randomChoice of 52", isBelow(52), {
    numtower: () => randomChoice(deck, state),
    "d3-random": () => deck[theirIndex()] as number,
  }),
  row("weighted choice of 52", isBelow(52), {
    numtower: () => weightedCard(state),
    "d3-random, with a binary search": theirWeightedCard,
  }),
  row(
    "shuffle of 52",
    isBelow(52),
    {
      numtower: () => shuffled(deck, state)[0] as number,
      "pure-rand, with Fisher-Yates": () => theirShuffle(deck)[0] as number,
    },
    256,
  ),
];
