// The build that `require` loads, beside the one that `import` does.
import { createRequire } from "node:module";
import type * as Tower from "numtower";
import { type Batch, overEach, type Row } from "../row.js";
import { smallParts } from "./fractions.js";

const WORK: Record<string, (tower: typeof Tower) => Batch> = {
  "a price rounded and printed": ({ formatFixed, ratio, roundToStep }) => {
    const cent = ratio(1, 100);
    return overEach(
      smallParts().map(([n, d]) => ratio(n, d)),
      (x) => formatFixed(roundToStep(x, cent), 2),
    );
  },
};

export const rows = Object.entries(WORK).map(
  ([name, batchOf]): Row => ({
    name: `${name}, through \`require\``,
    kind: "CommonJS",
    needsNode: true,
    contenders: {
      numtower: { prepare: () => batchOf(createRequire(import.meta.url)("numtower")) },
      "the ES module": { prepare: async () => batchOf(await import("numtower")) },
    },
  }),
);
