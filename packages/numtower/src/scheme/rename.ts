/** Advice in JavaScript's syntax would mislead a Scheme programmer. */
const BIGINT_HINT = / \(write -?\d+n\)/;

/** Makes one of the library's errors speak of the name that the Scheme program used, in Scheme's words. */
export function rename(error: unknown, name: string): unknown {
  if (error instanceof Error && "condition" in error && "procedure" in error) {
    const rest = error.message
      .slice(`${error.procedure}`.length)
      .replace(BIGINT_HINT, "")
      .replaceAll("the JavaScript number", "the flonum");
    Object.assign(error, { procedure: name, message: name + rest });
  }
  return error;
}
