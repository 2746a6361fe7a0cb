// What a program pays as it starts: an import, and then one call. Nothing is imported before its turn.

export interface FirstCall {
  readonly library: string;
  readonly work: string;
  /** Imports the library, and gives the call. */
  readonly load: () => Promise<() => unknown>;
}

function firstCall<Library>(
  library: string,
  load: () => Promise<Library>,
  work: string,
  call: (library: Library) => unknown,
): FirstCall {
  return { library, work, load: () => load().then((loaded) => () => call(loaded)) };
}

export const FIRST_CALLS = [
  firstCall(
    "`numtower`",
    () => import("numtower"),
    "a sum of fractions",
    ({ add, ratio }) => add(ratio(1, 2), ratio(1, 3)),
  ),
  firstCall(
    "`numtower/formula`",
    () => import("numtower/formula"),
    "a short formula",
    ({ evaluate }) => evaluate("1/2 + 1/3"),
  ),
  firstCall(
    "`@numtower/rational`",
    () => import("@numtower/rational"),
    "a sum of fractions",
    ({ add, ratio }) => add(ratio(1, 2), ratio(1, 3)),
  ),
  firstCall(
    "`@numtower/math`",
    () => import("@numtower/math"),
    "`sin`",
    ({ sin }) => sin(1.5),
  ),
  firstCall(
    "`@numtower/parse`",
    () => import("@numtower/parse"),
    "`parseAmount` of $12.50",
    ({ parseAmount }) => parseAmount("$12.50"),
  ),
  firstCall(
    "`@numtower/parse`",
    () => import("@numtower/parse"),
    "`parseAmount` with a locale",
    ({ parseAmount }) => parseAmount("1.234,50 €", { locale: "de" }),
  ),
  firstCall(
    "`@numtower/random`",
    () => import("@numtower/random"),
    "`randomNormal`",
    ({ makeRandomState, randomNormal }) => randomNormal(0, 1, makeRandomState(1)),
  ),
  firstCall(
    "decimal.js",
    () => import("decimal.js"),
    "`sin`",
    ({ Decimal }) => Decimal.sin(1.5),
  ),
  firstCall(
    "mathjs",
    () => import("mathjs"),
    "a short formula",
    ({ evaluate }) => evaluate("1/2 + 1/3"),
  ),
];
