// Rows from elsewhere, in a loop that has called many closures, as a program's own `map` has. The engine
// can then inline no operation into the loop, for any contender.
import { type Contender, overEach, overPairs, type Row } from "../row.js";
import { rows as everyday } from "./everyday.js";
import { rows as fractions } from "./fractions.js";
import { rows as draws } from "./random.js";

const CHOSEN = [
  "random flonum, into a plain array",
  "fraction add, parts under 1,000",
  "`isNegative` of a fraction",
];

function shareLoops(): void {
  const inputs = Array.from({ length: 256 }, (_, index) => index);
  for (const closure of [() => 1, () => 2n, () => "3", () => true, () => 0.5, () => null]) {
    overEach(inputs, closure)();
    overPairs(inputs, closure)();
  }
}

function inSharedLoop(contender: Contender): Contender {
  return {
    ...contender,
    prepare() {
      shareLoops();
      return contender.prepare();
    },
  };
}

export const rows = CHOSEN.map((name): Row => {
  const row = [...draws, ...fractions, ...everyday].find((one) => one.name === name);
  if (!row) throw new Error(`No row is called ${name}`);
  const contenders = Object.entries(row.contenders).map(([who, one]) => [who, inSharedLoop(one)]);
  return {
    name: `${name}, not inlined`,
    kind: "calls that are not inlined",
    contenders: Object.fromEntries(contenders),
  };
});
