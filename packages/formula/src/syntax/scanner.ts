// Cuts a formula into tokens, one at a time.
import { lazyPattern } from "@numtower/core/internal";
import { BRACKETED, HOLE, QUOTED, WORD } from "./patterns.js";
import { type Source, separatorOf } from "./source.js";
import type { Operator, Relation, Suffix } from "./tree.js";

type Sign = Operator | Relation | Suffix | "^" | "(" | ")" | "?" | ":" | "√" | "&&" | "||";
type Word = "number" | "superscript" | "name" | "text" | "hole";
export type Token = Sign | Word | "separator" | "other" | "end";

/** What the caller has given a meaning, which then comes before the grammar's. */
export interface Lexicon {
  /** Whether `2i` is one number. */
  readonly hasImaginaryUnit: boolean;
  isOwn(name: string): boolean;
  isListed(name: string): boolean;
  /** In any letter case. */
  hasOwnFunction(name: string): boolean;
}

const SPACE = /\s+/y;
const OPENING = /\s*\(/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
/** It takes in `1.234,5` and the start of `0,(3)`, so that the checks can refuse them as they are meant. */
const NUMBER_WITH_COMMA =
  /(?:[1-9]\d{0,2}(?:\.\d{3})+(?!\d)(?:,\d+)?|\d+,(?:\d+|(?=\(\d+\)))|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const SUPERSCRIPT = /⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/y;
const ASCII_WORD = /[A-Za-z$_][\w$]*/y;
const NAME_IN_BRACKETS = /* @__PURE__ */ new RegExp(BRACKETED, "y");
const TEXT = /* @__PURE__ */ new RegExp(QUOTED, "y");
/** As in 2πr. Before a Greek letter, π only starts a word. */
const PI_TIMES = /^π[A-Za-z]/;
/** After a name's last character, where that is a raised dot: x·(y + 1). */
const NEXT_FACTOR = /\s*(?:[(√[\ufffc\d]|\.\d)|\s+(?!(?:and|or)\b)[A-Za-zπ]/iy;

const anyWord = /* @__PURE__ */ lazyPattern(WORD, "uy");

/** Where the word at `start` ends, which is at `start` if there is none. */
function wordEnd(text: string, start: number): number {
  ASCII_WORD.lastIndex = start;
  const end = ASCII_WORD.test(text) ? ASCII_WORD.lastIndex : start;
  if (end === text.length || text.charCodeAt(end) < 0x80) return end;
  const pattern = anyWord();
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

function signOfPair(first: string | undefined, second: string | undefined): Sign | undefined {
  if (second === "=") {
    if (first === "<" || first === ">" || first === "!") return `${first}=`;
    return first === "=" ? "=" : undefined;
  }
  if (second !== first) return first === "<" && second === ">" ? "!=" : undefined;
  if (first === "*") return "^";
  if (first === "&") return "&&";
  return first === "|" ? "||" : undefined;
}

// biome-ignore format: a table
const OTHER_SIGNS: Partial<Record<string, Sign>> = {
  "×": "*", "⋅": "*", "·": "*", "÷": "/", "⁄": "/", "≤": "<=", "≥": ">=", "≠": "!=",
};

export class Scanner {
  token: Token = "end";
  start = 0;
  /** The parts of a name that has dots or brackets. */
  path: string[] | undefined;

  previous: Token = "end";
  previousStart = 0;
  previousEnd = 0;

  /** It starts with the first token at or after `end`. */
  constructor(
    private readonly source: Source,
    private readonly lexicon: Lexicon,
    public end = 0,
  ) {
    this.advance();
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get previousText(): string {
    return this.source.text.slice(this.previousStart, this.previousEnd);
  }

  /** A name in lower case, for comparing with the words of the grammar. */
  get word(): string {
    return this.token === "name" ? this.text.toLowerCase() : "";
  }

  /** Whether the token after this one is an opening parenthesis. */
  get isBeforeGroup(): boolean {
    OPENING.lastIndex = this.end;
    return OPENING.test(this.source.text);
  }

  /** A scanner at the token after this one. */
  peek(): Scanner {
    return new Scanner(this.source, this.lexicon, this.end);
  }

  advance(): void {
    this.previous = this.token;
    this.previousStart = this.start;
    this.previousEnd = this.end;
    this.token = this.scan();
  }

  skip(token: Token): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private scan(): Token {
    const { source } = this;
    const { text } = source;
    while (text[this.end] === " ") this.end++;
    const start = this.end;
    this.start = start;
    if (start >= text.length) return "end";
    const first = text[start] as string;
    if (first >= "0" && first <= "9") return this.number();
    const pair = signOfPair(first, text[start + 1]);
    if (pair) return this.take(2, pair);
    const sign = "+-*/^()<>=?:%!°√".includes(first) ? (first as Sign) : OTHER_SIGNS[first];
    if (sign) return this.take(1, sign);
    if (first === separatorOf(source)) return this.take(1, "separator");
    if (first === HOLE) return this.take(1, "hole");
    if (first === "." && /\d/.test(text.charAt(start + 1))) return this.number();
    if (this.matchesName()) return "name";
    if (this.matches(SUPERSCRIPT)) return "superscript";
    if (this.matches(SPACE)) return this.scan();
    if (this.matches(TEXT)) return "text";
    return this.take((text.codePointAt(start) ?? 0) > 0xffff ? 2 : 1, "other");
  }

  private number(): Token {
    const { text, decimalMark } = this.source;
    this.matches(decimalMark === "." ? NUMBER : NUMBER_WITH_COMMA);
    const mayBeUnit = text[this.end] === "i" && this.lexicon.hasImaginaryUnit;
    return this.take(+(mayBeUnit && wordEnd(text, this.end) === this.end + 1), "number");
  }

  private matchesName(): boolean {
    const { text } = this.source;
    const first = this.part();
    if (first === undefined) return false;
    this.path = text[this.start] === "[" ? [first] : undefined;
    while (text[this.end] === ".") {
      const dot = this.end++;
      const next = this.part();
      if (next === undefined) {
        this.end = dot;
        break;
      }
      this.path ??= [first];
      this.path.push(next);
    }
    if (!this.path && first[0] === "π" && PI_TIMES.test(first) && !this.isKnown(first))
      this.end = this.start + 1;
    return true;
  }

  private part(): string | undefined {
    const { text } = this.source;
    const start = this.end;
    if (text[start] === "[")
      return this.matches(NAME_IN_BRACKETS) ? text.slice(start + 1, this.end - 1) : undefined;
    this.end = wordEnd(text, start);
    if (this.end === start) return undefined;
    if (text[this.end - 1] === "·" && !this.isKnown(text.slice(start, this.end))) {
      NEXT_FACTOR.lastIndex = this.end;
      if (NEXT_FACTOR.test(text)) this.end--;
    }
    return text.slice(start, this.end);
  }

  private isKnown(name: string): boolean {
    return this.lexicon.isOwn(name) || this.lexicon.isListed(name);
  }

  private take(length: number, token: Token): Token {
    this.end += length;
    return token;
  }

  private matches(pattern: RegExp): boolean {
    pattern.lastIndex = this.end;
    if (!pattern.test(this.source.text)) return false;
    this.end = pattern.lastIndex;
    return true;
  }
}
