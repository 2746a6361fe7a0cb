// GMP as a peer. In WebAssembly, it is called through its low-level binding, with operands kept in
// its own memory.
import { type Contender, type NativePeer, overPairs } from "./row.js";

type Kind = "mpz" | "mpq";
type Operation = "mpz_gcd" | "mpq_add" | "mpq_mul";

export function gmpWasm(operation: Operation, operands: () => string[]): Contender {
  const kind = operation.slice(0, 3) as Kind;
  let read: (pointer: number) => string;
  return {
    async prepare() {
      const { binding } = await (await import("gmp-wasm")).init();
      const make = (text: string) => {
        const pointer = binding[`${kind}_t`]();
        binding[`${kind}_init`](pointer);
        binding[`${kind}_set_string`](pointer, text, 10);
        if (kind === "mpq") binding.mpq_canonicalize(pointer);
        return { value: pointer };
      };
      read = (pointer) => binding[`${kind}_to_string`](pointer, 10);
      const inputs = operands().map((text) => ({ ...make(text), result: make("0").value }));
      const compute = binding[operation];
      return overPairs(inputs, (x, y) => {
        compute(x.result, x.value, y.value);
        return x.result;
      });
    },
    canonical: (pointer: number) => read(pointer),
  };
}

export function nativeGmp(operation: Operation, operands: () => string[]): NativePeer {
  return {
    name: "native GMP",
    script: "gmp.py",
    work: () => ({ operation, operands: operands() }),
  };
}
