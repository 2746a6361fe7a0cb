import { add } from "numtower";
import { afterEveryKind } from "../every-kind.js";
import { BATCH, flonums, integerOfBits, seeded } from "../inputs.js";
import { type Batch, overPairs, type Row } from "../row.js";

type Operator = <Value extends number | bigint>(x: Value, y: Value) => unknown;

const KINDS = {
  flonums: (operator: Operator): Batch =>
    overPairs(flonums(-1000, 1000), operator, new Float64Array(BATCH)),
  bigints: (operator: Operator): Batch =>
    overPairs(
      seeded((state) => integerOfBits(100, state)),
      operator,
    ),
};

const bareSum = ((x: number, y: number) => x + y) as Operator;

function sumRow(kind: keyof typeof KINDS): Row {
  const batchOf = KINDS[kind];
  return {
    name: `generic add, ${kind}`,
    kind: "generic operators",
    contenders: {
      numtower: { prepare: () => batchOf(add) },
      "the bare operator": { prepare: () => batchOf(bareSum) },
      mathjs: { prepare: async () => batchOf((await import("mathjs")).add) },
    },
  };
}

export const rows = [sumRow("flonums"), sumRow("bigints"), afterEveryKind(sumRow("flonums"))];
