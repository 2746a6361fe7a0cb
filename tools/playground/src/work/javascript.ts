// The same input, computed with JavaScript's own numbers, operators and Math.
import { evaluateScheme, InfixLine, Scope, type Statement } from "@numtower/evaluator";
import type { Tree } from "@numtower/formula/internal";
import { isEqv, isExact, isRecnum } from "numtower";
import type { Value } from "../messages.js";
import { errorText, nearestFlonum, type Result } from "./forms.js";

type Operation = (...operands: number[]) => number | boolean;

const add: Operation = (...terms) => terms.reduce((x, y) => x + y, 0);
const multiply: Operation = (...factors) => factors.reduce((x, y) => x * y, 1);
const subtract: Operation = (x, ...rest) => (rest.length ? rest.reduce((x, y) => x - y, x) : -x);
const divide: Operation = (x, ...rest) => (rest.length ? rest.reduce((x, y) => x / y, x) : 1 / x);
const modulo: Operation = (n, d) => ((n % d) + d) % d;
const radians: Operation = (x) => (x * Math.PI) / 180;

function ordering(holds: (x: number, y: number) => boolean): Operation {
  return (...xs) => xs.slice(1).every((y, index) => holds(xs[index] as number, y));
}

function factorial(n: number): number {
  let product = 1;
  for (let k = 2; k <= n && product < Infinity; k++) product *= k;
  return product;
}

const IN_MATH = `abs sqrt cbrt exp expm1 log1p log2 log10 sin cos tan asin acos sinh cosh tanh asinh
  acosh atanh floor max min ceil sign hypot pow`.split(/\s+/) as (keyof Math)[];

/** Under their names in formulas and in Scheme. */
const OPERATIONS = new Map(
  Object.entries<Operation>({
    ...Object.fromEntries(IN_MATH.map((name) => [name, Math[name] as Operation])),
    ...{ "+": add, "-": subtract, "*": multiply, "/": divide, add, subtract, multiply, divide },
    ...{ sum: add, product: multiply, factorial, expt: Math.pow, pi: () => Math.PI },
    ...{ ceiling: Math.ceil, truncate: Math.trunc, magnitude: Math.abs },
    log: (x, base) => (base === undefined ? Math.log(x) : Math.log(x) / Math.log(base)),
    atan: (y, x) => (x === undefined ? Math.atan(y) : Math.atan2(y, x)),
    ...{ ln: Math.log, power: Math.pow, π: () => Math.PI },
    round: (x, places = 0) => Math.round(x * 10 ** places) / 10 ** places,
    average: (...terms) => Number(add(...terms)) / terms.length,
    mod: modulo,
    trunc: (x, places = 0) => Math.trunc(x * 10 ** places) / 10 ** places,
    clamp: (x, low, high) => Math.min(Math.max(x, low), high),
    radians,
    degrees: (x) => (x * 180) / Math.PI,
    ...{ true: () => 1, false: () => 0, not: (x) => Number(x === 0) },
    square: (x) => x * x,
    cube: (x) => x * x * x,
    quotient: (n, d) => Math.trunc(n / d),
    remainder: (n, d) => n % d,
    modulo,
    "zero?": (x) => x === 0,
    "=": ordering((x, y) => x === y),
    "!=": ordering((x, y) => x !== y),
    "<": ordering((x, y) => x < y),
    ">": ordering((x, y) => x > y),
    "<=": ordering((x, y) => x <= y),
    ">=": ordering((x, y) => x >= y),
  }),
);

const UNARY = {
  "+": (x: number) => x,
  "°": (x: number) => Number(radians(x)),
  "-": (x: number) => -x,
  "%": (x: number) => x / 100,
  "!": factorial,
  "√": Math.sqrt,
  not: (x: number) => Number(x === 0),
};

function apply(name: string, ...operands: number[]): number {
  const operation = OPERATIONS.get(name.toLowerCase());
  if (!operation) throw new Error(`JavaScript has no ${name}`);
  return operation(...operands) as number;
}

function formulaValue(tree: Tree, variables: Map<string, number>): number {
  const of = (part: Tree) => formulaValue(part, variables);
  switch (tree.kind) {
    case "literal":
      return tree.isImaginary ? apply("i") : Number(tree.digits);
    case "name":
      return variables.get(tree.name) ?? apply(tree.name);
    case "call": {
      const word = tree.name.toLowerCase();
      if (word === "and" || word === "or") return of({ ...tree, kind: word });
      return word === "if"
        ? of({ ...tree, kind: "choice" })
        : apply(word, ...tree.operands.map(of));
    }
    case "group":
      return of(tree.operand);
    case "unary":
      return UNARY[tree.sign](of(tree.operand));
    case "comparison": {
      const sides = [tree.first, ...tree.links.map((link) => link.operand)].map(of);
      return Number(tree.links.every((link, k) => apply(link.operator, ...sides.slice(k, k + 2))));
    }
    case "and":
      return Number(tree.operands.every((operand) => of(operand) !== 0));
    case "or":
      return Number(tree.operands.some((operand) => of(operand) !== 0));
    case "choice":
      return of(tree.operands[of(tree.operands[0] as Tree) !== 0 ? 1 : 2] as Tree);
    case "power":
      return of(tree.base) ** of(tree.exponent);
    case "sum":
    case "product":
      return tree.links.reduce(
        (x, link) => apply(link.operator, x, of(link.operand)),
        of(tree.first),
      );
    case "text":
    case "hole":
      throw new Error("JavaScript's numbers are not text");
  }
}

/** The last statement's value, unless it needs something that JavaScript's numbers lack. */
export function inJavaScript(statements: Statement[]): number | undefined {
  const variables = new Map([["e", Math.E]]);
  const scope = new Scope();
  for (const [name, operation] of OPERATIONS)
    scope.define(name, (...operands: unknown[]) => operation(...operands.map(Number)));
  scope.define("pi", Math.PI);
  const run = (statement: Statement) => {
    if ("datum" in statement) return evaluateScheme(statement.datum, scope);
    const line = new InfixLine(statement.line);
    const value = formulaValue(line.tree(Object.fromEntries(variables)), variables);
    if (line.target !== undefined) variables.set(line.target, value);
    return value;
  };
  try {
    return Number(statements.map(run).at(-1));
  } catch {
    return undefined;
  }
}

export function verdictOn(x: number | undefined, { z }: Result): Value["theirs"] {
  if (x === undefined) return { text: "—", note: "they have no way to write this", isWrong: false };
  const text = String(x);
  const nearest = nearestFlonum(z);
  if (isEqv(x, nearest ?? 0n) || x === nearest) {
    const note = isExact(z) ? "the nearest flonum" : "the same flonum";
    return { text, note, isWrong: false };
  }
  const wrong = (note: string) => ({ text, note, isWrong: true });
  if (isRecnum(z)) return wrong("they have no imaginary part");
  if (Number.isNaN(x)) return wrong("not a number");
  if (!Number.isFinite(x)) return wrong("out of their range");
  return wrong(isExact(z) ? `off by ${errorText(x, z)}` : "another flonum");
}
