import { describe, expect, test } from "vitest";
import { errorLine, print, printDecimal, Session, Statements } from "../src/index.js";

/** What each statement prints. An error is a line like any other. */
function run(language, text, digits) {
  const session = new Session(digits);
  return [...new Statements(text, language)].flatMap((statement) => {
    try {
      const outcome = session.run(statement);
      if (outcome.value === undefined) return [];
      return digits ? printDecimal(outcome, digits) : print(outcome.value);
    } catch (error) {
      return errorLine(error);
    }
  });
}

const FACTORIAL = "(define (f n) (if (= n 0) 1 (* n (f (- n 1)))))";
const TOO_DEEP = "f: recursion is more than 20,000 calls deep";

test.each([
  [`${FACTORIAL} (f 20) f`, ["2432902008176640000", "#[procedure f]"]],
  ["(define (f n) (if (= n 0) 0 (+ n (f (- n 1))))) (f 19999) (f 20000)", ["199990000", TOO_DEEP]],
  [`${FACTORIAL} (f -1) (f 3)`, [TOO_DEEP, "6"]],
  [`${FACTORIAL} (f)`, ["f: expected 1 argument, got 0"]],
  ["(define (adder n) (lambda (x) (+ x n))) (define n 9) ((adder 1) 2)", ["3"]],
  ["(define (f x) (define y (* x 2)) (+ x y)) (f 1) y", ["3", "unbound variable: y"]],
  ["(if 0 1 (/ 1 0)) (if #f (/ 1 0) 2) (if #f 3)", ["1", "2"]],
  [
    "(define 'x 1)",
    ["expected (define name expression) or (define (name parameter ...) body ...)"],
  ],
  ["(if 1)", ["expected (if test then [else])"]],
  [
    "(lambda (x x) x) (lambda (x . y) x) (lambda x x)",
    Array(3).fill("expected (lambda (parameter ...) body ...)"),
  ],
  ["(define x 1) (define (f) (fluid-let ((x (+ x 1))) (f))) (f) x", [TOO_DEEP, "1"]],
  ["pi (define pi 3) pi", ["3.141592653589793", "3"]],
  ["(define help 1) help (let ((if +) (lambda -)) (if (lambda 5 1) 2))", ["1", "6"]],
  ["(realPart 1)", ["unbound variable: realpart; did you mean real-part?"]],
])("%s", (program, lines) => {
  expect(run("scheme", program)).toEqual(lines);
});

test.each([
  ["x = 1\nx = x + 1\nx", ["2"]],
  ["x = 2\nx == 2\ny = x = 3\ny\n1 < x <= 2\n= 3x² * 50%", ["1", "0", "1", "6"]],
  ["not = 3\nnot - 1", ["2"]],
  ["x = 1\nx = 1/0\nx", ["column 6: division by zero", "1"]],
  ["__proto__ = 2\ne = 3\nquit = 4\n__proto__ * e\nquit", ["6", "4"]],
  [
    "factorial(exactToInexact(3))",
    [
      "column 1: factorial: expected an exact integer, got the inexact number 3; put exactDecimal(...) around it",
    ],
  ],
])("%j", (lines, results) => {
  expect(run("infix", lines)).toEqual(results);
});

describe("with digits", () => {
  test.each([
    ["1/8", "0.125"],
    ["2/3", "≈ 0.6666666667"],
    ["2^64", "18446744073709551616"],
    ["1/2^30", "≈ 9.313225746e-10"],
    ["1.5e-30", "1.5e-30"],
    ["sqrt(1/4) + 8^(1/3) + log10(1000)", "5.5"],
    ["sqrt(1/9) * 3", "1"],
    ["round(2.6)", "3"],
    ["1/3 - i/4", "≈ 0.3333333333-0.25i"],
    ["2^0.5", "≈ 1.414213562"],
    ["e", "≈ 2.718281828"],
    ["exp(1000)", "≈ 1.970071114e434"],
    ["(1 + 1e-12)^1e12", "≈ 2.718281828"],
    ["floor(100 * pi)", "≈ 314"],
    ["sqrt(-2)", "≈ 0.0+1.414213562i"],
    ["sin(pi)", "≈ 0"],
    ["sqrt(2)^2 - 2", "≈ 0"],
    ["e^(i * pi)", "≈ -1.0"],
    ["(exp(1e-100) - 1) * 3", "≈ 3.000000000e-100"],
    ["1 + 1e100 * (exp(1e-100) - 1) / 2", "≈ 1.500000000"],
    ["tan(pi/2)", "column 1: division by zero"],
    ["sqrt(1e600 + 1) - 1e300", "≈ 5.000000000e-301"],
    ["1 + 1e300 * (exp(1e-300) - 1)", "≈ 2"],
    ["floor(sqrt(2)^2)", "≈ 2"],
    ["sqrt(2)^2 = 2", "≈ 1"],
    ["if(sin(pi), 1/0, 7)", "≈ 7"],
    ["round(sqrt(2)^2 + 1/2)", "≈ 2"],
    ["round(pi, 2)", "≈ 3.140000000"],
    ["limitDenominator(pi, 200) * 113", "≈ 355"],
    ["sqrt(2) * (1 + i) / i", "≈ 1.414213562-1.414213562i"],
    ["(sqrt(2) * (1 + i))^2", "≈ +4i"],
    ["(sqrt(2) + i)^-2 * (1 + sqrt(8) * i)", "≈ 1"],
    ["e^(i * pi) + 1", "≈ 0"],
    ["sin(pi + i)", "≈ 0.0-1.175201194i"],
    ["cos(i * log(2))", "≈ 1.25"],
    ["tanh(i * pi / 4)", "≈ 0.0+1.0i"],
    ["sqrt(-pi)", "≈ 0.0+1.772453851i"],
    ["(-pi)^0.5", "≈ 0.0+1.772453851i"],
    ["angle(makeRectangular(pi, pi)) * 4", "≈ 3.141592654"],
    ["acos(1 + exp(-200))", "≈ 0.0+5.260981898e-44i"],
    ["limitDenominator(pi, 1e40) - pi < 1e-79 and limitDenominator(pi, 1e40) - pi > -1e-79", "≈ 1"],
    ["roundToStep(10, pi)", "≈ 9.424777961"],
    ["modulo(sqrt(2)^2 * 1e70 + 3, 10)", "≈ 3"],
    ["denominator(1.0001^100000) / 10000^100000", "≈ 1"],
    [
      "denominator(pi)",
      "column 1: denominator needs an exact number; round its argument first, as in round(pi, 10)",
    ],
    ["exactToInexact(pi)", "≈ 3.141592654"],
    ["exp(1e9)", "this needs a number with too many digits"],
    ["sqrt(2, 3)", "column 1: sqrt: expected 1 argument, got 2"],
  ])("%s is %s", (line, text) => {
    expect(run("infix", line, 10)).toEqual([text]);
  });

  test("an identity gives zero, whether or not its errors happen to cancel", () => {
    const lines = Array.from({ length: 20 }, (_, k) => `exp(log(${k + 2})) - ${k + 2}`);
    expect(run("infix", lines.join("\n"), 10)).toEqual(lines.map(() => "≈ 0"));
  });

  test("the magnitude and angle of an exact complex number have them all", () => {
    expect(run("infix", "magnitude(1 + i)\n4 * angle(1 + i)", 25)).toEqual([
      "≈ 1.414213562373095048801689",
      "≈ 3.141592653589793238462643",
    ]);
  });

  test("a variable remembers that it was rounded, and holds the true value", () => {
    expect(run("infix", "x = sqrt(2)\ny = 1/2\nx^2 - 2\ny", 5)).toEqual(["≈ 0", "0.5"]);
    const program = "(define (f x) (lambda () x)) (define g (f pi)) (define y 1/2) (sin (g)) y";
    expect(run("scheme", program, 5)).toEqual(["≈ 0", "0.5"]);
  });

  test("a random number is drawn once", () => {
    const [n, again] = run("scheme", "(define n (random 99999)) n (round (+ n (/ pi 10)))", 10);
    expect(again).toBe(`≈ ${n}`);
  });

  test("a named value loses nothing, however much cancels", () => {
    const lines = "big = 1e400\nx = sqrt(big^2 + 1)\n(x - big) * big";
    expect(run("infix", lines, 5)).toEqual(["≈ 0.50000"]);
    const program = "(define b (expt 10 400)) (define x (sqrt (1+ (* b b)))) (* b (- x b))";
    expect(run("scheme", program, 5)).toEqual(["≈ 0.50000"]);
  });

  test("Scheme decides on true values", () => {
    const program = `(define two (square (sqrt 2))) (= two 2) (< 1 two 2) (<= 1 two 2) (zero? (sin pi))
      (floor->exact two) (max two 1) (< two "a") (zero? 1 2) (pi 1) (+ two 1.)`;
    expect(run("scheme", program, 5)).toEqual([
      ...["≈ #t", "≈ #f", "≈ #t", "≈ #t", "≈ 2", "≈ 2"],
      expect.stringContaining("<: argument 2"),
      expect.stringContaining("zero?: expected 1 argument"),
      "not a procedure: #[number]",
      "≈ 3.0",
    ]);
  });

  test("a procedure with no rule for true values is not misled by the fraction that it gets", () => {
    const program =
      "(integer? (+ 1 (exp -200))) (integer? (exp 3000)) (integer? (square (sqrt 2)))";
    expect(run("scheme", program, 5)).toEqual(["≈ #f", "≈ #f", "≈ #t"]);
  });

  test("a value may be as deep as a recursion", () => {
    const program = "(define (f n) (if (= n 0) pi (+ 1 (f (- n 1))))) (f 19000)";
    expect(run("scheme", program, 10)).toEqual(["≈ 19003.14159"]);
  });

  test("a flonum gains none", () => {
    expect(run("scheme", "(sqrt 2.) sqrt", 30)).toEqual([
      "≈ 1.4142135623730951",
      "#[procedure sqrt]",
    ]);
  });
});
