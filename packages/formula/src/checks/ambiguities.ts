// Text that fits the grammar, but that two kinds of reader would take differently. Each function looks
// at one kind of node, and throws a `Refusal`. The list is closed: text that has a value keeps it.
import { Refusal } from "../syntax/findings.js";
import { type Source, textAt } from "../syntax/source.js";
import {
  bare,
  type Chain,
  isImplied,
  isSuperscript,
  type Literal,
  type Power,
  type Tree,
  type Unary,
} from "../syntax/tree.js";

const REPETEND = /\(\d+\)/y;
const POINTED_THOUSANDS = /^[1-9]\d{0,2}\.\d{3}(?!\d)/;
/** A fraction such as 1⁄2 looks like one number, which matters beside what binds as tightly as a division. */
const BOUND_FRACTION =
  /(?<=(?:[\^/÷⁄√]|\*\*)[-+\s]*)\d+⁄\d+(?![.\d])|\d+⁄\d+(?=\s*(?:[\^!⁻⁰¹²³⁴-⁹]|\*\*))/y;

export function checkFractionSlash({ text }: Source, { start, end }: Literal): void {
  if (text[end] !== "⁄") return;
  BOUND_FRACTION.lastIndex = start;
  if (BOUND_FRACTION.test(text))
    throw new Refusal({ start, end: BOUND_FRACTION.lastIndex }, end, { kind: "fraction-slash" });
}

export function checkLiteral(source: Source, literal: Literal): void {
  const { start, end, digits } = literal;
  if (source.decimalMark === "," && POINTED_THOUSANDS.test(textAt(source, literal)))
    throw new Refusal(literal, source.text.indexOf(".", start), { kind: "thousands-point" });
  if (source.text[end] !== "(" || literal.isImaginary || !/^\d*\.\d*$/.test(digits)) return;
  REPETEND.lastIndex = end;
  if (REPETEND.test(source.text))
    throw new Refusal({ start, end: REPETEND.lastIndex }, end, {
      kind: "repeating-decimal",
      literal,
    });
}

/** Whether a tree is `15%`, its negation, or a sum of such. */
function isPercentage(written: Tree): boolean {
  const tree = bare(written);
  if (tree.kind === "unary")
    return tree.sign === "%" || (tree.sign === "-" && isPercentage(tree.operand));
  return (
    tree.kind === "sum" &&
    isPercentage(tree.first) &&
    tree.links.every(({ operand }) => isPercentage(operand))
  );
}

function isLiteralOne(tree: Tree): boolean {
  return tree.kind === "literal" && !tree.isImaginary && /^0*1(\.0*)?$/.test(tree.digits);
}

/** A calculator takes `x + 15%` as 15% of x more, and a spreadsheet as 0.15 more. Beside 1 they agree. */
export function checkSum(sum: Chain): void {
  let isAllPercentages = isPercentage(sum.first);
  let index = 0;
  for (const { operand, position } of sum.links) {
    if (!isPercentage(operand)) isAllPercentages = false;
    else if (!isAllPercentages && (index > 0 || !isLiteralOne(bare(sum.first)))) {
      const span = { start: sum.start, end: operand.end };
      throw new Refusal(span, position, { kind: "added-percentage", sum, index });
    }
    index++;
  }
}

/** The exponent or radicand that ends a tree with no parenthesis to close it, and where its owner starts. */
function openEnd(tree: Tree): [start: number, operand: Tree] | undefined {
  if (tree.kind === "power")
    return isSuperscript(tree)
      ? undefined
      : (openEnd(tree.exponent) ?? [tree.start, tree.exponent]);
  if (tree.kind !== "unary" || tree.position !== tree.start) return undefined;
  const isOpenRoot = tree.sign === "√" && tree.operand.kind !== "group";
  return openEnd(tree.operand) ?? (isOpenRoot ? [tree.start, tree.operand] : undefined);
}

/** An implied factor after a divisor, an exponent or a radicand might belong to it, or not. */
export function checkProduct(product: Chain): void {
  let last = product.first;
  let isDivisor = false;
  for (const link of product.links) {
    const { operand: factor, position } = link;
    const open =
      isImplied(link) && (openEnd(last) ?? (isDivisor && ([product.start, last] as const)));
    if (open) {
      const span = { start: open[0], end: factor.end };
      throw new Refusal(span, position, { kind: "factor-after-operand", operand: open[1], factor });
    }
    last = factor;
    isDivisor = link.operator === "/";
  }
}

function suffixOf(tree: Tree): [sign: string, operand: Tree] | undefined {
  if (tree.kind === "power") return isSuperscript(tree) ? ["²", tree.base] : undefined;
  return tree.kind === "unary" && tree.position > tree.start
    ? [tree.sign, tree.operand]
    : undefined;
}

/** Each kind of suffix may stand once. To a mathematician, `5!!` is no factorial of a factorial. */
export function checkSuffix(tree: Unary | Power): void {
  const outer = suffixOf(tree);
  for (let inner = outer && suffixOf(outer[1]); inner; inner = suffixOf(inner[1]))
    if (inner[0] === outer?.[0])
      throw new Refusal(tree, tree.position, { kind: "repeated-suffix" });
}

/** `x²^3` may be raised from the left or from the right. */
export function checkRaisedSuperscript(power: Power): void {
  const { base, exponent, position } = power;
  if (base.kind !== "power" || isSuperscript(power)) return;
  const sides = [base.base, base.exponent, exponent] as const;
  throw new Refusal(power, position, { kind: "power-of-power", sides });
}

/** The power with a `^` that a tree is, behind any signs. A spreadsheet has no `**` and no superscripts. */
function powerBehindSigns({ text }: Source, tree: Tree): Power | undefined {
  let inner = tree;
  while (inner.kind === "unary" && (inner.sign === "-" || inner.sign === "+"))
    inner = inner.operand;
  return inner.kind === "power" && text[inner.position] === "^" ? inner : undefined;
}

/** A spreadsheet applies a sign before a power, and takes powers and comparisons from the left. */
export function checkAsSpreadsheet(source: Source, tree: Tree): void {
  if (tree.kind === "comparison" && tree.links[1]) {
    throw new Refusal(tree, tree.links[1].position, {
      kind: "chained-comparison",
      comparison: tree,
    });
  } else if (tree.kind === "unary" && tree.sign === "-") {
    const power = powerBehindSigns(source, tree);
    if (power) throw new Refusal(tree, tree.position, { kind: "negated-power", power });
  } else if (tree.kind === "power" && source.text[tree.position] === "^") {
    const inner = powerBehindSigns(source, tree.exponent);
    if (!inner) return;
    const middle = { ...inner.base, start: tree.exponent.start };
    const sides = [tree.base, middle, inner.exponent] as const;
    throw new Refusal(tree, inner.position, { kind: "power-of-power", sides });
  }
}
