// `pnpm dieharder [--algorithm NAME] [--seed N] [TEST_NUMBER...]` pipes a generator's 32-bit words
// into Debian's dieharder. Each test reads the stream from its start.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pipeline } from "node:stream/promises";
import { parseArgs } from "node:util";
import { makeRandomState, type RandomAlgorithm, type RandomState, random } from "numtower";

/** The diehard tests that dieharder rates as good, but for the slow GCD test, and two from the STS. */
const SELECTION = [
  "0",
  "1",
  "2",
  "3",
  "4",
  "8",
  "9",
  "10",
  "11",
  "12",
  "13",
  "15",
  "16",
  "100",
  "101",
];

/** With this modulus a draw is exactly the generator's word. */
const WORD_MODULUS = 2n ** 32n;
const BLOCK_WORDS = 16_384;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    algorithm: { type: "string", default: "xoshiro128**" },
    seed: { type: "string", default: "1" },
  },
});

function* blocksOf(state: RandomState): Generator<Uint8Array> {
  for (;;) {
    const block = new Uint32Array(BLOCK_WORDS);
    for (let i = 0; i < block.length; i++) block[i] = Number(random(WORD_MODULUS, state));
    yield new Uint8Array(block.buffer);
  }
}

for (const test of positionals.length > 0 ? positionals : SELECTION) {
  const state = makeRandomState(BigInt(options.seed), {
    algorithm: options.algorithm as RandomAlgorithm,
  });
  const columns = ["test_name", "pvalues", "assessment"].flatMap((column) => ["-D", column]);
  const dieharder = spawn("dieharder", ["-g", "200", "-d", test, ...columns], {
    stdio: ["pipe", "inherit", "inherit"],
  });
  // The stream has no end, so the pipe always breaks when the test has read enough.
  const feeding = pipeline(blocksOf(state), dieharder.stdin).catch(() => {});
  const [[status]] = await Promise.all([once(dieharder, "close"), feeding]);
  if (status !== 0) throw new Error(`dieharder failed on test ${test}`);
}
