// One walk over the tree finds all that is wrong with a text, but for its variables. It looks at every
// branch, and computes nothing.
import { takes } from "../functions/table.js";
import { Refusal } from "../syntax/findings.js";
import { parse } from "../syntax/parser.js";
import { isFromSpreadsheet, isTypedByAnyone, type Source } from "../syntax/source.js";
import { bare, type Call, type Literal, nameOf, type Tree, textTest } from "../syntax/tree.js";
import * as ambiguities from "./ambiguities.js";
import { Commas } from "./commas.js";
import { type Callable, isPreciseMember, type Vocabulary } from "./vocabulary.js";

export interface Checked {
  readonly tree: Tree;
  /** The names that are somewhere tested for a blank or compared with text, and so need not be numbers. */
  readonly inspected: ReadonlySet<string> | undefined;
}

class Checker {
  inspected: Set<string> | undefined;
  private readonly isSpreadsheet: boolean;
  private readonly commas: Commas | undefined;
  private lastLiteral: Literal | undefined;

  constructor(
    private readonly source: Source,
    private readonly vocabulary: Vocabulary,
  ) {
    this.isSpreadsheet = isFromSpreadsheet(source);
    const checksCommas = isTypedByAnyone(source) && source.decimalMark === ".";
    this.commas = checksCommas ? new Commas(source) : undefined;
  }

  check(tree: Tree): void {
    if (this.isSpreadsheet) ambiguities.checkAsSpreadsheet(this.source, tree);
    switch (tree.kind) {
      case "name":
      case "hole":
        break;
      case "literal":
        this.lastLiteral = tree;
        ambiguities.checkLiteral(this.source, tree);
        ambiguities.checkFractionSlash(this.source, tree);
        break;
      case "text":
        throw new Refusal(tree, tree.position, { kind: "misplaced-text" });
      case "call":
        this.call(tree);
        break;
      case "group":
        this.check(tree.operand);
        break;
      case "unary":
        this.check(tree.operand);
        ambiguities.checkSuffix(tree);
        break;
      case "power":
        this.check(tree.base);
        this.check(tree.exponent);
        ambiguities.checkSuffix(tree);
        ambiguities.checkRaisedSuperscript(tree);
        break;
      case "and":
      case "or":
      case "choice":
        for (const operand of tree.operands) this.check(operand);
        break;
      default: {
        const sides = tree.kind === "comparison" ? textTest(tree) : undefined;
        if (sides && this.inspect(sides[0])) break;
        this.check(tree.first);
        for (const { operand } of tree.links) this.check(operand);
        if (tree.kind === "sum") ambiguities.checkSum(tree);
        else if (tree.kind === "product") ambiguities.checkProduct(tree);
      }
    }
  }

  /** Notes a variable that need not be a number, and says whether `tree` is one. */
  private inspect(tree: Tree): boolean {
    if (tree.kind !== "name" && tree.kind !== "hole") return false;
    this.inspected ??= new Set();
    this.inspected.add(nameOf(tree));
    return true;
  }

  private call(call: Call): void {
    const { name, operands, position } = call;
    const callable = this.vocabulary.callable(name);
    if (!callable) throw this.notCallable(call);
    const beforeCommas: Literal[] = [];
    let count = 0;
    for (const operand of operands) {
      this.check(operand);
      if (callable.kind === "coalesce" || callable.kind === "isBlank") this.inspect(bare(operand));
      const isLast = ++count === operands.length;
      const number = !isLast && this.commas?.checkThousands(operand, this.lastLiteral);
      if (number) beforeCommas.push(number);
    }
    if (!takes(callable, count))
      throw new Refusal(call, position, { kind: "wrong-count", call, arity: callable });
    if (this.isDoubtfulLog(name, callable, count))
      throw new Refusal(call, position, { kind: "logarithm", call });
    if (beforeCommas[0] && takes(callable, count - 1))
      this.commas?.checkDecimals(call, beforeCommas);
  }

  private notCallable(call: Call): Refusal {
    const { name, start } = call;
    const span = { start, end: start + name.length };
    if (!this.vocabulary.isOwn(name))
      return new Refusal(span, start, { kind: "unknown-function", call });
    const value = this.vocabulary.ownValue(name);
    return new Refusal(span, start, { kind: "not-a-function", call, value });
  }

  /** A spreadsheet's LOG is to base 10, and the library's is natural. */
  private isDoubtfulLog(name: string, callable: Callable, count: number): boolean {
    if (count !== 1 || name.length !== 3 || name.toLowerCase() !== "log") return false;
    if (callable.kind === "own" && !isPreciseMember(callable.own)) return false;
    return name === "log" ? this.isSpreadsheet : !this.vocabulary.isOwn(name);
  }
}

/** Throws a `Refusal` for the first thing that is wrong. */
export function parseAndCheck(source: Source, vocabulary: Vocabulary): Checked {
  const tree = parse(source, vocabulary);
  const checker = new Checker(source, vocabulary);
  checker.check(tree);
  return { tree, inspected: checker.inspected };
}
