// Compares `compilePrecise` with MPFR on random formulas, in every rounding mode. Most of them cancel,
// and many come to a tie or to zero by an identity.
import { compilePrecise } from "numtower/formula";
import { ROUNDING_MODES } from "../../testing/src/arbitraries.js";
import { ask, encode } from "./oracle.js";
import { oneOf, whole } from "./points.js";
import { type Settings, type Survey, seeded } from "./survey.js";

/** The same formula for us and, in postfix, for the oracle. */
interface Written {
  readonly text: string;
  readonly postfix: string;
}

/** These points cost twenty times the others. */
const POINTS_DIVISOR = 20;
const LEAST_POINTS = 200;
const DEPTH = 3;

function f(name: string, ...operands: (Written | number | string)[]): Written {
  const parts = operands.map((x) =>
    typeof x === "object" ? x : { text: `${x}`, postfix: `${x}` },
  );
  const texts = parts.map((part) => part.text);
  return {
    text: /^\w/.test(name) ? `${name}(${texts.join(", ")})` : `(${texts.join(` ${name} `)})`,
    postfix: [...parts.map((part) => part.postfix), name].join(" "),
  };
}

const pick = <Item>(...items: Item[]) => items[whole(0, items.length - 1)] as Item;
const literal = (text: string): Written => ({ text, postfix: text });

const leaf = oneOf(
  () => literal(`${whole(1, 9)}`),
  () => literal(`${whole(0, 99)}.${whole(0, 999)}5`),
  () => f("-", 0, `${whole(1, 9999)}e-${whole(0, 12)}`),
  () => f("/", whole(1, 99), whole(1, 99)),
  () => f("pi"),
);

// These keep an operand within a function's domain, and within sizes that the oracle can follow.
const positive = (x: Written) => f("+", f("abs", x), pick("1e-9", "0.5", "2"));
const withinUnit = (x: Written) => f("/", x, f("+", f("abs", x), pick("1e-9", "1")));
const moderate = (x: Written) => f("*", withinUnit(x), whole(1, 30));

function anyFunction(): (x: Written) => Written {
  const [names, fit] = pick<[string[], (x: Written) => Written]>(
    [["sin", "cos", "tan", "exp", "expm1", "sinh", "cosh", "tanh"], moderate],
    [["sqrt", "ln", "log1p", "log2", "log10"], positive],
    [["asin", "acos", "atanh"], withinUnit],
    [["cbrt", "asinh", "sin", "cos"], (x) => x],
    [["acosh"], (x) => f("+", positive(x), 1)],
  );
  const name = pick(...names);
  return (x) => f(name, fit(x));
}

/** `x` again, by a way that no fraction follows. */
const disguised = (x: Written) =>
  pick(
    f("^", f("cbrt", x), 3),
    f("sinh", f("asinh", x)),
    f("*", x, f("+", f("^", f("sin", 1), 2), f("^", f("cos", 1), 2))),
    f("+", x, f("sin", f("pi"))),
  );

function formula(depth: number): Written {
  if (depth === 0) return leaf();
  const [x, y] = [formula(depth - 1), formula(whole(0, depth - 1))];
  const g = anyFunction();
  const [tiny, huge] = [`1e-${whole(5, 60)}`, `1e${whole(5, 80)}`];
  return pick(
    f(pick("+", "-", "*", "max", "hypot", "atan"), x, y),
    f("/", x, positive(y)),
    f("^", positive(moderate(x)), withinUnit(y)),
    f("^", moderate(x), whole(2, 7)),
    g(x),
    g(x),
    f("/", f("-", g(f("+", x, tiny)), g(x)), tiny),
    f("-", f("+", g(x), huge), huge),
    f("-", f("sqrt", f("+", f("^", huge, 2), f("abs", x))), huge),
    disguised(x),
    f("+", f("-", disguised(x), x), y),
    f("if", f(pick("<", "="), pick(x, disguised(y)), y), x, g(y)),
    pick(f("floor", x), f("round", disguised(x), whole(0, 4)), f("mod", x, positive(y))),
  );
}

const measure = oneOf<readonly [string, number]>(
  () => ["digits", whole(1, 40)],
  () => ["digits", whole(1, 200)],
  () => ["places", whole(-2, 6)],
  () => ["bits", whole(1, 200)],
);

export async function preciseFormulas({ points, seed, isChosen }: Settings): Promise<Survey> {
  if (!isChosen("compilePrecise")) return { verdicts: [], report: "" };
  const total = Math.max(Math.round(points / POINTS_DIVISOR), LEAST_POINTS);
  const drawn = seeded(seed, total, () => [measure(), formula(whole(1, DEPTH))] as const);
  const lines = drawn.map(([chosen, { postfix }]) => [...chosen, postfix].join(" "));
  const answers = await ask("precise_formulas.py", lines);
  const wrong = drawn.filter(([[kind, count], { text }], index) => {
    const results = ROUNDING_MODES.map((rounding) =>
      compilePrecise(text, { [kind]: count, rounding, budget: Infinity }).evaluate(),
    );
    return results.map(encode).join(" ") !== answers[index];
  });
  for (const [chosen, { text }] of wrong)
    console.error(`compilePrecise: wrong to ${chosen}: ${text}`);
  return {
    verdicts: [wrong.length === 0],
    report: `Of ${total.toLocaleString("en")} random formulas, ${wrong.length} differ from MPFR in any of the nine rounding modes.`,
  };
}
