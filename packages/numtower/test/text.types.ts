// These only have to compile.
import {
  type ExactRational,
  formatFixed,
  formatMixed,
  isExactRational,
  jsonReplacer,
  jsonReviver,
  NumberSyntaxError,
  parseAmount,
  parseNumber,
} from "numtower";

const amounts: ExactRational[] = [parseAmount("$5", { locale: "en", currency: "USD" })];

export const mixed: string[] = amounts.map(formatMixed);
export const copy: unknown = JSON.parse(JSON.stringify(amounts, jsonReplacer), jsonReviver);

export function withTwoPlaces(text: string): string {
  const x = parseNumber(text, { exact: true });
  // @ts-expect-error: it may be complex
  formatFixed(x, 2);
  return isExactRational(x) ? formatFixed(x, 2) : "not a real number";
}

export function procedureOf(error: NumberSyntaxError): "parseNumber" {
  return error.procedure;
}

export function isAboutAmount(error: unknown): boolean {
  return error instanceof NumberSyntaxError && error.procedure === "parseAmount";
}
