import { fix, flo, random } from "numtower";
import { BATCH, flonums, seeded } from "../inputs.js";
import { type Batch, overPairs, type Row, within } from "../row.js";

type Operation<Value> = (a: Value, b: Value) => unknown;
type Rivals<Value> = Record<string, [ours: Operation<Value>, inline: Operation<Value>]>;

const FIX: Rivals<bigint> = {
  add: [(a, b) => fix.add(a, b), (a, b) => BigInt.asIntN(26, a + b)],
  multiply: [(a, b) => fix.multiply(a, b), (a, b) => BigInt.asIntN(26, a * b)],
  quotient: [(a, b) => fix.quotient(a, b), (a, b) => BigInt.asIntN(26, a / b)],
  remainder: [(a, b) => fix.remainder(a, b), (a, b) => a % b],
  lessThan: [(a, b) => fix.lessThan(a, b), (a, b) => a < b],
  xor: [(a, b) => fix.xor(a, b), (a, b) => a ^ b],
  lsh: [
    (a, b) => fix.lsh(a, b & 15n),
    (a, b) => BigInt.asIntN(26, BigInt.asUintN(26, a) << (b & 15n)),
  ],
};

const FLO: Rivals<number> = {
  add: [(x, y) => flo.add(x, y), (x, y) => x + y],
  multiply: [(x, y) => flo.multiply(x, y), (x, y) => x * y],
  lessThan: [(x, y) => +flo.lessThan(x, y), (x, y) => +(x < y)],
  floor: [(x) => flo.floor(x), (x) => Math.floor(x)],
  round: [(x) => flo.round(x), (x) => Math.round(x)],
  sqrt: [(x) => flo.sqrt(x), (x) => Math.sqrt(x)],
  sin: [(x) => flo.sin(x), (x) => Math.sin(x)],
  expt: [(x, y) => flo.expt(x, y), (x, y) => x ** y],
  atan2: [(y, x) => flo.atan2(y, x), (y, x) => Math.atan2(y, x)],
};

function rowsOf<Value>(
  prefix: string,
  rivals: Rivals<Value>,
  batchOf: (operation: Operation<Value>) => Batch,
): Row[] {
  const canonical = (result: unknown) => [Number(result)];
  return Object.entries(rivals).map(([name, [ours, inline]]) => ({
    name: `${prefix}.${name}`,
    contenders: {
      numtower: { prepare: () => batchOf(ours), canonical },
      "the inline expression": { prepare: () => batchOf(inline), canonical, target: within(1.1) },
    },
  }));
}

export const primitiveRows = [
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
