import { checkCount, checkFlag, checkOptions } from "@numtower/core/internal";
import { checkedFixnums } from "./checked.js";
import type { Fixnums } from "./operations.js";
import { defaultFixnums, wrappingFixnums } from "./wrapping.js";

/** Options of `fixnums`. */
export interface FixnumsOptions {
  /**
   * Signals `wrong-type-argument` for an argument that is not a fixnum, and
   * `implementation-restriction` for a result that would wrap.
   */
  readonly checked?: boolean | undefined;
}

/**
 * The fixnum operations for a width from 24 to 64 bits.
 *
 * @throws `wrong-type-argument` unless `width` is an integer; `bad-range-argument` outside that range.
 * @example
 * fixnums(32).add(2147483647n, 1n); // => -2147483648n
 * fixnums(32, { checked: true }).add(2147483647n, 1n); // throws implementation-restriction
 */
export function fixnums(width: number | bigint, options?: FixnumsOptions): Fixnums {
  const wrapping = wrappingFixnums(checkCount("fixnums", 1, width, "a width", 24, 64));
  const { checked } = checkOptions("fixnums", 2, options, ["checked"]);
  const isChecked = checkFlag("fixnums", 2, checked, "checked");
  return Object.freeze(isChecked ? checkedFixnums(wrapping) : wrapping);
}

/**
 * The fixnum operations for 26 bits, the width of MIT Scheme's manual. They do not check types, and
 * overflow wraps.
 *
 * @example
 * fix.add(fix.largest, 1n); // => -33554432n
 * fix.lsh(-128n, -4n); // => 4194296n
 */
export const fix: Fixnums = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ defaultFixnums());
