// Runs one candidate. As a program, it does so in a process that has done nothing else.
import { fileURLToPath } from "node:url";
import { numberToString, type SchemeNumber } from "numtower";
import { compile, compilePrecise } from "numtower/formula";
import { type Candidate, LARGE_SCOPES, SCOPE, textOf } from "./candidates.js";

export interface Cost {
  /** In milliseconds. */
  readonly compiling: number;
  readonly running: number;
  readonly printing: number;
  /** How far the peak of the process's memory rose. */
  readonly megabytes: number;
  /** `"value"`, or an error's condition. */
  readonly outcome: string;
}

export function costOf(candidate: Candidate, budget: number, mostTerms?: number): Cost {
  const text = textOf(candidate, mostTerms);
  const { locale } = candidate;
  const scope = { ...SCOPE, ...(candidate.scope && LARGE_SCOPES[candidate.scope]()) };
  const options = {
    budget,
    ...(locale && { locale }),
    ...(candidate.isListed && { variables: Object.keys(scope) }),
  };
  const before = process.resourceUsage().maxRSS;
  const times = [performance.now()];
  let outcome = "value";
  try {
    const rule =
      candidate.entry === "compile"
        ? compile(text, options)
        : compilePrecise(text, { digits: 20, ...options });
    times.push(performance.now());
    const value: SchemeNumber = rule.evaluate(scope);
    times.push(performance.now());
    numberToString(value);
  } catch (error) {
    outcome = Object(error).condition;
    if (!outcome) throw error;
  }
  const end = performance.now();
  const [start = end, compiled = end, ran = end] = times;
  const megabytes = (process.resourceUsage().maxRSS - before) / 1024;
  return {
    compiling: compiled - start,
    running: ran - compiled,
    printing: end - ran,
    megabytes,
    outcome,
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  let input = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) input += chunk;
  console.log(JSON.stringify(costOf(JSON.parse(input), 1)));
}
