// What is wrong and what to write instead: for a finding in the text, and for an error of a running formula.
import {
  A_DIVISOR,
  AN_EXACT_INTEGER,
  AN_EXACT_RATIONAL,
  type Complaint,
  complaintOf,
} from "@numtower/core/internal";
import { Meter, NO_BUDGET } from "../budget/meter.js";
import { DIVISION_BY_ZERO, type Trouble, troubleOf } from "../errors/failure.js";
import { clip, inPlainWords } from "../errors/words.js";
import { isBlank } from "../numbers/text.js";
import type { Finding } from "../syntax/findings.js";
import { type Source, separatorOf, textAt } from "../syntax/source.js";
import type { Place, Tree } from "../syntax/tree.js";
import * as calls from "./calls.js";
import { diagnoseFunctionPower } from "./function-powers.js";
import * as names from "./names.js";
import { diagnoseAmbiguity } from "./readings.js";
import { diagnoseUnexpected } from "./repairs.js";
import { type Context, type Diagnosis, replacing } from "./suggestion.js";
import { Tokens } from "./tokens.js";

/** Of the functions that need exact operands, these take fractions, and the others only integers. */
const TAKES_FRACTIONS = /^(numerator|denominator|rationalize|simplest)/i;

export function diagnoseFinding(context: Context, finding: Finding): Diagnosis {
  const { source, vocabulary } = context;
  // The argument starts at the token that is in error, or at the next if that one is taken for a function.
  const asFunctionPower = (offset: number, tokens = new Tokens(source, vocabulary)) =>
    diagnoseFunctionPower(context, tokens, tokens.indexAt(finding.position) + offset);

  switch (finding.kind) {
    case "past-limit":
      return { problem: finding.limit, condition: "implementation-restriction" };
    case "unexpected": {
      const tokens = new Tokens(source, vocabulary);
      return (
        asFunctionPower(0, tokens) ??
        diagnoseUnexpected(context, tokens, finding.position, finding.wanted)
      );
    }
    case "misplaced-text":
      return {
        problem: 'text in quotes can only be compared with a variable, as in country = "DE"',
      };
    case "unknown-name":
      return names.diagnoseUnknownName(context, finding.name);
    case "unknown-function":
      return asFunctionPower(1) ?? calls.diagnoseUnknownFunction(context, finding.call);
    case "not-a-function":
      return asFunctionPower(1) ?? calls.diagnoseNotAFunction(finding.call, finding.value);
    case "wrong-count":
      return calls.diagnoseCount(context, finding.call, finding.arity);
    case "factor-after-operand":
      return asFunctionPower(0) ?? diagnoseAmbiguity(source, finding);
    default:
      return diagnoseAmbiguity(source, finding);
  }
}

/** The name or sign that stands at a place. */
function labelOf(source: Source, place: Place): string {
  if (place.kind === "call" || place.kind === "name") return place.name;
  if (place.kind === "result") return "the result";
  if (place.kind === "link") return place.operator;
  if (place.kind === "unary") return place.sign;
  return place.kind === "power" ? "^" : textAt(source, place);
}

function operandOf(place: Place, index: number): Tree | undefined {
  if (place.kind === "call") return place.operands[index];
  if (place.kind === "power") return [place.base, place.exponent][index];
  return place.kind === "unary" ? place.operand : undefined;
}

/** A library's error is for programmers. This says it again for the person who typed the formula. */
function diagnoseComplaint(
  source: Source,
  place: Place,
  { expected, argument }: Complaint,
  position: unknown,
): Diagnosis {
  if (expected === A_DIVISOR) return { problem: DIVISION_BY_ZERO };
  const got = inPlainWords(argument, source.decimalMark);
  const problem = `${clip(labelOf(source, place))}: expected ${expected}, got ${got}`;
  const becomesExact =
    expected === AN_EXACT_INTEGER
      ? Number.isInteger(argument)
      : expected === AN_EXACT_RATIONAL && Number.isFinite(argument);
  const operand = becomesExact ? operandOf(place, Number(position) - 1) : undefined;
  const suggestion = operand && replacing(operand, `exactDecimal(${textAt(source, operand)})`);
  return { problem, suggestions: [suggestion], advice: () => "put exactDecimal(...) around it" };
}

function diagnoseTrouble(
  context: Context,
  place: Place,
  problem: string,
  trouble: Trouble,
): Diagnosis {
  const { source, vocabulary } = context;
  if (trouble.kind === "irrational") {
    const operand = operandOf(place, trouble.operand);
    const name = labelOf(source, place);
    const takesFractions =
      vocabulary.hasOwnFunction(name) ||
      TAKES_FRACTIONS.test(name) ||
      (/^limit/i.test(name) && trouble.operand === 0);
    const places = takesFractions ? `${separatorOf(source)} 10` : "";
    return {
      problem,
      suggestions: [operand && replacing(operand, `round(${textAt(source, operand)}${places})`)],
      advice: (call) => `round its argument first, as in ${call}`,
    };
  }
  if (place.kind !== "name") return { problem };
  if (trouble.kind === "missing")
    return { problem, ...names.adviseOnVariable(context, place, trouble.scope) };
  if (!isBlank(trouble.value, new Meter(NO_BUDGET))) return { problem };
  return {
    problem: `the variable ${clip(place.name)} is blank`,
    ...names.blankAsZero(source, place),
  };
}

/** For one of the library's errors, from the step that was written at `place`. */
export function diagnoseError(context: Context, place: Place, error: Error): Diagnosis {
  const complaint = complaintOf(error);
  if (complaint) return diagnoseComplaint(context.source, place, complaint, Object(error).position);
  const problem = "reason" in error ? String(error.reason) : error.message;
  const trouble = troubleOf(error);
  return trouble ? diagnoseTrouble(context, place, problem, trouble) : { problem };
}
