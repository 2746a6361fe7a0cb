// A formula as it was written. Each node has its span, and the `position` that an error points at.
import type { Span } from "./source.js";

export type Operator = "+" | "-" | "*" | "/";
export type Relation = "<" | "<=" | ">" | ">=" | "=" | "!=";
export type Prefix = "+" | "-" | "√" | "not";
export type Suffix = "%" | "!" | "°";

interface Node<Kind> extends Span {
  readonly kind: Kind;
  readonly position: number;
}

export interface Literal extends Node<"literal"> {
  /** With a point, whatever the decimal mark. */
  readonly digits: string;
  readonly isImaginary: boolean;
}

export interface Text extends Node<"text"> {
  /** Without its quotes. */
  readonly text: string;
}

interface Hole extends Node<"hole"> {
  readonly index: number;
}

export interface Name extends Node<"name"> {
  /** As `variables` lists it: without brackets, and with dots between its parts. */
  readonly name: string;
  /** The parts of a name that has dots or brackets. Such a name is always a variable. */
  readonly path: readonly string[] | undefined;
}

export interface Call extends Node<"call"> {
  readonly name: string;
  readonly operands: readonly Tree[];
}

interface Group extends Node<"group"> {
  readonly operand: Tree;
}

export interface Unary extends Node<"unary"> {
  readonly sign: Prefix | Suffix;
  readonly operand: Tree;
}

export interface Power extends Node<"power"> {
  readonly base: Tree;
  /** A superscript is a literal that starts at the power's own position. */
  readonly exponent: Tree;
}

/** An implied product has its position at the start of its operand. */
export interface Link<Sign> {
  readonly kind: "link";
  readonly position: number;
  readonly operator: Sign;
  readonly operand: Tree;
}

/** A run such as `a + b - c` is one flat chain, so that its length adds no depth. */
export interface Chain extends Node<"sum" | "product"> {
  readonly first: Tree;
  readonly links: readonly Link<Operator>[];
}

export interface Comparison extends Node<"comparison"> {
  readonly first: Tree;
  readonly links: readonly Link<Relation>[];
}

/** The operators `and`, `or` and `?:`. But `and(…)`, `or(…)` and `if(…)` are calls. */
interface Logic extends Node<"and" | "or" | "choice"> {
  readonly operands: readonly Tree[];
}

export type Tree =
  Literal | Text | Hole | Name | Call | Group | Unary | Power | Chain | Comparison | Logic;

export type Variable = Name | Hole;

/** Where a step of the program was written. The last rounding of the result was written nowhere. */
export type Place =
  Tree | Link<Operator | Relation> | { readonly kind: "result"; readonly position: 0 };

export function isRelation(token: string): token is Relation {
  return token[0] === "<" || token[0] === ">" || token === "=" || token === "!=";
}

export function nameOf(variable: Variable): string {
  return variable.kind === "name" ? variable.name : `hole ${variable.index + 1}`;
}

/** Without the parentheses and plus signs around it. */
export function bare(tree: Tree): Tree {
  const isWrapped = tree.kind === "group" || (tree.kind === "unary" && tree.sign === "+");
  return isWrapped ? bare(tree.operand) : tree;
}

export function isImplied({ position, operand }: Link<Operator>): boolean {
  return position === operand.start;
}

export function isSuperscript({ position, exponent }: Power): boolean {
  return position === exponent.start;
}

/** The two sides of `country = "DE"`, in either order. */
export function textTest({ first, links }: Comparison): [subject: Tree, text: Text] | undefined {
  const { operator, operand } = links[0] as Link<Relation>;
  if (links.length > 1 || (operator !== "=" && operator !== "!=")) return undefined;
  const left = bare(first);
  const right = bare(operand);
  if (right.kind === "text") return [left, right];
  return left.kind === "text" ? [right, left] : undefined;
}
