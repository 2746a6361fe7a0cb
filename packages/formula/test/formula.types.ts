import { type ExactRational, formatFixed, precise, ratio, type SchemeNumber, sqrt } from "numtower";
import {
  compile,
  compilePrecise,
  evaluate,
  type FormulaError,
  FormulaSyntaxError,
  formula,
  isFormulaError,
} from "numtower/formula";

interface Loan {
  readonly rate: ExactRational;
  grow(amount: ExactRational, years: bigint): ExactRational;
}
declare const loan: Loan;

evaluate("1") satisfies SchemeNumber;
evaluate("grow(rate, 2)", loan) satisfies SchemeNumber;
evaluate("root(x + rate)", { ...loan, root: sqrt, x: 0.5 }) satisfies SchemeNumber;
formula`${1n} + ${ratio(1, 2)}` satisfies SchemeNumber;
evaluate("f(order.total)", {
  f: (x) => x,
  order: { total: 1n },
  isMember: true,
}) satisfies SchemeNumber;
compile("grow(rate, 2)", { functions: { grow: loan.grow } }).evaluate(loan) satisfies SchemeNumber;
compile("pi", { functions: precise({ digits: 30 }) }).variables satisfies readonly string[];
formatFixed(compilePrecise("x", { places: 2, budget: 3 }).evaluate({ x: "1" }), 2);

declare const caught: unknown;
if (caught instanceof FormulaSyntaxError) caught.procedure satisfies "formula" | "evaluate";

if (isFormulaError(caught)) {
  const error: FormulaError = caught;
  `${error.condition} at ${error.position + 1} of ${error.argument}: ${error.reason}` satisfies string;
}

const COLUMNS = ["net", "country"] as const;
compile("net", { variables: COLUMNS, locale: "de" });
compilePrecise("net", {
  places: 2,
  variables: [...COLUMNS],
  locale: [new Intl.Locale("de"), "en"],
});
evaluate('(country = "DE") + coalesce(a, b, 0)', { country: "de", a: null, b: undefined });

// @ts-expect-error It needs a precision.
compilePrecise("x");
// @ts-expect-error A hole is a number or a boolean.
formula`${"1"}`;
