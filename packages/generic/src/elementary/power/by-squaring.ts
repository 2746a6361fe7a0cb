/** `base` multiplied by itself `count` times over, for a count of at least 1. */
export function bySquaring<Value>(
  base: Value,
  count: bigint,
  times: (a: Value, b: Value) => Value,
): Value {
  let result = base;
  for (const bit of count.toString(2).slice(1)) {
    result = times(result, result);
    if (bit === "1") result = times(result, base);
  }
  return result;
}
