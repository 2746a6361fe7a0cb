// Formulas that try to get the most work out of a budget: every function on every awkward kind of
// operand, and texts and scopes that strain the reader, the advice, the printer and the precision.
import { builtin, builtinNames, takes } from "@numtower/formula/internal";

export interface Candidate {
  readonly entry: "compile" | "compilePrecise";
  /** It is repeated for as long as the text may be. */
  readonly term: string;
  /** The whole text, if that is no run of terms. */
  readonly text?: string;
  /** What the scope has beside `SCOPE`. */
  readonly scope?: keyof typeof LARGE_SCOPES;
  /** The option `variables` lists that scope's names. */
  readonly isListed?: boolean;
  readonly locale?: string;
}

const LONGEST_TEXT = 100_000;

/** Ordinary numbers. Everything larger must be built within the budget. */
export const SCOPE = { x: 0.7, big: 1.2345e300, tiny: 1.2345e-300, least: 3e-320, edge: 709.5 };

const keyed = (count: number, keyOf: (k: number) => string, value: () => unknown) =>
  Object.fromEntries(Array.from({ length: count }, (_, k) => [keyOf(k), value()]));

/** Scopes that strain the search for a near name, and the reading of text. */
export const LARGE_SCOPES = {
  "100,000 names": () =>
    keyed(
      100_000,
      (k) => `field${k}`,
      () => 1n,
    ),
  "long names": () =>
    keyed(
      10_000,
      (k) => `${"a".repeat(58)}${k}`,
      () => 1n,
    ),
  "200 records": () =>
    keyed(
      200,
      (k) => `z${"_".repeat(k % 60)}${k > 59 ? k : ""}`,
      () => ({ a: { a: 1n } }),
    ),
  "long texts": () => ({
    spaces: " ".repeat(1_000_000),
    letters: "ßΣİ".repeat(30_000),
    accents: `a${"\u0301\u0316".repeat(127)}`,
    digits: "7".repeat(100_000),
    zeros: `${"0".repeat(100_000)}%`,
  }),
};

const REALS = ["3", "-1/3", "x", "-x", "big", "tiny", "least", "edge", "2^40", "7^40/11^30"];

/** `n` is about a third of the bits of each part. */
const SIZED = [
  (n: number) => `7^${n}`,
  (n: number) => `-7^${n}/11^${n}`,
  (n: number) => `1+7^-${n}`,
];
const SIZED_COMPLEX = (n: number) => `(7/5)^${n}+(3/11)^${n}*i`;
const SIZES = [100, 1500, 20_000, 100_000];

function operandsFor(entry: Candidate["entry"]): string[] {
  const reals = [...REALS, ...SIZED.flatMap((sized) => SIZES.map(sized))];
  return entry === "compile"
    ? [...reals, "1+i", "x+i", "big+tiny*i", "edge+big*i", ...SIZES.map(SIZED_COMPLEX)]
    : [...reals, "pi", "sin(pi)", "exp(1000)", "exp(-1e5)"];
}

/** A like operand with other primes, so that nothing cancels for free. */
function other(operand: string): string {
  return operand.replaceAll("7^", "13^").replaceAll("11^", "17^");
}

function calls(entry: Candidate["entry"]): Candidate[] {
  const operands = operandsFor(entry);
  const names = new Set(builtinNames().map((name) => builtin(name).name));
  return [...names].flatMap((name) =>
    operands
      .flatMap((z) => [
        [z],
        [z, other(z)],
        [z, "-1/3"],
        [z, "1000"],
        ["-3", z],
        [z, other(z), `${z}+2`],
      ])
      .filter((list) => takes(builtin(name), list.length))
      .map((list) => ({ entry, term: `${name}(${list.join(", ")})` })),
  );
}

function filled(term: string, separator: string): string {
  const count = Math.floor((LONGEST_TEXT + separator.length) / (term.length + separator.length));
  return Array(count).fill(term).join(separator);
}

function texts(entry: Candidate["entry"]): Candidate[] {
  const runs = [
    ...["+", "*", "/", "<"].flatMap((sign) => ["x", "9", "e", "i"].map((term) => [term, sign])),
    ...["1/x", "-x", "9!", "√2", "1e999", "1e-99999", "7/9", "x^x", "x%"].map((term) => [
      term,
      "*",
    ]),
    ["9!", "+"],
    ["1e-999", "+"],
    ["sin(pi)=0", "&&"],
  ] as [string, string][];
  const digits = (count: number) => `${7n ** BigInt(count)}`.slice(0, Math.floor(count * 0.8));
  const wholes = [
    ["a long integer", digits(124_000)],
    ["a long decimal", `0.${digits(124_000)}`],
    ["a shorter decimal", `0.${digits(60_000)}`],
    ["distinct names", Array.from({ length: 14_000 }, (_, k) => `v${k}`).join("+")],
    ...["(7/5)^356000", "(7/5)^170000+(5/7)^170000*i", "exp(600000)", "exp(-600000)", "60000!"].map(
      (text) => [text, text],
    ),
  ] as [string, string][];
  return [
    ...runs.map(([term, sign]) => ({
      entry,
      term: `${term}${sign}${term}${sign}…`,
      text: filled(term, sign),
    })),
    ...wholes.map(([term, text]) => ({ entry, term, text })),
  ];
}

/** Texts that are refused, each where its advice has the most to do. */
function refused(entry: Candidate["entry"]): Candidate[] {
  const pieces = [
    "1;",
    "1,5;",
    "x&",
    "x ",
    "5%",
    "x+5%+",
    "1/2x",
    "sin²x ",
    "１＋",
    "„",
    "［",
    "max(0, x+1,5%)+",
  ];
  const ofLength = (length: number): Candidate[] =>
    [
      ...pieces.map((piece) => [
        `${piece}${piece}…`,
        `${piece.repeat((length - 1) / piece.length)}1`,
      ]),
      ["=1<1<…", `=${"1<".repeat(length / 2 - 1)}1`],
      ["1, spaces, /2x", `1${" ".repeat(length - 4)}/2x`],
      ["0.(123…)", `0.(${`${7n ** BigInt(length + 20_000)}`.slice(0, length - 4)})`],
      ["a long sum, + 5%", `${"x+".repeat(length / 2 - 1)}5%`],
      [
        "a long call, miscounted",
        `sqrt(${"1,5+".repeat(length / 120)}${"x+".repeat(length / 3)}1)`,
      ],
      ["nested commas", `${"max(0, ".repeat(99)}${"x+".repeat(length / 3)}1${"+1,5%)".repeat(99)}`],
    ].flatMap(([term = "", text = ""]) => [
      { entry, term: `${term} (${length})`, text },
      { entry, term: `${term} (${length}, de)`, text, locale: "de" },
    ]);
  // Advice is tried out only in shorter texts.
  return [3000, 29_000, LONGEST_TEXT].flatMap(ofLength);
}

function onLargeScopes(entry: Candidate["entry"]): Candidate[] {
  const missing = [
    ["100,000 names", "feild"],
    ["100,000 names", "fieldxyzxy"],
    ["long names", `${"b".repeat(62)}`],
    ["200 records", `z${".a".repeat(49_000)}`],
    ["200 records", `z.b${".a".repeat(90)}`],
  ] as const;
  const ofText = [
    "isBlank(spaces)",
    'letters = "a"',
    'accents = "a"',
    "coalesce(digits, 0)",
    "coalesce(zeros, 0)",
  ];
  return [
    ...missing.flatMap(([scope, text]) =>
      [false, true].map((isListed) => ({
        entry,
        term: `${text.slice(0, 10)} among ${scope}`,
        text,
        scope,
        isListed,
      })),
    ),
    ...ofText.map((term) => ({
      entry,
      term: `${term}+…`,
      text: filled(`(${term})`, "+"),
      scope: "long texts" as const,
    })),
  ];
}

export function candidates(): Candidate[] {
  return (["compile", "compilePrecise"] as const).flatMap((entry) => [
    ...calls(entry),
    ...texts(entry),
    ...refused(entry),
    ...onLargeScopes(entry),
  ]);
}

/** Each term's value is thrown away, so that the terms alone spend the budget. */
export function textOf({ term, text }: Candidate, most = Infinity): string {
  const piece = `if(${term},1,1)`;
  return text ?? (most === Infinity ? filled(piece, "+") : Array(most).fill(piece).join("+"));
}
