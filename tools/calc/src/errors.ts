/** A mistake in the user's input that the library did not report itself. */
export class CalcError extends Error {}

/** The text ended inside an expression. At the prompt, the next line may finish it. */
export class UnfinishedError extends CalcError {}

/** An error as one line. */
export function errorLine(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\s+/g, " ");
}

/** A name or token, cut to a length that fits an error line. */
export function clip(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}...` : text;
}
