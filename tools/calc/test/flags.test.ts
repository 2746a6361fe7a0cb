import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { calc, failed, folder, printed, TERMINAL } from "./run.js";

const HINT = "hint: this looks like infix; use --infix, or write Scheme, as in (+ 1/3 1/6)\n";

test.each([
  [
    ["--infix", "1/3 + 1/6", "-2^2"],
    ["1/2", "-4"],
  ],
  [["x = 0.1", "x + 0.2", "--infix"], ["3/10"]],
  [
    ["--digits", "5", "1/3", "1/8", "(sqrt 2)"],
    ["≈ 0.33333", "0.125", "≈ 1.4142"],
  ],
  [["--infix", "--digits=30", "pi"], ["≈ 3.14159265358979323846264338328"]],
])("%j", (args, lines) => {
  expect(calc(args)).toEqual(printed(...lines));
});

test.each([[[]], [["0"]], [["1.5"]], [["-3"]], [["1000001"]], [["--infix"]]])(
  "--digits refuses %j",
  (rest) => {
    const message = "--digits needs a whole number from 1 to 1000000";
    expect(calc(["--digits", ...rest])).toEqual(failed(message));
  },
);

test("infix without the flag gets one hint, and is still read as Scheme", () => {
  expect(calc(["1/3 + 1/6", "1 + 2"])).toEqual({
    ...printed("1/3", "#[procedure +]", "1/6", "1", "#[procedure +]", "2"),
    stderr: HINT,
  });
  expect(calc([], "; sum\n2*3").stderr).toBe(`${HINT}error: line 2: not a number: 2*3\n`);
});

const FORMULAS = "# café\nrate = 0.05 # a year\n\n  100 × (1 + rate)\n";

test.each([
  ["UTF-8", FORMULAS],
  ["CRLF and a byte-order mark", `\ufeff${FORMULAS.replaceAll("\n", "\r\n")}`],
  ["CR", FORMULAS.replaceAll("\n", "\r")],
  ["UTF-16LE", Buffer.from(`\ufeff${FORMULAS}`, "utf16le")],
])("a file of formulas in %s is read", (_, contents) => {
  writeFileSync(join(folder, "loan.txt"), contents);
  expect(calc(["--infix", "loan.txt", "rate"])).toEqual(printed("105", "1/20"));
});

test("an old code page is named as the cause where it matters", () => {
  expect(calc(["--infix"], Buffer.from(FORMULAS, "latin1"))).toEqual(
    failed('line 4: cannot read a character of "100 \ufffd (1 + rate)"; save the file as UTF-8'),
  );
});

test("an error in a file of formulas names its line and column", () => {
  writeFileSync(join(folder, "bad.txt"), "rate = 1\r\n\r\nx = 2 * rtae\r\n3");
  expect(calc(["--infix", "bad.txt"])).toEqual(
    failed("bad.txt:3: column 9: unknown name rtae; did you mean rate?"),
  );
});

test("flags alone give a prompt", () => {
  const { stdout, stderr } = calc(["--infix", "--digits", "3"], "x = 1/\rx = 2/3\rx\r", TERMINAL);
  expect(stderr).toBe('error: column 7: expected a number, a name or "(", got the end\n');
  expect(stdout).toContain("≈ 0.667\n");
});

test("--locale reads formulas with a decimal comma, and prints what it reads back", () => {
  const lines = ["price = 100", "MIN(price*0,15; 50)", "sqrt(0,5)"];
  expect(calc(["--locale", "de", ...lines])).toEqual(printed("15", "0,7071067811865476"));
  expect(calc(["--locale=fr", "--digits", "5", "9/8"])).toEqual(printed("1,125"));
  expect(calc(["--infix", "--locale", "en", "max(1,5)"])).toEqual(printed("5"));
  expect(calc(["--locale", "de", "7,5 % 2"]).stderr).toContain("write mod(7,5; 2) or");
  for (const rest of [[], ["no such"], ["--infix"]])
    expect(calc(["--locale", ...rest])).toEqual(
      failed("--locale needs a known language tag, such as de or en-US"),
    );
});

test("a name may hold text, and a # in quotes or brackets starts no comment", () => {
  const lines = [
    'item = "#1" # the first',
    'if(item = "#1", 2, 3) + coalesce([no #], 5) # it\'s 7',
  ];
  expect(calc(["--infix", ...lines])).toEqual(printed("7"));
  expect(calc(["--infix", lines[0], "item + 1"])).toEqual(
    failed('column 1: expected item to be a number, got "#1"'),
  );
});

test("formulas have their true values, and misreadings are refused", () => {
  const lines = [
    "mod(2^200000 - 1, 2^200000) - 2^200000",
    "1e600 * hypot(exp(1200) + 1e-600 - exp(1200))",
    "sin(30°)",
  ];
  expect(calc(["--infix", "--digits", "2", ...lines])).toEqual(printed("-1", "≈ 1", "≈ 0.50"));
  expect(calc(["--infix", "price = 100", "max(0, price * 0,9)"]).stderr).toContain("write 0.9 for");
  expect(calc(["--infix", "pow(2,010)"])).toEqual(printed("1024"));
  for (const line of ["0.(3) * 3", "=log(100)", "=-2^2"])
    expect(calc(["--infix", line]).stderr).toContain("can be read in two ways");
});
