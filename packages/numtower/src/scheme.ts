/**
 * The procedures under their Scheme names, for interpreters.
 *
 * @module numtower/scheme
 */
import { typed } from "./scheme/adapters.js";
import { bind, type Procedure } from "./scheme/bind.js";
import { definitions } from "./scheme/definitions.js";

export type { Procedure };

/**
 * Every procedure by its Scheme name. Each checks its arity and names itself in its errors. `#f` is
 * `false`, and several values are an array. The variables `flonum-unparser-cutoff` and
 * `*random-state*` are procedures too: no argument reads one, and one argument sets it.
 *
 * @example
 * procedures.get("exact->inexact")?.(ratio(1, 4)); // => 0.25
 * procedures.get("string->number")?.("abc"); // => false
 * procedures.get("floor/")?.(-7n, 2n); // => [-4n, 1n]
 */
export const procedures: ReadonlyMap<string, Procedure> = new Map(
  definitions.flatMap(([least, most, group, type]) =>
    Object.entries(type ? typed(type, group) : group).map(
      ([name, target]) => [name, bind(name, least, most, target)] as const,
    ),
  ),
);
