/** One batch of work. It returns its results, so that the engine cannot skip making them. */
export type Batch = () => ArrayLike<unknown>;

export interface Contender {
  /** Loads the library and converts the inputs, none of which is timed. */
  readonly prepare: () => Batch | Promise<Batch>;
  /** A result in the form that all contenders share: text, or numbers that must nearly agree. */
  readonly canonical?: (result: never) => string | number[];
  /** How many times as fast as this contender numtower must be. A limit has no target. */
  readonly target?: number;
}

export interface Row {
  readonly name: string;
  /** numtower comes first. */
  readonly contenders: Record<string, Contender>;
  /** The same work for native GMP: an operation of gmp.py, and operands to take in pairs. */
  readonly gmp?: () => { operation: string; operands: string[] };
}

/** A target for "within this many times the other's time". */
export function within(factor: number): number {
  return 1 / factor;
}

// Each contender has a process to itself, so these loops see one operation, and inline it.

export function overEach<Input>(
  inputs: ArrayLike<Input>,
  operation: (x: Input) => unknown,
  results = slots(inputs.length),
): Batch {
  return () => {
    for (let i = 0; i < results.length; i++) results[i] = operation(inputs[i] as Input);
    return results;
  };
}

/** Applies `operation` to each input and the next. */
export function overPairs<Input>(
  inputs: ArrayLike<Input>,
  operation: (x: Input, y: Input) => unknown,
  results = slots(inputs.length - 1),
): Batch {
  return () => {
    for (let i = 0; i < results.length; i++)
      results[i] = operation(inputs[i] as Input, inputs[i + 1] as Input);
    return results;
  };
}

function slots(length: number): { length: number; [index: number]: unknown } {
  return Array.from({ length }, () => null);
}
