// How a running formula gets one variable from its scope.
import type { Meter } from "../budget/meter.js";
import { type Fields, lookUp, MISSING } from "../checks/scope.js";
import { failure } from "../errors/failure.js";
import { clip } from "../errors/words.js";
import type { Operation, Read } from "../machine/instructions.js";
import type { Arithmetic, Value } from "../numbers/arithmetic.js";
import { comparable, isBlank } from "../numbers/text.js";
import { nameOf, type Variable } from "../syntax/tree.js";

/** A variable that need not be a number stands in its register as the scope gave it. */
interface Entry {
  readonly given: unknown;
  readonly scope: object;
}

/** The same text as a property key, which engines look up without comparing characters. */
function asKey(text: string): string {
  return Object.keys({ [text]: 0 })[0] as string;
}

function finder(variable: Variable): (scope: object) => unknown {
  // A template's scope is the list of its holes.
  if (variable.kind === "hole") return (values) => (values as unknown[])[variable.index];
  const name = { name: asKey(variable.name), path: variable.path?.map(asKey) };
  return (scope) => lookUp(scope, name);
}

export class Reader {
  private readonly role: string;

  constructor(
    private readonly arithmetic: Arithmetic,
    private readonly variable: Variable,
    /** For a constant's name, what it means in a scope that lacks it. */
    private readonly otherwise: Operation | undefined,
  ) {
    this.role = nameOf(variable);
  }

  /** For a variable that is only used as a number. */
  readNumber(): Read {
    const { arithmetic, variable, role } = this;
    if (variable.kind === "hole") {
      const { index } = variable;
      return (values, meter) => arithmetic.input((values as unknown[])[index], role, meter);
    }
    const key = asKey(role);
    const find = finder(variable);
    return (scope, meter) =>
      Object.hasOwn(scope, key)
        ? arithmetic.input((scope as Fields)[key], key, meter)
        : this.asNumber({ given: find(scope), scope }, meter);
  }

  /** For any other. The operations below take what this reads. */
  readEntry(): Read {
    const find = finder(this.variable);
    return (scope): Entry => ({ given: find(scope), scope });
  }

  number(): Operation {
    return ([entry], meter) => this.asNumber(entry as Entry, meter);
  }

  isBlank(): Operation {
    return ([entry], meter) => {
      const { given } = entry as Entry;
      return (given === MISSING ? !this.otherwise : isBlank(given, meter)) ? 1n : 0n;
    };
  }

  /** A blank is the empty text. */
  isText(text: string): Operation {
    return ([entry], meter) => {
      const { given } = entry as Entry;
      const value = given === MISSING ? this.otherwise?.([], meter) : given;
      const held = value ?? "";
      if (typeof held !== "string") {
        const reason = `${clip(this.role)} is compared with text, so it must hold text or be blank`;
        throw failure("wrong-type-argument", reason);
      }
      return comparable(held, meter) === comparable(text, meter) ? 1n : 0n;
    };
  }

  private asNumber({ given, scope }: Entry, meter: Meter): Value {
    if (given !== MISSING) return this.arithmetic.input(given, this.role, meter);
    if (this.otherwise) return this.otherwise([], meter);
    const reason = `the variable ${clip(this.role)} has no value`;
    throw failure("formula-syntax", reason, { kind: "missing", scope });
  }
}
