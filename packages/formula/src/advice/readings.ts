// The two spellings of text that can be read in two ways. Where one reading is a spreadsheet's or a
// calculator's, it comes first.
import { ratio } from "@numtower/core/internal";
import { clip } from "../errors/words.js";
import type { Ambiguity, Finding } from "../syntax/findings.js";
import { plainDigits } from "../syntax/nodes.js";
import { type Source, type Span, separatorOf, textAt } from "../syntax/source.js";
import { bare, type Chain, type Comparison, type Literal, type Tree } from "../syntax/tree.js";
import { commaReadings, pointReadings } from "./marks.js";
import { type Diagnosis, edited, replacing, type Suggestion } from "./suggestion.js";

/** Each `%` of a percentage, or of a sum of them, as a division. */
function divisions(written: Tree): Suggestion[] {
  const tree = bare(written);
  if (tree.kind === "sum")
    return [tree.first, ...tree.links.map((link) => link.operand)].flatMap(divisions);
  if (tree.kind !== "unary") return [];
  return tree.sign === "%"
    ? [replacing({ start: tree.operand.end, end: tree.end }, "/100")]
    : divisions(tree.operand);
}

function percentageReadings(source: Source, whole: Span, sum: Chain, index: number): string[] {
  const { operator, operand } = sum.links[index] as Chain["links"][0];
  const left = source.text.slice(sum.start, (sum.links[index - 1]?.operand ?? sum.first).end);
  return [
    `${index > 0 ? `(${left})` : left} * (1 ${operator} ${textAt(source, operand)})`,
    edited(source.text, whole, divisions(operand)),
  ];
}

function chainReadings(source: Source, { first, links, start }: Comparison): string[] {
  const { text } = source;
  const ends = links.slice(0, -1).map(({ operand }) => operand);
  const closed = ends.map(({ end }) => replacing({ start: end, end }, ")"));
  const repeated = ends.map((side) =>
    replacing({ start: side.end, end: side.end }, ` and ${textAt(source, side)}`),
  );
  const span = { start, end: (links.at(-1)?.operand ?? first).end };
  const each = edited(text, span, repeated);
  const isDenied = /not$/i.test(text.slice(0, start).trimEnd().slice(-3));
  return ["(".repeat(ends.length) + edited(text, span, closed), isDenied ? `(${each})` : each];
}

/** 0.1(6) is (16 - 1) / 90. */
function repeatingReadings(source: Source, whole: Span, literal: Literal): string[] {
  const [units = "", places = ""] = literal.digits.split(".");
  const repetend = source.text.slice(literal.end + 1, whole.end - 1);
  const fraction = ratio(
    BigInt(units + places + repetend) - BigInt(units + places),
    BigInt("9".repeat(repetend.length) + "0".repeat(places.length)),
  );
  return [`(${fraction})`, `${places ? textAt(source, literal) : units} * (${repetend})`];
}

export function diagnoseAmbiguity(source: Source, finding: Finding<Ambiguity>): Diagnosis {
  const { start, end, position } = finding;
  const of = (span: Span) => textAt(source, span);
  const between = (from: number, to: number) => source.text.slice(from, to);
  const either = (spellings: string[], problem?: string): Diagnosis => ({
    suggestions: spellings.map((spelling) => replacing(finding, spelling)),
    ...(problem && { problem }),
  });

  switch (finding.kind) {
    case "remainder": {
      const [left, right] = [of(finding.left), of(finding.right)];
      const call = `mod(${left}${separatorOf(source)} ${right})`;
      if (source.text[position] !== "%") return either([call], "mod is not an operator");
      return either([
        call,
        `${left}% ${right[0] === "-" ? `- ${right.slice(1).trimStart()}` : `* ${right}`}`,
      ]);
    }
    case "not-of-part": {
      const { call } = finding;
      const after = between(start + call.name.length, end).trimStart();
      return either([`(${of(call)})${between(call.end, end)}`, `${call.name}(${after})`]);
    }
    case "added-percentage":
      return either(percentageReadings(source, finding, finding.sum, finding.index));
    case "factor-after-operand": {
      const head = between(start, finding.operand.start);
      const [operand, factor] = [of(finding.operand), of(finding.factor)];
      // After a name, as in x√2y, a parenthesis would make a call.
      const isAfterName =
        head.trim() === "√" && /[^-+*/^(,;=<>?:&|√\d)]/.test(between(0, start).trimEnd().slice(-1));
      const closed = isAfterName ? `√(${operand})` : `(${head}${operand})`;
      return either([`${head}(${operand} * ${factor})`, `${closed} * ${factor}`]);
    }
    case "repeated-suffix": {
      const twice = `(${between(start, position).trimEnd()})${between(position, end)}`;
      return {
        ...either([twice], `${clip(of(finding))} repeats a sign`),
        advice: (spelling) => `to apply it twice, write ${spelling}`,
      };
    }
    case "power-of-power": {
      const [base, first, second] = finding.sides.map(of) as [string, string, string];
      const middle = /^[⁻⁰¹²³⁴-⁹]/.test(first) ? plainDigits(first) : first;
      return either([`(${base}^${middle})^${second}`, `${base}^(${middle}^${second})`]);
    }
    case "negated-power": {
      const { power } = finding;
      const signs = between(start, power.start);
      return either([
        `(${signs}${of(power.base)})${between(power.base.end, end)}`,
        `${signs}(${of(power)})`,
      ]);
    }
    case "chained-comparison":
      return either(chainReadings(source, finding.comparison));
    case "logarithm": {
      const { name } = finding.call;
      const argument = between(start + name.length, end);
      const problem = `${name} of one argument can be read in two ways, as log10(...) or ln(...)`;
      return either([`log10${argument}`, `ln${argument}`], problem);
    }
    case "repeating-decimal":
      return either(repeatingReadings(source, finding, finding.literal));
    case "fraction-slash": {
      const division = of(finding).replace("⁄", "/");
      return either([division, `(${division})`]);
    }
    case "thousands-comma":
    case "decimal-comma":
      return commaReadings(source, position, finding.kind);
    case "thousands-point":
      return pointReadings(source, finding);
  }
}
