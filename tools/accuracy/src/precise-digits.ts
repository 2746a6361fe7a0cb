// Compares every member of `precise` with MPFR, in every rounding mode.
import {
  type ExactRational,
  type PreciseFunctions,
  precise,
  random,
  ratio,
  rational,
} from "numtower";
import { ROUNDING_MODES } from "../../testing/src/arbitraries.js";
import { ask, encode } from "./oracle.js";
import { type Draw, oneOf, signed, whole } from "./points.js";
import { inParallel, type Settings, type Survey, seeded } from "./survey.js";

const { abs, add, divide, expt, multiply, subtract } = rational;

type Name = keyof PreciseFunctions;
type Operands = ExactRational | ExactRational[];
type Measure = readonly ["digits" | "places" | "bits", number];

/** The arguments at which a function is `y`. */
type Inverse = (y: ExactRational, exact: PreciseFunctions) => ExactRational[];

/** These points cost a hundred times the others. */
const POINTS_DIVISOR = 100;
const LEAST_POINTS = 40;

const natural = (bits: number) => random(1n << BigInt(whole(1, bits))) + 1n;
const moderate = oneOf(
  () => ratio(natural(8), natural(8)),
  () => ratio(natural(20), 10n ** BigInt(whole(4, 6))),
  () => ratio(random(1n << 200n) + 1n, 3n ** 125n),
);
const tiny = () => ratio(natural(8), 10n ** BigInt(whole(3, 90)));
const nearOne = () => add(1n, signed(tiny)());
const bounded = signed(oneOf(moderate, moderate, tiny, nearOne));
const anywhere = oneOf(
  bounded,
  bounded,
  signed(() => natural(300)),
);
const positive = () => abs(anywhere());
const withinUnit = signed(
  oneOf(
    tiny,
    () => subtract(1n, tiny()),
    () => divide(1n, add(1n, moderate())),
  ),
);

/** Precisions on both sides of each change of algorithm. */
const measure = oneOf<Measure>(
  () => ["digits", whole(1, 60)],
  () => [
    "digits",
    whole(
      1,
      oneOf(
        () => 150,
        () => 150,
        () => 1500,
      )(),
    ),
  ],
  () => ["places", whole(-3, 60)],
  () => ["bits", whole(1, 500)],
);

function ratios(): ExactRational[] {
  const root = oneOf(
    () => ratio(whole(2, 30), 31),
    () => ratio(whole(11, 40), 10),
  )();
  return [expt(root, BigInt(whole(-9, 9))), expt(root, BigInt(whole(1, 8)))];
}

/** Moves one or both by a little, which leaves a result just beside an exact one. */
function nudged(operands: ExactRational[]): ExactRational[] {
  const kept = whole(0, operands.length);
  return operands.map((x, index) => (index === kept ? x : multiply(x, nearOne())));
}

const powerOf = (base: bigint) => () => [expt(base, BigInt(whole(-300, 300)))];
const rationalPower = () => [expt(ratio(whole(1, 99), 10), 6n), ratio(whole(-7, 7), 6)];
const orNear = (exact: Draw<ExactRational[]>) => oneOf(exact, () => nudged(exact()));

/** The arccosine of 1 minus this is all but a short decimal, as is the acosh of 1 plus it. */
const halfSquare = () => divide(expt(tiny(), 2n), 2n);

const MEMBERS: Record<Name, [Draw<Operands>, Inverse?]> = {
  round: [anywhere, (y) => [y]],
  pi: [() => []],
  sqrt: [positive, (y) => [multiply(y, y)]],
  cbrt: [anywhere, (y) => [multiply(y, y, y)]],
  exp: [bounded, (y, { log }) => [log(y)]],
  expm1: [bounded, (y, { log1p }) => [log1p(y)]],
  log: [
    oneOf<Operands>(positive, () => [positive(), add(1n, positive())], orNear(ratios)),
    (y, { exp }) => [exp(y)],
  ],
  log1p: [oneOf(positive, withinUnit), (y, { expm1 }) => [expm1(y)]],
  log2: [oneOf<Operands>(positive, orNear(powerOf(2n))), (y, exact) => [exact.expt(2n, y)]],
  log10: [oneOf<Operands>(positive, orNear(powerOf(10n))), (y, exact) => [exact.expt(10n, y)]],
  expt: [
    oneOf(
      () => [abs(bounded()), ratio(whole(-40, 40), whole(1, 12))],
      () => [bounded(), BigInt(whole(-9, 9))],
      () => [nearOne(), bounded()],
      orNear(rationalPower),
    ),
    (y, exact) => [exact.expt(y, ratio(3, 7)), ratio(7, 3)],
  ],
  sin: [anywhere, (y, { asin }) => [asin(y)]],
  cos: [anywhere, (y, { acos }) => [acos(y)]],
  tan: [anywhere, (y, { atan }) => [atan(y)]],
  asin: [withinUnit, (y, { sin }) => [sin(y)]],
  acos: [oneOf(withinUnit, () => subtract(1n, halfSquare())), (y, { cos }) => [cos(y)]],
  atan: [oneOf<Operands>(anywhere, () => [anywhere(), anywhere()]), (y, { tan }) => [tan(y)]],
  sinh: [bounded, (y, { asinh }) => [asinh(y)]],
  cosh: [bounded, (y, { acosh }) => [acosh(add(1n, y))]],
  tanh: [bounded, (y, { atanh }) => [atanh(y)]],
  asinh: [anywhere, (y, { sinh }) => [sinh(y)]],
  acosh: [() => add(1n, oneOf(positive, halfSquare)()), (y, { cosh }) => [cosh(y)]],
  atanh: [withinUnit, (y, { tanh }) => [tanh(y)]],
};

/** A tie between two results from 1/2 to 1, or one such result itself. */
function boundary([kind, count]: Measure): ExactRational {
  const halves = 2n * (kind === "bits" ? 2n : 10n) ** BigInt(Math.max(count, 1));
  return ratio(halves / 2n + random(halves / 2n), halves);
}

function drawCall(name: Name): [Measure, ExactRational[]] {
  const [draw, inverse] = MEMBERS[name];
  const chosen = measure();
  if (!inverse || random(3n) > 0n) return [chosen, [draw()].flat()];
  const exact = precise({ digits: Math.max(chosen[1], 1) + whole(5, 60) });
  return [chosen, inverse(boundary(chosen), exact)];
}

async function isRight(name: Name, points: number, seed: bigint): Promise<boolean> {
  const calls = seeded(seed, points, () => drawCall(name));
  const lines = calls.map(([chosen, operands]) =>
    [name, ...chosen, ...operands.map(encode)].join(" "),
  );
  const answers = await ask("precise_digits.py", lines);
  const wrong = calls.findIndex(([[kind, count], operands], index) => {
    const results = ROUNDING_MODES.map((rounding) =>
      precise({ [kind]: count, rounding })[name](...(operands as [ExactRational, ExactRational])),
    );
    return results.map(encode).join(" ") !== answers[index];
  });
  console.error(`precise ${name}: ${wrong < 0 ? "no difference" : `wrong at ${lines[wrong]}`}`);
  return wrong < 0;
}

export async function preciseDigits({ points, seed, isChosen }: Settings): Promise<Survey> {
  const total = Math.max(Math.round(points / POINTS_DIVISOR), LEAST_POINTS);
  const names = (Object.keys(MEMBERS) as Name[]).filter((name) => isChosen(name));
  const verdicts = await inParallel(names, (name) => isRight(name, total, seed));
  const differing = verdicts.filter((verdict) => !verdict).length;
  return {
    verdicts,
    report: `Of ${names.length} functions, ${differing} differ from MPFR in ${total.toLocaleString("en")} calls each, in all nine rounding modes.`,
  };
}
