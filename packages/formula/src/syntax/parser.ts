// Recursive descent over this grammar. It does no arithmetic, so bad text is refused quickly.
//
//   formula    = [ "=" ] choice
//   choice     = any [ "?" choice ":" choice ]
//   any        = all { "or" all }
//   all        = denial { "and" denial }
//   denial     = "not" denial | comparison
//   comparison = sum { relation sum }
//   sum        = product { ("+" | "-") product }
//   product    = signed { [ "*" | "/" ] signed }
//   signed     = ("+" | "-" | "√") signed | suffixed [ "^" signed ]
//   suffixed   = atom { "%" | "!" | "°" | superscript }
//   atom       = number | text | hole | name | name "(" [ choice { separator choice } ] ")" | [ "√" ] group
//   group      = "(" choice ")"
import { Refusal, type Wanted } from "./findings.js";
import { atImpliedFactor, atRemainder } from "./lookahead.js";
import { callAtStart, literal, quoted, superscript, unary } from "./nodes.js";
import { type Lexicon, Scanner } from "./scanner.js";
import { givenText, LONGEST_TEXT, type Source } from "./source.js";
import { isRelation, type Link, type Operator, type Relation, type Tree } from "./tree.js";

/** These keep parsing and running far from the end of any engine's stack. */
const DEEPEST_NESTING = 100;
const MOST_ARGUMENTS = 1000;
const MOST_SUFFIXES = 6;

class Parser {
  private readonly scanner: Scanner;
  private depth = 0;
  private holes = 0;

  constructor(
    private readonly source: Source,
    private readonly lexicon: Lexicon,
  ) {
    this.scanner = new Scanner(source, lexicon);
  }

  formula(): Tree {
    if (this.scanner.text === "=") this.scanner.advance();
    const tree = this.choice();
    if (this.scanner.token !== "end") throw this.unexpected("operator");
    return tree;
  }

  private choice(): Tree {
    const test = this.junction("or");
    const position = this.scanner.start;
    if (!this.scanner.skip("?")) return test;
    this.descend();
    const yes = this.choice();
    this.expect(":");
    const no = this.choice();
    this.depth--;
    return { kind: "choice", start: test.start, end: no.end, position, operands: [test, yes, no] };
  }

  /** `any` and `all` of the grammar. */
  private junction(kind: "or" | "and"): Tree {
    const { scanner } = this;
    const { start } = scanner;
    let operands: Tree[] | undefined;
    for (;;) {
      const operand = kind === "or" ? this.junction("and") : this.denial();
      operands?.push(operand);
      if (scanner.token !== (kind === "or" ? "||" : "&&") && scanner.word !== kind)
        return operands ? { kind, start, end: operand.end, position: start, operands } : operand;
      operands ??= [operand];
      scanner.advance();
    }
  }

  private denial(): Tree {
    const { scanner, lexicon } = this;
    const { start, text } = scanner;
    if (scanner.word !== "not" || lexicon.isOwn(text)) return this.comparison();
    if (scanner.isBeforeGroup) {
      // As a call and as an operator, it means the same only if nothing follows the group.
      const tree = this.comparison();
      if (tree.kind === "call" || lexicon.hasOwnFunction(text)) return tree;
      throw new Refusal(tree, start, { kind: "not-of-part", call: callAtStart(tree) });
    }
    scanner.advance();
    this.descend();
    const operand = this.denial();
    this.depth--;
    return unary("not", start, operand);
  }

  private comparison(): Tree {
    const { scanner } = this;
    const first = this.sum();
    if (!isRelation(scanner.token)) return first;
    const links: Link<Relation>[] = [];
    while (isRelation(scanner.token)) {
      const { token: operator, start: position } = scanner;
      scanner.advance();
      links.push({ kind: "link", position, operator, operand: this.sum() });
    }
    const { start } = first;
    return { kind: "comparison", start, end: scanner.previousEnd, position: start, first, links };
  }

  private sum(): Tree {
    const { scanner } = this;
    const first = this.product();
    let links: Link<Operator>[] | undefined;
    while (scanner.token === "+" || scanner.token === "-") {
      const { token: operator, start: position } = scanner;
      scanner.advance();
      links ??= [];
      links.push({ kind: "link", position, operator, operand: this.product() });
    }
    return links ? this.chain("sum", first, links) : first;
  }

  private product(): Tree {
    const { scanner } = this;
    const first = this.signed();
    let links: Link<Operator>[] | undefined;
    for (;;) {
      const { token, start: position } = scanner;
      if (token === "*" || token === "/") scanner.advance();
      else if (!atImpliedFactor(scanner, this.source.text)) break;
      links ??= [];
      const operator = token === "/" ? token : "*";
      links.push({ kind: "link", position, operator, operand: this.signed() });
    }
    const tree = links ? this.chain("product", first, links) : first;
    if (scanner.token !== "%" && scanner.word !== "mod") return tree;
    const position = scanner.start;
    scanner.advance();
    const { start } = this.signed();
    while (atImpliedFactor(scanner, this.source.text)) this.signed();
    const right = { start, end: scanner.previousEnd };
    const span = { start: tree.start, end: right.end };
    throw new Refusal(span, position, { kind: "remainder", left: tree, right });
  }

  private chain(kind: "sum" | "product", first: Tree, links: Link<Operator>[]): Tree {
    const { start } = first;
    return { kind, start, end: this.scanner.previousEnd, position: start, first, links };
  }

  /** Parentheses, calls, signs and powers all nest through here. */
  private signed(): Tree {
    this.descend();
    const { scanner } = this;
    const { token, start } = scanner;
    const isPrefix = token === "-" || token === "+" || (token === "√" && !scanner.isBeforeGroup);
    if (isPrefix) scanner.advance();
    const tree = isPrefix ? unary(token, start, this.signed()) : this.power();
    this.depth--;
    return tree;
  }

  private power(): Tree {
    const base = this.suffixed();
    const position = this.scanner.start;
    if (!this.scanner.skip("^")) return base;
    const exponent = this.signed();
    return { kind: "power", start: base.start, end: exponent.end, position, base, exponent };
  }

  private suffixed(): Tree {
    const { scanner } = this;
    let tree = this.atom();
    for (let count = 0; count < MOST_SUFFIXES; count++) {
      const { token, start } = scanner;
      if (token === "superscript") tree = superscript(tree, scanner);
      else if (token !== "%" && token !== "!" && token !== "°") break;
      else if (atRemainder(scanner, this.source.text)) break;
      else tree = unary(token, start, tree);
      scanner.advance();
    }
    return tree;
  }

  private atom(): Tree {
    const { scanner } = this;
    const { token, start, end, text } = scanner;
    if (token === "name") return this.nameOrCall();
    if (scanner.skip("number")) return literal(text, start);
    if (scanner.skip("hole"))
      return { kind: "hole", start, end, position: start, index: this.holes++ };
    const tree = token === "text" ? quoted(text, start) : undefined;
    if (tree && scanner.skip(token)) return tree;
    return scanner.skip("√") ? unary("√", start, this.group()) : this.group();
  }

  private group(): Tree {
    const { scanner } = this;
    const { start } = scanner;
    if (!scanner.skip("(")) throw this.unexpected("operand");
    const operand = this.choice();
    this.expect(")");
    return { kind: "group", start, end: scanner.previousEnd, position: start, operand };
  }

  private nameOrCall(): Tree {
    const { scanner, lexicon } = this;
    const { start, end, text, path, word } = scanner;
    const isOperator = (word === "and" || word === "or" || word === "not") && !lexicon.isOwn(text);
    if (isOperator && !scanner.isBeforeGroup) throw this.unexpected("operand");
    scanner.advance();
    const isFactor = text === "π" && !lexicon.isOwn(text);
    if (isFactor || !scanner.skip("("))
      return { kind: "name", start, end, position: start, name: path?.join(".") ?? text, path };
    const operands = scanner.token === ")" ? [] : [this.choice()];
    while (scanner.skip("separator")) {
      if (operands.length === MOST_ARGUMENTS) throw this.pastLimit("more than 1000 arguments");
      operands.push(this.choice());
    }
    this.expect(")");
    return { kind: "call", start, end: scanner.previousEnd, position: start, name: text, operands };
  }

  private expect(token: ")" | ":"): void {
    if (!this.scanner.skip(token)) throw this.unexpected(token);
  }

  private descend(): void {
    if (this.depth++ > DEEPEST_NESTING) throw this.pastLimit("nested more than 100 deep");
  }

  private unexpected(wanted: Wanted): Refusal {
    return new Refusal(this.scanner, this.scanner.start, { kind: "unexpected", wanted });
  }

  private pastLimit(limit: string): Refusal {
    return new Refusal(this.scanner, this.scanner.start, { kind: "past-limit", limit });
  }
}

/** Throws a `Refusal` for text that the grammar does not have. */
export function parse(source: Source, lexicon: Lexicon): Tree {
  if (givenText(source).length <= LONGEST_TEXT) return new Parser(source, lexicon).formula();
  const limit = "longer than 100000 characters";
  throw new Refusal({ start: 0, end: 0 }, LONGEST_TEXT, { kind: "past-limit", limit });
}
