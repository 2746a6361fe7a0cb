import { hideTag, isObject, KIND, tagOf, wrongType } from "@numtower/core/internal";

/** The generators. `"xoshiro128**"` is the default, and `"subtract-with-borrow"` is MIT Scheme's. */
export type RandomAlgorithm = "xoshiro128**" | "subtract-with-borrow";

/** A generator and its place in its stream. Drawing from it changes it. */
export interface RandomState {
  /** Which generator this is. */
  readonly algorithm: RandomAlgorithm;
  /** Keeps look-alike objects from passing as a state. */
  readonly [Symbol.toStringTag]: "RandomState";
  /** The same as `exportRandomState`, so that `JSON.stringify` saves a state whole. */
  toJSON(): ExportedRandomState;
}

/** A saved state, as plain JSON. It means the same in every release and engine. */
export interface ExportedRandomState {
  /** Says what the object is. */
  readonly format: "numtower-random-state";
  /** The version of this format. */
  readonly version: 1;
  /** Which generator it is. */
  readonly algorithm: RandomAlgorithm;
  /** Unsigned 32-bit integers: 4 for xoshiro128**, or the last 43 outputs, oldest first. */
  readonly words: readonly number[];
  /** 0 or 1, for subtract-with-borrow only. */
  readonly borrow?: number;
}

/** What a generator keeps. */
export type Contents = Pick<ExportedRandomState, "words" | "borrow">;

export const FORMAT = "numtower-random-state";

const TWO_TO_26 = 0x400_0000;
const TWO_TO_53 = 0x20_0000_0000_0000;

/** A flonum in [0, 1) from the top 27 bits of one word and the top 26 of the next. */
export function unitFrom(high: number, low: number): number {
  return ((high >>> 5) * TWO_TO_26 + (low >>> 6)) / TWO_TO_53;
}

/** Other loaded copies of this package call these methods too, so they may grow but not change. */
export abstract class Generator implements RandomState {
  abstract get algorithm(): RandomAlgorithm;

  /** 32 uniform bits, as a signed integer. */
  abstract nextWord(): number;

  /** Earlier releases lack this, so it is called only on this copy's own states. */
  abstract copy(): Generator;

  protected abstract contents(): Contents;

  nextUnit(): number {
    return unitFrom(this.nextWord(), this.nextWord());
  }

  fill(target: Float64Array): void {
    for (let index = 0; index < target.length; index++) target[index] = this.nextUnit();
  }

  toJSON(): ExportedRandomState {
    return { format: FORMAT, version: 1, algorithm: this.algorithm, ...this.contents() };
  }

  get [KIND](): "RandomState" {
    return "RandomState";
  }

  get [Symbol.toStringTag](): "RandomState" {
    return tagOf(this) as "RandomState";
  }

  set [Symbol.toStringTag](_: "RandomState") {
    hideTag(this);
  }
}

/**
 * Whether `value` is a random state.
 *
 * @example
 * isRandomState(makeRandomState(1n)); // => true
 */
export function isRandomState(value: unknown): value is RandomState {
  return isObject(value) && value[KIND] === "RandomState";
}

export function checkState(procedure: string, position: number, value: unknown): Generator {
  if (isRandomState(value)) return value as Generator;
  const isPlain = (value as object | null | undefined)?.constructor === Object;
  const advice =
    " (to pass one through postMessage or JSON, use exportRandomState and importRandomState)";
  throw wrongType(procedure, position, value, `a random state${isPlain ? advice : ""}`);
}
