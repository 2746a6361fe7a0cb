import {
  abs,
  add,
  atan,
  divide,
  type ExactRational,
  expt,
  floor,
  floorDivide,
  floorToExact,
  isExact,
  log,
  magnitude,
  makeRectangular,
  max,
  quotient,
  type Real,
  type Recnum,
  ratio,
  realPart,
  type SchemeNumber,
  sin,
  sqrt,
  sum,
} from "@numtower/generic";
import { typeOf } from "../../../tools/testing/src/same-type.js";

declare const q: ExactRational;
declare const x: Real;
declare const z: SchemeNumber;

typeOf(ratio(1, 2)).is<ExactRational>(true);
typeOf(makeRectangular(1n, 2)).is<Recnum<number>>(true);
typeOf(makeRectangular(q, q)).is<ExactRational | Recnum<ExactRational>>(true);

typeOf(add(1n, 2n)).is<bigint>(true);
typeOf(add(1n, q)).is<ExactRational>(true);
typeOf(add(1n, 0.5)).is<number>(true);
typeOf(add(0.5, q, x)).is<number>(true);
typeOf(add(x, q)).is<Real>(true);
typeOf(add(z, 0.5)).is<SchemeNumber>(true);
typeOf(add(z, makeRectangular(3, 4))).is<Recnum<number>>(true);
typeOf(abs(makeRectangular(3, 0))).is<number>(true);
typeOf(divide(1n, 3n)).is<ExactRational>(true);
typeOf(max(z, 1n)).is<Real>(true);
typeOf(abs(z)).is<Real>(true);
typeOf(sum(new Set([1n]))).is<bigint>(true);

typeOf(floor(q)).is<bigint>(true);
typeOf(floor(0.5)).is<number>(true);
typeOf(floorToExact(0.5)).is<bigint>(true);
typeOf(quotient(1n, 2)).is<number>(true);
typeOf(floorDivide(1n, 2n)[1]).is<bigint>(true);

typeOf(sin(0.5)).is<number>(true);
typeOf(sin(q)).is<Real>(true);
typeOf(sqrt(0.5)).is<number | Recnum<number>>(true);
typeOf(sqrt(4n)).is<SchemeNumber>(true);
typeOf(log(0.5)).is<number | Recnum<number>>(true);
typeOf(atan(1, 1n)).is<number>(true);
typeOf(expt(2n, -1n)).is<ExactRational>(true);
typeOf(expt(-2, 0.5)).is<SchemeNumber>(true);
typeOf(magnitude(makeRectangular(3, 4))).is<number>(true);
typeOf(realPart(makeRectangular(3, 4))).is<number>(true);
typeOf(realPart(z)).is<Real>(true);
if (isExact(x)) typeOf(x).is<ExactRational>(true);

// @ts-expect-error A missing x is not the same as an undefined one.
atan(1, undefined);
// @ts-expect-error A string is not a number.
add("1", 2n);
// @ts-expect-error A look-alike is not a ratnum.
add({ numerator: 1n, denominator: 2n }, 2n);
// @ts-expect-error The index and the array would be taken for operands.
[1n, 2n].reduce(add);
