// Numbers in JSON. One that JSON cannot hold is written as { "$number": text }, and a key of the
// user's that could be taken for that gets one more dollar sign. Stored data keeps this format for good.
import { badRange, isNumber, isRecord, wrongType } from "@numtower/core/internal";
import { numberToString } from "@numtower/format";
import { stringToNumber } from "@numtower/parse";

const TAG = "$number";
const TAG_LIKE = /^\$+number$/;

function fitsJson(z: unknown): boolean {
  return Number.isFinite(z) && !Object.is(z, -0);
}

/** `value` itself, or a copy in which each key like the tag is renamed. */
function withTagLikeKeys(value: object, rename: (key: string) => string): object {
  if (!Object.keys(value).some((key) => TAG_LIKE.test(key))) return value;
  const entries = Object.entries(value);
  return Object.fromEntries(
    entries.map(([key, field]) => [TAG_LIKE.test(key) ? rename(key) : key, field]),
  );
}

const escapedCopies = /* @__PURE__ */ new WeakMap<object, object>();

/** JSON finds a cycle by meeting an object again, so each object has one copy, which is refilled. */
function escaped(value: object): object {
  const renamed = withTagLikeKeys(value, (name) => `$${name}`);
  if (renamed === value) return value;
  const copy = escapedCopies.get(value) ?? {};
  escapedCopies.set(value, copy);
  for (const key of Object.keys(copy)) Reflect.deleteProperty(copy, key);
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(renamed));
}

/** Whether `value` is just what `toJSON` makes of `held`. Some programs give bigints that method. */
function isJsonOf(held: unknown, value: unknown, key: string): boolean {
  const own: unknown = Object(held).toJSON?.(key);
  if (isRecord(own)) return JSON.stringify(own) === JSON.stringify(value);
  return own !== undefined && own === value;
}

/**
 * For `JSON.stringify`: writes each bigint, ratnum, recnum, infinity, NaN and -0 as
 * `{ "$number": text }`, which `jsonReviver` reads back to the same number.
 *
 * To use it inside your own replacer, write `jsonReplacer.call(this, key, value)`. You may pass
 * another value, or `undefined` to leave the key out. A fraction or a complex number reaches your
 * replacer as text, and `this[key]` holds the number itself.
 *
 * @throws `wrong-type-argument` if another replacer calls it without passing on its `this`.
 * @throws `implementation-restriction` for a number of more than 10 million characters.
 * @example
 * JSON.stringify([ratio(1, 3), 0.5], jsonReplacer); // => "[{\"$number\":\"1/3\"},0.5]"
 */
export function jsonReplacer(this: unknown, key: string, value: unknown): unknown {
  // `toJSON` has already made text of a ratnum or recnum, so only its holder knows what it was.
  const holder: Record<string, unknown> = Object(this);
  if (typeof value === "string" && !(key in holder))
    throw wrongType(
      "jsonReplacer",
      0,
      this,
      "its holder, as in jsonReplacer.call(this, key, value)",
    );
  const held = holder[key];
  const z = typeof held !== "number" && isNumber(held) && isJsonOf(held, value, key) ? held : value;
  if (isNumber(z)) return fitsJson(z) ? z : { [TAG]: numberToString(z, { cutoff: "normal" }) };
  return isRecord(value) ? escaped(value) : value;
}

/**
 * For `JSON.parse`: restores what `jsonReplacer` wrote. Strings stay strings.
 *
 * @throws `bad-range-argument` if the text in a `{ "$number": text }` is not a number.
 * @throws `implementation-restriction` at the limits of `stringToNumber`.
 * @example
 * JSON.parse('[{"$number":"1/3"},"1/3"]', jsonReviver); // => [1/3, "1/3"]
 */
export function jsonReviver(_key: string, value: unknown): unknown {
  if (!isRecord(value)) return value;
  if (!Object.hasOwn(value, TAG)) return withTagLikeKeys(value, (name) => name.slice(1));
  const text = value[TAG];
  // The replacer writes no other object with this key, so any other is left as it is.
  if (typeof text !== "string" || Object.keys(value).length > 1) return value;
  const z = stringToNumber(text);
  if (z === null) throw badRange("jsonReviver", 2, text, `a number as the text of "${TAG}"`);
  return z;
}
