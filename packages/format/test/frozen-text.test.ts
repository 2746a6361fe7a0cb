// Users store printed numbers, so this text is the same in every engine and every release.
import {
  formatFixed,
  formatRepeating,
  formatSignificant,
  numberToString,
  ratio,
} from "@numtower/format";
import { flo, makeRandomState, makeRectangular, random } from "numtower";
import { expect, test } from "vitest";

/** The text's bytes as one integer, modulo a large prime. */
function digest(text) {
  const prime = 2n ** 89n - 1n;
  return [...text].reduce(
    (sum, character) => (sum * 256n + BigInt(character.charCodeAt(0))) % prime,
    0n,
  );
}

test("seeded numbers print as they always have", () => {
  const state = makeRandomState(1n);
  const lines = Array.from({ length: 500 }, (_, index) => {
    const x = flo.ldexp(
      random(2, state) - 1,
      index % 2 ? random(2098n, state) - 1074n : random(90n, state) - 20n,
    );
    const q = ratio(random(10n ** 30n, state), random(999n, state) + 1n);
    return [
      numberToString(x),
      numberToString(makeRectangular(x, -x), { notation: "engineering", style: "padded" }),
      numberToString(x, { cutoff: ["relative", 1 + (index % 17)] }),
      numberToString(x, { cutoff: ["absolute", (index % 19) - 3] }),
      numberToString(index % 3 ? q : x, 2 + (index % 35)),
      formatFixed(q, 5),
      formatSignificant(q, 7),
      formatRepeating(q),
    ].join(" ");
  });
  expect(digest(lines.join("\n"))).toBe(508323706550782870006645632n);
});
