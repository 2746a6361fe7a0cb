// The special values of C99 Annex G. A sign that the standard leaves open is written "±".
import * as generic from "@numtower/generic";
import { expect, test } from "vitest";

const { PI } = Math;
const inf = Infinity;

test.each([
  ["sqrt", -0, 0, 0, 0],
  ["sqrt", NaN, inf, inf, inf],
  ["sqrt", -inf, 1, 0, inf],
  ["sqrt", inf, -1, inf, -0],
  ["sqrt", -inf, NaN, NaN, "±inf"],
  ["sqrt", -4, -0, 0, -2],
  ["exp", -0, -0, 1, -0],
  ["exp", inf, 0, inf, 0],
  ["exp", -inf, 2, -0, 0],
  ["exp", -inf, inf, "±0", "±0"],
  ["exp", inf, inf, "±inf", NaN],
  ["exp", -1000, inf, NaN, NaN],
  ["exp", NaN, 0, NaN, 0],
  ["exp", 1000, 0, inf, 0],
  ["log", -0, 0, -inf, PI],
  ["log", 0, -0, -inf, -0],
  ["log", -inf, inf, inf, (3 * PI) / 4],
  ["log", NaN, inf, inf, NaN],
  ["sinh", -0, 0, -0, 0],
  ["sinh", 0, inf, "±0", NaN],
  ["sinh", inf, 0, inf, 0],
  ["sinh", -inf, 2, inf, inf],
  ["cosh", 0, inf, NaN, "±0"],
  ["cosh", -inf, 0, inf, -0],
  ["cosh", inf, NaN, inf, NaN],
  ["tanh", inf, 2, 1, -0],
  ["tanh", -inf, inf, -1, "±0"],
  ["tanh", NaN, 0, NaN, 0],
  ["tanh", 1, inf, NaN, NaN],
  ["acos", -0, 0, PI / 2, -0],
  ["acos", 0, NaN, PI / 2, NaN],
  ["acos", -inf, 1, PI, -inf],
  ["acos", inf, inf, PI / 4, -inf],
  ["acos", NaN, inf, NaN, -inf],
  ["acosh", -0, 0, 0, PI / 2],
  ["acosh", -inf, -1, inf, -PI],
  ["asinh", 1, inf, inf, PI / 2],
  ["asinh", NaN, 0, NaN, 0],
  ["asinh", inf, NaN, inf, NaN],
  ["atanh", 1, 0, inf, 0],
  ["atanh", -1, inf, -0, PI / 2],
  ["atanh", 0, NaN, 0, NaN],
  ["atanh", NaN, inf, "±0", PI / 2],
  ["sin", 0, -inf, 0, -inf],
  ["cos", 0, inf, inf, -0],
  ["tan", 2, inf, -0, 1],
  ["asin", -inf, 0, -PI / 2, inf],
  ["atan", -0, 1, -0, inf],
])("%s of (%d, %d)", (name, x, y, ...expected) => {
  const { real, imag } = generic[name](generic.makeRectangular(x, y));
  const actual = [real, imag].map((part, i) =>
    typeof expected[i] === "string" ? `±${Math.abs(part)}`.replace("Infinity", "inf") : part,
  );
  expect(actual).toEqual(expected);
});

test("an infinite part makes the magnitude infinite, and a finite one never overflows on the way", () => {
  const magnitudeOf = (x, y) => generic.magnitude(generic.makeRectangular(x, y));
  expect([
    magnitudeOf(NaN, -inf),
    magnitudeOf(3e300, 4e300),
    magnitudeOf(1.5e-323, 2e-323),
  ]).toEqual([inf, 5e300, 2.5e-323]);
});
