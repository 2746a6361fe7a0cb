import { gcd } from "numtower";
import { gmpWasm, nativeGmp } from "../gmp.js";
import { integerOfBits, seeded } from "../inputs.js";
import { overPairs, type Row } from "../row.js";

const BITS_PER_BATCH = 300_000;

export const rows = [300, 3000, 300_000].map((bits): Row => {
  const integers = () => seeded((state) => integerOfBits(bits, state), BITS_PER_BATCH / bits + 1);
  const texts = () => integers().map(String);
  return {
    name: `gcd, ${bits.toLocaleString("en")} bits`,
    kind: "integers",
    contenders: {
      numtower: { prepare: () => overPairs<bigint>(integers(), gcd) },
      "bigint-gcd": {
        prepare: async () => overPairs(integers(), (await import("bigint-gcd")).default),
      },
      "gmp-wasm": gmpWasm("mpz_gcd", texts),
    },
    native: nativeGmp("mpz_gcd", texts),
  };
});
