// The process that times work at 100,000 and at 1,000,000 digits. It prints both times as JSON.
import {
  add,
  continuedFraction,
  exactToInexact,
  gcd,
  limitDenominator,
  makeRandomState,
  multiply,
  numberToString,
  parseNumber,
  random,
  ratio,
  rationalize,
  sqrt,
  stringToNumber,
} from "numtower";

/** Nanoseconds. Work as long as this evens out its own noise. */
const ONE_RUN_FROM = 2e8;

function tasksOf(digits: number): Record<string, () => unknown> {
  const state = makeRandomState(1n);
  const draw = () => random(10n ** BigInt(digits), state);
  const [a, b] = [draw(), draw()];
  const [x, y] = [ratio(a, b), ratio(draw(), draw())];
  const tolerance = ratio(1n, a * b);
  const text = `${a}`;
  const nearMiss = `${text.slice(digits / 2)}.${text.slice(digits / 2)}e+`;
  return {
    "reading an integer": () => stringToNumber(text),
    "reading in radix 36": () => stringToNumber(text, 36),
    "reading a decimal": () => stringToNumber(`.${text}`),
    "reading a decimal exactly": () => stringToNumber(`#e.${text}`),
    "refusing text that is almost a number": () => stringToNumber(nearMiss),
    "`parseNumber` of grouped digits": (() => {
      const grouped = `1${",000".repeat(digits / 3)}`;
      return () => parseNumber(grouped, { locale: "en" });
    })(),
    "printing an integer": () => numberToString(a),
    "`gcd`": () => gcd(a, b),
    "`sqrt`": () => sqrt(a),
    "`exactToInexact` of a ratnum": () => exactToInexact(x),
    "`add` of ratnums": () => add(x, y),
    "`multiply` of ratnums": () => multiply(x, y),
    "`continuedFraction`": () => [...continuedFraction(x)],
    "`limitDenominator`": () => limitDenominator(x, a >> 9n),
    "`rationalize`": () => rationalize(x, tolerance),
  };
}

function nanosecondsOf(task: () => unknown): number {
  const once = () => {
    const start = performance.now();
    task();
    return (performance.now() - start) * 1e6;
  };
  const first = once();
  return first > ONE_RUN_FROM ? first : Math.min(first, once(), once());
}

const larger = Object.values(tasksOf(1_000_000));
const times = Object.entries(tasksOf(100_000)).map(([name, task], index) => [
  name,
  nanosecondsOf(task),
  nanosecondsOf(larger[index] ?? task),
]);
console.log(JSON.stringify(times));
