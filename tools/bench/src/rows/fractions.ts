import Fraction from "fraction.js";
import { add, compare, type ExactRational, multiply, random, ratio } from "numtower";
import { gmpWasm, nativeGmp } from "../gmp.js";
import { integerOfBits, seeded } from "../inputs.js";
import { overPairs, type Row } from "../row.js";

type Parts = [bigint, bigint];

export function fractionText(result: unknown): string {
  return result instanceof Fraction ? result.toFraction() : `${result}`;
}

export const smallParts = () =>
  seeded<Parts>((state) => [random(999n, state) + 1n, random(999n, state) + 1n]);

const partsOfBits = (bits: number, length: number) => () =>
  seeded<Parts>((state) => [integerOfBits(bits, state), integerOfBits(bits, state)], length);

const SIZES = [
  { size: "parts under 1,000", parts: smallParts },
  { size: "64-bit parts", parts: partsOfBits(64, 1025) },
  { size: "1,000-bit parts", parts: partsOfBits(1000, 65) },
];

const OPERATIONS = [
  { name: "add", ours: add, theirs: (x: Fraction, y: Fraction) => x.add(y), gmp: "mpq_add" },
  {
    name: "multiply",
    ours: multiply,
    theirs: (x: Fraction, y: Fraction) => x.mul(y),
    gmp: "mpq_mul",
  },
  {
    name: "compare",
    ours: compare,
    theirs: (x: Fraction, y: Fraction) => x.compare(y),
    gmp: undefined,
  },
] as const;

export const rows = SIZES.flatMap(({ size, parts }) =>
  OPERATIONS.map(({ name, ours, theirs, gmp }): Row => {
    const texts = () => parts().map(([n, d]) => `${n}/${d}`);
    const limit = size.startsWith("1,000") && gmp;
    return {
      name: `fraction ${name}, ${size}`,
      kind: parts === smallParts ? "small fractions" : "large fractions",
      contenders: {
        numtower: {
          prepare: () =>
            overPairs<ExactRational>(
              parts().map(([n, d]) => ratio(n, d)),
              ours,
            ),
        },
        "Fraction.js": {
          prepare: () =>
            overPairs(
              parts().map(([n, d]) => new Fraction(n, d)),
              theirs,
            ),
          canonical: fractionText,
        },
        ...(limit && { "gmp-wasm": gmpWasm(limit, texts) }),
      },
      ...(limit && { native: nativeGmp(limit, texts) }),
    };
  }),
);
