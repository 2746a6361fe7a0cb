import type { Contender, Row } from "../row.js";
import { complexRows } from "./complex.js";
import { fractionRows } from "./fractions.js";
import { gcdRows } from "./gcd.js";
import { genericRows } from "./generic.js";
import { seeEveryKind } from "./interpreter.js";
import { primitiveRows } from "./primitives.js";
import { randomRows } from "./random.js";
import { textRows } from "./text.js";

function afterEveryKind({ name, contenders }: Row): Row {
  const ours = contenders.numtower as Contender;
  const prepare = () => {
    seeEveryKind();
    return ours.prepare();
  };
  return {
    name: `${name}, after every kind`,
    contenders: { ...contenders, numtower: { ...ours, prepare } },
  };
}

export const ROWS: Row[] = [
  ...fractionRows,
  ...gcdRows,
  ...genericRows,
  ...complexRows,
  ...[...genericRows, ...fractionRows.slice(0, 1), ...complexRows.slice(0, 1)].map(afterEveryKind),
  ...textRows,
  ...primitiveRows,
  ...randomRows,
];
