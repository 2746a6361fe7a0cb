import { limitText, wrongType } from "@numtower/core/internal";

export function checkText(procedure: string, text: unknown): void {
  if (typeof text !== "string") throw wrongType(procedure, 1, text, "a string");
  limitText(procedure, text, text.length);
}
