import { Decimal } from "decimal.js";
import {
  type ExactRational,
  formatSignificant,
  type PreciseFunctions,
  precise,
  random,
  ratio,
} from "numtower";
import { seeded } from "../inputs.js";
import { type Contender, overEach, type Row } from "../row.js";

interface Work {
  readonly name: string;
  readonly ours: (functions: PreciseFunctions, x: ExactRational) => ExactRational;
  readonly theirs: (x: Decimal) => Decimal;
}

const WORKS: Work[] = [
  { name: "exp", ours: ({ exp }, x) => exp(x), theirs: (x) => x.exp() },
  { name: "sin", ours: ({ sin }, x) => sin(x), theirs: (x) => x.sin() },
  { name: "sqrt", ours: ({ sqrt }, x) => sqrt(x), theirs: (x) => x.sqrt() },
];

/** Decimals of six places, from 1 to 10. */
const decimals = (count: number) =>
  seeded((state) => ratio(1_000_000n + random(9_000_000n, state), 1_000_000n), count);

const countFor = (digits: number) => (digits <= 100 ? 16 : 1);
const titleOf = (name: string, digits: number) =>
  `${name} to ${digits.toLocaleString("en")} digits`;

/** The first and the last digits, which keeps a long result short. */
function endsOf(text: string): string {
  const digits = text.replace(/e.*|\D/g, "").replace(/^0+/, "");
  return `${digits.slice(0, 15)} ${digits.slice(-15)}`;
}

function ourContender({ ours }: Work, digits: number): Contender {
  const functions = precise({ digits });
  return {
    prepare: () => overEach(decimals(countFor(digits)), (x) => ours(functions, x)),
    canonical: (x: ExactRational) => endsOf(formatSignificant(x, digits)),
  };
}

function decimalRow(work: Work, digits: number): Row {
  const prepare = () => {
    const Rounded = Decimal.clone({ precision: digits });
    return overEach(
      decimals(countFor(digits)).map((x) => new Rounded(Number(x))),
      work.theirs,
    );
  };
  return {
    name: titleOf(work.name, digits),
    kind: "many digits",
    contenders: {
      numtower: ourContender(work, digits),
      "decimal.js": { prepare, canonical: (x: Decimal) => endsOf(x.toExponential(digits - 1)) },
    },
  };
}

function nativeRow(work: Work, digits: number): Row {
  return {
    name: titleOf(work.name, digits),
    kind: "many digits",
    contenders: { numtower: ourContender(work, digits) },
    native: {
      name: "native MPFR",
      script: "mpfr.py",
      work: () => ({ name: work.name, digits, operands: decimals(1).map(String) }),
    },
  };
}

export const rows: Row[] = [
  ...[34, 100, 1000].flatMap((digits) => WORKS.map((work) => decimalRow(work, digits))),
  ...WORKS.map((work) => nativeRow(work, 10_000)),
];
