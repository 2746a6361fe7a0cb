// Scheme's `flonum-unparser-cutoff`: how many digits of a flonum are printed.
import { AmbientCell, checkFunction, describe, fluidLet, isWhole } from "@numtower/core/internal";

/**
 * `"normal"` prints every digit that is needed, `["relative", n]` at most n significant digits, and
 * `["absolute", n]` rounds at the nth digit after the point, or before it for a negative n.
 * `["normal", n]` means `"normal"`. A cutoff never adds digits, so n may be of any size.
 */
export type Cutoff =
  "normal" | readonly [mode: "normal" | "relative" | "absolute", n: number | bigint];

/** Receives the text of a warning. */
export type WarningHandler = (message: string) => void;

/** A valid cutoff other than normal. */
export type DigitLimit = readonly [mode: "relative" | "absolute", n: number | bigint];

declare const console: { warn: WarningHandler };

const cutoffCell = /* @__PURE__ */ new AmbientCell<Cutoff>("flonum-unparser-cutoff");
const handlerCell = /* @__PURE__ */ new AmbientCell<WarningHandler>("warning-handler");

/**
 * The ambient cutoff, which is `"normal"` until it is set.
 *
 * @example
 * getFlonumUnparserCutoff(); // => "normal"
 */
export function getFlonumUnparserCutoff(): Cutoff {
  const { value = "normal" } = cutoffCell;
  return value;
}

/**
 * Sets the ambient cutoff. An invalid one is kept, and warns whenever a flonum is printed under it.
 *
 * @example
 * setFlonumUnparserCutoff(["absolute", 2]);
 * numberToString(Math.PI); // => "3.14"
 * setFlonumUnparserCutoff("normal");
 */
export function setFlonumUnparserCutoff(cutoff: Cutoff): void {
  cutoffCell.value = cutoff;
}

/**
 * Runs a synchronous `body` under `cutoff`, and restores the old one even if it throws. Asynchronous
 * code should pass the `cutoff` option to `numberToString` instead.
 *
 * @throws `wrong-type-argument` unless `body` is a function.
 * @example
 * withFlonumUnparserCutoff(["relative", 5], () => numberToString(Math.PI)); // => "3.1416"
 */
export function withFlonumUnparserCutoff<Result>(cutoff: Cutoff, body: () => Result): Result {
  checkFunction("withFlonumUnparserCutoff", 2, body);
  return fluidLet(cutoffCell, cutoff, body);
}

/**
 * Replaces what is done with the warning about an invalid cutoff. `undefined` restores the default,
 * `console.warn`.
 *
 * @throws `wrong-type-argument` unless `handler` is a function or `undefined`.
 * @example
 * const warnings = [];
 * setWarningHandler((message) => warnings.push(message));
 * numberToString(1.25, { cutoff: ["relative", 0] }); // => "1.25"
 * warnings.length; // => 1
 * setWarningHandler(undefined);
 */
export function setWarningHandler(handler: WarningHandler | undefined): void {
  if (handler !== undefined) checkFunction("setWarningHandler", 1, handler);
  handlerCell.value = handler;
}

/** What `cutoff` limits, if anything. An invalid one warns and limits nothing. */
export function limitOf(cutoff: unknown = getFlonumUnparserCutoff()): DigitLimit | undefined {
  if (cutoff === "normal") return undefined;
  const isPair = Array.isArray(cutoff) && cutoff.length === 2;
  if (isPair && isWhole(cutoff[1])) {
    const mode: unknown = cutoff[0];
    if (mode === "absolute" || (mode === "relative" && cutoff[1] > 0)) return [mode, cutoff[1]];
    if (mode === "normal") return undefined;
  }
  const shown = (part: unknown) => (typeof part === "number" ? part : describe(part));
  const given = isPair ? `[${cutoff.map(shown).join(", ")}]` : describe(cutoff);
  const expected = '"normal", ["relative", n > 0] or ["absolute", n]';
  const warn = handlerCell.value ?? console.warn;
  warn(`flonum-unparser-cutoff: expected ${expected}, got ${given}; printing every digit`);
  return undefined;
}
