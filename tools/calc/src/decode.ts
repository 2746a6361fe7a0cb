// Files come in UTF-8 or UTF-16, with or without a byte-order mark.
import type { Statement } from "@numtower/evaluator";

/** What a decoder leaves for bytes that it cannot read. */
export const REPLACEMENT = "\ufffd";

export interface Decoded {
  readonly text: string;
  /** Whether some bytes could not be read, as those of an old code page cannot. */
  readonly isLossy: boolean;
}

function encodingOf([first, second]: Uint8Array): string {
  // Without a mark, UTF-16 shows by the zero byte in each ASCII character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

export function decode(bytes: Uint8Array): Decoded {
  const encoding = encodingOf(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), isLossy: false };
  } catch {
    return { text: new TextDecoder(encoding).decode(bytes), isLossy: true };
  }
}

function garbledIn(datum: unknown): string | undefined {
  if (Array.isArray(datum)) return datum.map(garbledIn).find(Boolean);
  const text = typeof datum === "symbol" ? datum.description : datum;
  return typeof text === "string" && text.includes(REPLACEMENT) ? text : undefined;
}

/** The first string, name or formula of a statement that lost a character. Comments do not count. */
export function garbledPartOf(statement: Statement): string | undefined {
  return garbledIn("line" in statement ? statement.line.trim() : statement.datum);
}
