import { wrongType } from "../errors/signal.js";
import { KIND } from "../kinds/brand.js";
import { hideTag, tagOf } from "../kinds/tag.js";

/**
 * How ratnums and recnums meet JavaScript's own conversions. Every computed key lives here,
 * because a bundler cannot drop a class that has one.
 */
export abstract class Boxed<Kind extends string> {
  protected abstract get kind(): Kind;
  protected abstract toFlonum(): number;
  abstract toString(): string;

  get [KIND](): Kind {
    return this.kind;
  }

  get [Symbol.toStringTag](): Kind {
    return tagOf(this) as Kind;
  }

  set [Symbol.toStringTag](_: Kind) {
    hideTag(this);
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  [Symbol.toPrimitive](hint: string): string | number {
    if (hint === "string") return this.toString();
    if (hint === "number") return this.toFlonum();
    const home = this.kind === "Ratnum" ? "rational" : "generic";
    const expected = `add(a, b), equal(a, b) or String(a) in place of + or == (add and equal are in numtower and @numtower/${home})`;
    throw wrongType("operator", 0, this, expected);
  }
}
