import { fix, flo, random } from "numtower";
import { BATCH, flonums, seeded } from "../inputs.js";
import { type Batch, overPairs, type Row } from "../row.js";

type Operation<Value> = (a: Value, b: Value) => unknown;
type Rivals<Value> = Record<string, [ours: Operation<Value>, inline: Operation<Value>]>;

const { lsh } = fix;

const FIX: Rivals<bigint> = {
  add: [fix.add, (a, b) => BigInt.asIntN(26, a + b)],
  multiply: [fix.multiply, (a, b) => BigInt.asIntN(26, a * b)],
  lsh: [(a, b) => lsh(a, b & 15n), (a, b) => BigInt.asIntN(26, BigInt.asUintN(26, a) << (b & 15n))],
};

const FLO: Rivals<number> = {
  add: [flo.add, (x, y) => x + y],
  "add, looked up at each call": [(x, y) => flo.add(x, y), (x, y) => x + y],
  round: [flo.round, (x) => Math.round(x)],
};

function rowsOf<Value>(
  prefix: string,
  rivals: Rivals<Value>,
  batchOf: (operation: Operation<Value>) => Batch,
): Row[] {
  const canonical = (result: unknown) => [Number(result)];
  return Object.entries(rivals).map(([name, [ours, inline]]) => ({
    name: `${prefix}.${name}`,
    kind: "fix and flo",
    contenders: {
      numtower: { prepare: () => batchOf(ours), canonical },
      "the inline expression": { prepare: () => batchOf(inline), canonical },
    },
  }));
}

export const rows = [
  ...rowsOf("fix", FIX, (operation) =>
    overPairs(
      seeded((state) => (random(1n << 26n, state) - (1n << 25n)) | 1n),
      operation,
    ),
  ),
  ...rowsOf("flo", FLO, (operation) =>
    overPairs(flonums(0, 100), operation, new Float64Array(BATCH)),
  ),
];
