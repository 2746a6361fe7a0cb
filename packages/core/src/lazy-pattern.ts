/**
 * A regular expression that is built when it is first asked for. Engines look up the Unicode properties of
 * a literal as they load its module, even in a function that never runs, and that takes milliseconds.
 */
export function lazyPattern(source: string, flags = "u"): () => RegExp {
  let pattern: RegExp | undefined;
  return () => {
    pattern ??= new RegExp(source, flags);
    return pattern;
  };
}
