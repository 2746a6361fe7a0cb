import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test } from "vitest";
import { calc, failed, folder, printed, TERMINAL } from "./run.js";

test.each([
  [
    "(+ 1/3 (sqrt 1/4) (expt 2 100)) (sqrt -4) -5",
    ["7605903601369376408980219232261/6", "+2i", "-5"],
  ],
  ["(define x 2) (let ((x 3) (y x)) (set! x (* x y)) x) x", ["6", "2"]],
  [`'(1 "a\\"b" #T sym) (string->number "x") (floor/ -7 2)`, ['(1 "a\\"b" #t sym)', "#f", "-4 1"]],
  [
    "(fluid-let ((flonum-unparser-cutoff '(relative 3))) (number->string 3.14159)) 3.14159",
    ['"3.14"', "3.14159"],
  ],
  [
    "(set! flonum-unparser-cutoff '(absolute 1)) 3.14159 flonum-unparser-cutoff",
    ["3.1", "(absolute 1)"],
  ],
  [
    "(set! *random-state* (make-random-state 42)) (fluid-let ((*random-state* (make-random-state))) (random 100)) (random 100)",
    ["49", "49"],
  ],
  ["(integer-divide-remainder (fix:divide 7 2)) (flo:*+ 2. 3. 1.)", ["1", "7."]],
])("%s", (program, lines) => {
  expect(calc([program])).toEqual(printed(...lines));
});

test.each([
  [["(/ 1 0)"], "/: argument 2: expected a divisor other than zero, got 0"],
  [["(sqrt)"], "sqrt: expected 1 argument, got 0"],
  [["(foo 1)"], "unbound variable: foo"],
  [["(+ 1,5 2)"], "not a number: 1,5"],
  [["(1 2)"], "not a procedure: 1"],
  [["(+ 1"], "an expression lacks its closing parenthesis"],
  [["(sqrtt 4)"], "unbound variable: sqrtt; did you mean sqrt?"],
  [["(define (f) (f))", "(f)"], "f: recursion is more than 20,000 calls deep"],
  [["(set! *random-state* 5)"], "*random-state*: argument 1: expected a random state, got 5"],
  [["missing.scm"], "cannot read missing.scm: no such file or directory"],
  [["--fast"], "unknown option --fast; --help lists the options"],
])("an error is one line and a failing status (%#)", (args, message) => {
  expect(calc(args)).toEqual(failed(message));
});

// Windows allows no argument this long.
test("deep nesting is refused", () => {
  expect(calc([], "(".repeat(100_000))).toEqual(failed("line 1: nested more than 500 deep"));
});

const PROGRAM =
  "; café\n(DEFINE Half 1/2) #| a #| nested |# note |#\n#;(ignored)\n(+ half\n   #X10) ; sum\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", PROGRAM],
  ["CRLF and a byte-order mark", `\ufeff${PROGRAM.replaceAll("\n", "\r\n")}`],
  ["CR", PROGRAM.replaceAll("\n", "\r")],
  ["Latin-1", Buffer.from(PROGRAM, "latin1")],
  ["UTF-16LE", utf16(`\ufeff${PROGRAM}`)],
  ["UTF-16BE", utf16(`\ufeff${PROGRAM}`).swap16()],
  ["UTF-16LE with no mark", utf16(PROGRAM)],
])("a file in %s is read, from standard input too", (_, contents) => {
  writeFileSync(join(folder, "program"), contents);
  expect(calc(["--file", "program", "program", "half"])).toEqual(printed("33/2", "33/2", "1/2"));
  expect(calc([], contents)).toEqual(printed("33/2"));
});

test.each([
  ['"café"', "café"],
  ["(define größe 1)", "größe"],
  ['(if #t\n 1 \'(a ("5 £")))', "5 £"],
  [`"${"a".repeat(99)}é${"b".repeat(99)}"`, `${"a".repeat(20)}é${"b".repeat(19)}`],
])("Windows-1252 outside a comment is refused: %s", (code, part) => {
  const excerpt = part.replace(/[^ -~]/g, "\ufffd");
  expect(calc([], Buffer.from(`1 ; café\n${code}\n2`, "latin1"))).toEqual({
    ...failed(`line 2: cannot read a character of "${excerpt}"; save the file as UTF-8`),
    stdout: "1\n",
  });
});

test("a replacement character that a file really has is kept", () => {
  expect(calc([], '"caf\ufffd"')).toEqual(printed('"caf\ufffd"'));
});

test("an error in a file names its line, and stops there", () => {
  writeFileSync(join(folder, "bad.scm"), "1\r\n; note\r\n(car\r\n 2)\r\n3");
  expect(calc(["bad.scm"])).toEqual({
    status: 1,
    stdout: "1\n",
    stderr: "error: bad.scm:3: unbound variable: car\n",
  });
});

test("the prompt carries on after an error, joins lines and recalls history", () => {
  const { status, stdout, stderr } = calc([], "(/ 1 0)\r(+ 40\r2)\r(* 111 3)\r\x1b[A\r", TERMINAL);
  expect([status, stderr]).toEqual([
    0,
    "error: /: argument 2: expected a divisor other than zero, got 0\n",
  ]);
  expect(stdout.match(/^\d+$/gm)).toEqual(["42", "333", "333"]);
});

test("--help explains itself", () => {
  expect(calc(["--help"]).stdout).toMatch(/^Usage: numtower /);
});

test("--version gives the umbrella's version", () => {
  const { version } = createRequire(import.meta.url)("numtower/package.json");
  expect(calc(["--version"])).toEqual(printed(version));
});

test("help prints and carries on, and the words for leaving stop with their status", () => {
  const { stdout } = calc(["--help"]);
  expect(calc(["help", "1", "quit", "2"]).stdout).toBe(`${stdout}1\n`);
  expect(calc(["--infix"], "help\n1\nexit\n2").stdout).toBe(`${stdout}1\n`);
  expect(calc([], "1 (exit) 2")).toEqual(printed("1"));
  expect(calc(["(if #t (exit 3))", "2"])).toEqual({ ...printed(), status: 3 });
  expect(calc([], "quit\r(* 111 3)\r", TERMINAL).stdout).not.toContain("333");
});
