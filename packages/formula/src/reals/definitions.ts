// What each function of the table means for true reals. Those with a kernel, such as `sqrt`, come from
// ./kernels.ts. One that is in neither file needs exact operands.
import { type ExactRational, isExactRational } from "@numtower/core/internal";
import { BITS_PER_DIGIT } from "../budget/cost.js";
import { divisionByZero, failure } from "../errors/failure.js";
import { boundsOutOfOrder } from "../functions/everyday.js";
import type { Builtin } from "../functions/table.js";
import { type KernelName, kernels } from "./kernels.js";
import { fractionBits, type TrueReal } from "./lazy-real.js";
import type { Reals } from "./reals.js";

/** The table has checked the count of operands, so a definition names those that it takes. */
type Definition = (reals: Reals, x: TrueReal, y: TrueReal, ...rest: TrueReal[]) => TrueReal;
type Variadic = (reals: Reals, ...operands: TrueReal[]) => TrueReal;

const itself: Definition = (_, x) => x;

const add: Variadic = (reals, ...terms) => terms.reduce((x, y) => reals.add(x, y), 0n);

/** As in Scheme, a lone operand is combined with `unit`. */
function inverse(name: "subtract" | "divide", unit: bigint): Variadic {
  return (reals, ...operands) =>
    (operands.length > 1 ? operands : [unit, ...operands]).reduce((x, y) => reals[name](x, y));
}

function extreme(name: "max" | "min"): Variadic {
  return (reals, ...operands) => operands.reduce((x, y) => reals.extreme(name, x, y));
}

function relation(holds: (order: number) => boolean): Definition {
  return (reals, x, y) => (holds(reals.compare(x, y)) ? 1n : 0n);
}

/** The tower's function `name`, which rounds to an integer. */
function toInteger(name: string): Definition {
  return (reals, x) => reals.rounded(x, { round: (q) => reals.inTower(name, [q]), finest: -2 });
}

/** The places are always given, so that `round` takes ties away from zero. */
function toPlaces(name: string): Definition {
  return (reals, x, given = 0n) => {
    const places = reals.exact(given, name, 1);
    const finest = -Math.ceil(Number(places) * BITS_PER_DIGIT) - 2;
    const round = (q: ExactRational) => reals.inTower(name, [q, places]);
    // A bad count is refused before any precision is spent on it.
    if (!isExactRational(x)) round(0n);
    return reals.rounded(x, { round, finest });
  };
}

const roundToStep: Definition = (reals, x, step) => {
  if (!isExactRational(step)) {
    if (reals.sign(step) <= 0)
      throw failure("bad-range-argument", "roundToStep: expected a positive step");
    const size = reals.operate("abs", x);
    const [count] = reals.floorDivide(reals.add(size, reals.divide(step, 2n)), step);
    return count && reals.multiply(count * BigInt(reals.sign(x)), step);
  }
  const round = (q: ExactRational) => reals.inTower("roundToStep", [q, step]);
  return reals.rounded(x, { round, finest: -fractionBits(step) - 2 });
};

const floor = /* @__PURE__ */ toInteger("floor");

const mod: Definition = (reals, x, y) => {
  if (isExactRational(x) && isExactRational(y)) return reals.inTower("mod", [x, y]);
  return reals.floorDivide(x, y)[1];
};

const clamp: Definition = (reals, x, low, high = low) => {
  if (reals.compare(low, high) > 0) throw boundsOutOfOrder();
  return reals.extreme("min", reals.extreme("max", x, low), high);
};

function logarithm(reals: Reals, name: string, x: TrueReal, base?: TrueReal): TrueReal {
  const above = reals.elementary("ln", x, name);
  if (base === undefined) return above;
  const below = reals.elementary("ln", base, `the base of ${name}`);
  if (reals.compare(base, 1n) === 0) throw divisionByZero();
  const operands = [reals.exactIfCheap(x), reals.exactIfCheap(base)];
  // The tower gives a fraction where there is one, and otherwise a flonum.
  const inTower = operands.every(isExactRational) ? reals.inTower("log", operands) : undefined;
  return isExactRational(inTower) ? inTower : reals.divideByNonzero(above, below);
}

/** The angle of the point (x, y), which is 0 at the origin. */
function angle(reals: Reals, y: TrueReal, x: TrueReal): TrueReal {
  const side = reals.sign(x);
  if (side > 0) return reals.elementary("atan", reals.divide(y, x));
  const height = BigInt(reals.sign(y));
  if (side === 0) return reals.multiply(reals.pi(), reals.divide(height, 2n));
  if (height === 0n) return reals.pi();
  return reals.add(
    reals.elementary("atan", reals.divide(y, x)),
    reals.multiply(reals.pi(), height),
  );
}

const makeRectangular: Definition = (reals, x, y) => {
  if (reals.sign(y) === 0) return x;
  throw failure("bad-range-argument", "this is a complex number, and only real ones are allowed");
};

function makeDefinitions(): Map<string, Definition> {
  const square: Definition = (reals, x) => reals.wholePower(x, 2n);
  const abs: Definition = (reals, x) => reals.operate("abs", x);
  const elementary = (Object.keys(kernels()) as KernelName[]).map(
    (name) => [name, (reals: Reals, x: TrueReal) => reals.elementary(name, x)] as const,
  );
  const others: Record<string, Definition> = {
    pi: (reals) => reals.pi(),
    add,
    subtract: inverse("subtract", 0n),
    multiply: (reals, ...factors) => factors.reduce((x, y) => reals.multiply(x, y), 1n),
    divide: inverse("divide", 1n),
    average: (reals, ...terms) => reals.divide(add(reals, ...terms), BigInt(terms.length)),
    increment: (reals, x) => reals.add(x, 1n),
    decrement: (reals, x) => reals.subtract(x, 1n),
    negate: (reals, x) => reals.operate("negate", x),
    abs,
    sign: (reals, x) => BigInt(reals.sign(x)),
    max: extreme("max"),
    min: extreme("min"),
    clamp,
    "<": relation((order) => order < 0),
    "<=": relation((order) => order <= 0),
    ">": relation((order) => order > 0),
    ">=": relation((order) => order >= 0),
    "=": relation((order) => order === 0),
    "!=": relation((order) => order !== 0),

    square,
    cube: (reals, x) => reals.wholePower(x, 3n),
    expt: (reals, x, y) => reals.power(x, y),
    hypot: (reals, ...sides) =>
      reals.elementaryInDomain("sqrt", add(reals, ...sides.map((x) => reals.wholePower(x, 2n)))),
    log: (reals, x, base) => logarithm(reals, "log", x, base),
    log2: (reals, x) => logarithm(reals, "log2", x, 2n),
    log10: (reals, x) => logarithm(reals, "log10", x, 10n),
    tan: (reals, x) => reals.divide(reals.elementary("sin", x), reals.elementary("cos", x)),
    atan: (reals, y, x) => (x === undefined ? reals.elementary("atan", y) : angle(reals, y, x)),
    radians: (reals, x) => reals.multiply(reals.divide(x, 180n), reals.pi()),
    degrees: (reals, x) => reals.divideByNonzero(reals.multiply(x, 180n), reals.pi()),

    makeRectangular,
    makePolar: (reals, size, turn) =>
      makeRectangular(
        reals,
        reals.multiply(size, reals.elementary("cos", turn)),
        reals.multiply(size, reals.elementary("sin", turn)),
      ),
    realPart: itself,
    imagPart: () => 0n,
    conjugate: itself,
    magnitude: abs,
    magnitudeSquared: square,
    angle: (reals, x) => angle(reals, 0n, x),

    floor,
    floorToExact: floor,
    ceiling: toInteger("ceiling"),
    ceilingToExact: toInteger("ceiling"),
    truncate: (reals, x, places) =>
      (places === undefined ? toInteger : toPlaces)("truncate")(reals, x, places),
    truncateToExact: toInteger("truncate"),
    roundToExact: toInteger("roundToExact"),
    round: toPlaces("round"),
    roundUp: toPlaces("roundUp"),
    roundDown: toPlaces("roundDown"),
    roundHalfEven: toPlaces("roundHalfEven"),
    roundToStep,
    mod,
    // There are no flonums here to convert.
    exactToInexact: itself,
    inexactToExact: itself,
    exactDecimal: itself,
  };
  return new Map([...elementary, ...Object.entries(others)]);
}

let definitions: Map<string, Definition> | undefined;

function definitionOf({ name }: Builtin): Variadic | undefined {
  definitions ??= makeDefinitions();
  return definitions.get(name) as Variadic | undefined;
}

export function takesAnyReal(builtin: Builtin): boolean {
  return definitionOf(builtin) !== undefined;
}

export function applyToReals(
  reals: Reals,
  builtin: Builtin,
  operands: readonly TrueReal[],
): TrueReal {
  const definition = definitionOf(builtin);
  if (definition) return definition(reals, ...operands);
  const { name } = builtin;
  const exact = operands.map((x, index) => reals.exact(x, name, index));
  return reals.inTower(name, exact);
}
