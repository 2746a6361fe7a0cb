import { CalcError, clip } from "./errors.js";
import { print, SeveralValues } from "./printer.js";
import type { Datum } from "./reader.js";
import { Scope } from "./scope.js";

interface SpecialForm {
  readonly shape: string;
  /** Calls `refuse` if the operands do not have the shape. */
  readonly run: (operands: Datum[], scope: Scope, refuse: () => never) => unknown;
}

function nameAndValue(pair: Datum, scope: Scope, refuse: () => never): [string, unknown] {
  const [name, expression, ...extra] = Array.isArray(pair) ? pair : refuse();
  if (typeof name !== "symbol" || expression === undefined || extra.length > 0) refuse();
  return [name.description ?? "", evaluate(expression, scope)];
}

function bindingsAndBody([bindings, ...body]: Datum[], scope: Scope, refuse: () => never) {
  if (!Array.isArray(bindings) || body.length === 0) refuse();
  return {
    bindings: bindings.map((pair) => nameAndValue(pair, scope, refuse)),
    runBody: (inner: Scope) => body.map((expression) => evaluate(expression, inner)).at(-1),
  };
}

export const SPECIAL_FORMS = new Map<string, SpecialForm>(
  Object.entries<SpecialForm>({
    quote: {
      shape: "(quote datum)",
      run: (operands, _, refuse) => (operands.length === 1 ? operands[0] : refuse()),
    },
    define: {
      shape: "(define name expression)",
      run: (operands, scope, refuse) => scope.define(...nameAndValue(operands, scope, refuse)),
    },
    "set!": {
      shape: "(set! name expression)",
      run(operands, scope, refuse) {
        const [name, value] = nameAndValue(operands, scope, refuse);
        scope.find(name).value = value;
      },
    },
    let: {
      shape: "(let ((name expression) ...) body ...)",
      run(operands, scope, refuse) {
        const { bindings, runBody } = bindingsAndBody(operands, scope, refuse);
        const inner = new Scope(scope);
        for (const [name, value] of bindings) inner.define(name, value);
        return runBody(inner);
      },
    },
    "fluid-let": {
      shape: "(fluid-let ((name expression) ...) body ...)",
      run(operands, scope, refuse) {
        const { bindings, runBody } = bindingsAndBody(operands, scope, refuse);
        const saved = bindings.map(([name]) => [scope.find(name), scope.find(name).value] as const);
        try {
          for (const [name, value] of bindings) scope.find(name).value = value;
          return runBody(new Scope(scope));
        } finally {
          for (const [variable, value] of saved) variable.value = value;
        }
      },
    },
  }),
);

function evaluate(expression: Datum, scope: Scope): unknown {
  if (typeof expression === "symbol") return scope.find(expression.description ?? "").value;
  if (!Array.isArray(expression)) return expression;
  const [head, ...operands] = expression;
  if (head === undefined) throw new CalcError("() is not an expression");
  const form = typeof head === "symbol" && SPECIAL_FORMS.get(head.description ?? "");
  if (form) {
    return form.run(operands, scope, () => {
      throw new CalcError(`expected ${form.shape}`);
    });
  }
  const procedure = evaluate(head, scope);
  if (typeof procedure !== "function")
    throw new CalcError(`not a procedure: ${clip(print(procedure))}`);
  const result: unknown = procedure(...operands.map((operand) => evaluate(operand, scope)));
  return Array.isArray(result) ? new SeveralValues(result) : result;
}

/** Evaluates each expression, and prints its value if it has one. */
export function evaluateAndPrint(expressions: Iterable<Datum>, scope: Scope): void {
  for (const expression of expressions) {
    const value = evaluate(expression, scope);
    if (value !== undefined) console.log(print(value));
  }
}
