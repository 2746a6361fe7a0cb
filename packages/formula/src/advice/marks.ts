// The readings of one numeral whose comma or point is in doubt.
import { type Source, type Span, textAt } from "../syntax/source.js";
import { type Diagnosis, replacing, type Suggestion } from "./suggestion.js";

/** No amount has more digits on one side of a comma. */
const REACH = 40;

type Sides = readonly [before: RegExp, after: RegExp];

/** As in 1,234,567.5 and 1,50,000. */
const GROUPED: Sides = [/(?<![\w.])[1-9]\d*(,\d{2,3})*$/, /^(,\d\d)*(,\d{3}(?!\d))+(\.\d+)?/];
/** As in 0,5 and 1.234,5. */
const DECIMAL: Sides = [/(?<![\w.])([1-9]\d{0,2}(\.\d{3})+|\d+)$/, /^,\d+(?![.\d])/];

export const DECIMAL_READING = { changesCount: true, isDecimalReading: true };

/** The numeral around the comma at `position`, if it has this shape. */
function numeralAt(text: string, position: number, [head, tail]: Sides): Span | undefined {
  const before = head.exec(text.slice(Math.max(position - REACH, 0), position));
  const after = tail.exec(text.slice(position, position + REACH));
  return before && after
    ? { start: position - before[0].length, end: position + after[0].length }
    : undefined;
}

/** The numeral around a comma as one number: if the comma marks thousands, and if it is a decimal mark. */
export function asOneNumber(source: Source, position: number): (Suggestion | undefined)[] {
  const { text, decimalMark } = source;
  const grouped = numeralAt(text, position, GROUPED);
  const decimal = numeralAt(text, position, DECIMAL);
  const digitsOf = (span: Span, thousands: string, point: string) =>
    textAt(source, span).replaceAll(thousands, "").replace(point, decimalMark);
  return [
    grouped && replacing(grouped, digitsOf(grouped, ",", "."), { changesCount: true }),
    decimal && replacing(decimal, digitsOf(decimal, ".", ","), DECIMAL_READING),
  ];
}

export function commaReadings(
  source: Source,
  position: number,
  kind: "thousands-comma" | "decimal-comma",
): Diagnosis {
  const [grouped, decimal] = asOneNumber(source, position);
  const isThousands = kind === "thousands-comma";
  const one = isThousands ? grouped : decimal;
  const other = isThousands ? decimal : grouped;
  const span = one ?? other ?? { start: position - 1, end: position + 2 };
  const several = textAt(source, span).replaceAll(",", ", ");
  const otherMark = isThousands ? "is a decimal mark" : "marks thousands";
  return {
    problem: `this comma may be a ${isThousands ? "thousands" : "decimal"} mark`,
    suggestions: [
      one && { ...one, wording: (spelling) => `${spelling} for one number` },
      replacing(span, several, {
        changesCount: true,
        wording: (spelling) => `${spelling} for several`,
      }),
      // In 1,00,000 the middle group starts no number.
      other && !/^0\d/.test(other.replacement)
        ? { ...other, wording: (spelling) => `${spelling} if it ${otherMark}` }
        : undefined,
    ],
  };
}

/** For 1.500, where the decimal mark is a comma. */
export function pointReadings(source: Source, literal: Span): Diagnosis {
  const numeral = textAt(source, literal);
  // If the point is a decimal mark, as in round(1.075,2), then a comma after it separates arguments.
  const asDecimal = numeral.replace(",", ";").replace(".", ",");
  const separates = numeral.includes(",");
  const isPossible = !asDecimal.includes(".") && !(separates && source.text.includes(";"));
  const decimal = isPossible
    ? replacing(literal, asDecimal, { changesCount: separates })
    : undefined;
  return {
    problem: "this point may be a thousands mark",
    suggestions: [replacing(literal, numeral.replaceAll(".", "")), decimal],
  };
}
