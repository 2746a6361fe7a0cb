// Run in a project that has installed numtower: its ES and CommonJS builds are two separate copies.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as imported from "numtower";

const required = createRequire(import.meta.url)("numtower");
assert.notEqual(imported.add, required.add);

for (const [a, b] of [
  [imported, required],
  [required, imported],
]) {
  assert.deepEqual(b.add(a.ratio(1, 2), b.ratio(1, 3)), b.ratio(5, 6));
  assert.deepEqual(b.sqrt(a.makeRectangular(-3n, 4n)), b.makeRectangular(1n, 2n));
  assert.deepEqual(
    b.multiply(a.makeRectangular(1, 2), a.makeRectangular(3, 4)),
    b.makeRectangular(-5, 10),
  );
  assert.equal(b.log10(a.makeRectangular(100, -0)).toString(), "2.-0.i");
  assert.ok(b.isEqv(a.ratio(10n ** 30n, 7n), b.ratio(10n ** 30n, 7n)));

  assert.throws(() => a.divide(1n, 0n), b.DivideByZeroError);

  assert.equal(
    a.withFlonumUnparserCutoff(["relative", 3], () => b.numberToString(Math.PI)),
    "3.14",
  );

  const state = a.makeRandomState(1n);
  const reference = b.makeRandomState(state);
  a.setRandomState(state);
  assert.equal(b.getRandomState(), state);
  assert.deepEqual([b.random(1), a.random(1)], [b.random(1, reference), a.random(1, reference)]);
}
console.log("the copies agree");
