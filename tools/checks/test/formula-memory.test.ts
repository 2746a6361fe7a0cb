import { expect, test } from "vitest";
import { runNode } from "./run-node.js";

test("the longest and the greediest formulas end within a heap of 50 MB", () => {
  const program = `
    import { compile, compilePrecise } from "numtower/formula";
    const filled = (piece) => piece.repeat(Math.floor(99_990 / piece.length)) + "1";
    const pieces = ["e*", "x*", "9!*", "x²+", "2^268000000+", "1e299999+", "x<"];
    const held = "max(" + "arithmeticShift(1, 999000), ".repeat(999) + "1)";
    const refused = ["z" + ".a".repeat(49_000), ...["1;", "x&", "x+5%+", "１＋＊"].map(filled), "=" + filled("1<")];
    const records = Object.fromEntries(Array.from({ length: 200 }, (_, k) => ["z" + k, { a: { a: 1n } }]));
    let ended = 0;
    for (const text of [...pieces.map(filled), held, ...refused]) {
      for (const make of [() => compile(text), () => compilePrecise(text, { digits: 20 })]) {
        try {
          make().evaluate({ x: 0.7, ...records });
        } catch (error) {
          if (error.condition !== (refused.includes(text) ? "formula-syntax" : "implementation-restriction")) throw error;
        }
        ended++;
      }
    }
    console.log(ended);
  `;
  expect(runNode(program, ["--max-old-space-size=50"])).toMatchObject({
    stdout: "28\n",
    stderr: "",
  });
});
