// Between degrees and radians, correctly rounded like the tower's own functions.
import { checkReal, type Real, type SchemeNumber } from "@numtower/core/internal";
import { halfPi, nearestTo, Wide } from "@numtower/math/internal";

function conversion(name: string, convert: (x: Wide, rightAngle: Wide) => Wide) {
  return (z: SchemeNumber): Real => {
    const x = checkReal(name, 1, z);
    if (x === 0n || x === 0 || (typeof x === "number" && !Number.isFinite(x))) return x;
    return nearestTo((precision) => convert(Wide.of(x, precision), halfPi(precision)));
  };
}

export const radians = /* @__PURE__ */ conversion("radians", (x, rightAngle) =>
  x.times(rightAngle).over(90n),
);

export const degrees = /* @__PURE__ */ conversion("degrees", (x, rightAngle) =>
  x.times(90n).over(rightAngle),
);
