import { isNumber, isRandomState, numberToString } from "numtower";
import { procedures } from "numtower/scheme";

/** What a procedure such as `floor/` returns. */
export class SeveralValues {
  constructor(readonly values: unknown[]) {}
}

/** A value in Scheme's notation. */
export function print(value: unknown): string {
  if (isNumber(value)) return numberToString(value);
  if (typeof value === "boolean") return value ? "#t" : "#f";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "symbol") return value.description ?? "";
  if (typeof value === "function")
    return `#[procedure ${[...procedures].find(([, one]) => one === value)?.[0]}]`;
  if (Array.isArray(value)) return `(${value.map(print).join(" ")})`;
  if (value instanceof SeveralValues) return value.values.map(print).join(" ");
  if (isRandomState(value)) return `#[random-state ${value.algorithm}]`;
  if (value === undefined) return "#[no value]";
  const fields = Object.entries(value as object).map(([key, field]) => `${key} ${print(field)}`);
  return `#[${fields.join(" ")}]`;
}
