import { gcd } from "numtower";
import { integerOfBits, seeded } from "../inputs.js";
import { overPairs, type Row } from "../row.js";
import { gmpWasm } from "./gmp-wasm.js";

const BITS_PER_BATCH = 300_000;

export const gcdRows = [300, 3000, 30_000, 300_000].map((bits): Row => {
  const integers = () => seeded((state) => integerOfBits(bits, state), BITS_PER_BATCH / bits + 1);
  const texts = () => integers().map(String);
  return {
    name: `gcd, ${bits.toLocaleString("en")} bits`,
    contenders: {
      numtower: { prepare: () => overPairs<bigint>(integers(), gcd) },
      "bigint-gcd": {
        prepare: async () => overPairs(integers(), (await import("bigint-gcd")).default),
        target: 1,
      },
      "gmp-wasm": gmpWasm("mpz_gcd", texts),
    },
    gmp: () => ({ operation: "mpz_gcd", operands: texts() }),
  };
});
