// Entries of `procedures` through one call site, as an interpreter calls them.
import * as tower from "numtower";
import { procedures } from "numtower/scheme";
import { BATCH, seeded } from "../inputs.js";
import type { Batch, Row } from "../row.js";

type Operation = (a: never, b: never) => unknown;

const flonums = () => seeded((state) => 1 + tower.random(100, state));
const integers = () => seeded((state) => 1n + tower.random(1000n, state));

const CLOSURES: Record<string, Operation> = {
  "+": (a, b) => tower.add(a, b),
  "-": (a, b) => tower.subtract(a, b),
  "<": (a, b) => tower.lessThan(a, b),
  "*": (a, b) => tower.multiply(a, b),
};

/** The four operations take turns. */
function inTurn(operations: Operation[], inputs: unknown[]): Batch {
  const calls = operations as ((...operands: unknown[]) => unknown)[];
  const results: unknown[] = Array.from({ length: BATCH }, () => null);
  return () => {
    for (let i = 0; i < BATCH; i++) {
      const call = calls[i & 3] as (typeof calls)[number];
      results[i] = call(inputs[i], inputs[i + 1]);
    }
    return results;
  };
}

function row(operands: string, inputs: () => unknown[]): Row {
  const names = Object.keys(CLOSURES);
  const theirs = Object.values(CLOSURES);
  const ours = names.map((name) => procedures.get(name) as Operation);
  return {
    name: `\`${names.join(" ")}\` of ${operands}, through one call site`,
    kind: "procedures",
    contenders: {
      numtower: { prepare: () => inTurn(ours, inputs()) },
      "plain closures": { prepare: () => inTurn(theirs, inputs()) },
    },
  };
}

export const rows = [row("flonums", flonums), row("integers", integers)];
