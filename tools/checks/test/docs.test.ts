import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { checkingProgram, codeBlocks, docCommentExamples, shellWords } from "../src/examples.js";
import { filesIn, packagesOf, ROOT, readText, sourcesOf } from "../src/workspace.js";
import { runNode } from "./run-node.js";

const PASSED = { status: 0, stderr: "" };
const pages = [join(ROOT, "README.md"), ...filesIn(join(ROOT, "docs"), ".md")].map((page) =>
  relative(ROOT, page),
);

test("a wrong result in an example is caught", () => {
  expect(runNode(checkingProgram("1n + 1n; // => 2")).stderr).toBe(
    "1n + 1n => 2n, but the docs say => 2\n",
  );
});

test("a command is split as a shell would, and refused if a shell would expand it", () => {
  expect(shellWords(`--radix=2 '(* 1 "a")' "2 ^ 3"`)).toEqual(["--radix=2", '(* 1 "a")', "2 ^ 3"]);
  expect(() => shellWords("2*3")).toThrow("interpret the *");
});

// The packages' own READMEs run in the release check, where each package is installed alone.
describe.each(pages)("%s", (page) => {
  const text = readText(ROOT, page);

  test("shows what its examples give", () => {
    for (const example of codeBlocks(text, "js"))
      expect(runNode(checkingProgram(example))).toMatchObject(PASSED);
    for (const session of codeBlocks(text, "console")) {
      for (const [, command, shown] of session.matchAll(
        /^\$ (?:npm start --|npx numtower) (.*)\n((?:[^$].*\n)*)/gm,
      )) {
        const args = ["packages/numtower/dist/calculator.js", ...shellWords(command)];
        expect(execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" })).toBe(shown);
      }
    }
  });

  test("links only to files that exist", () => {
    const targets = Array.from(text.matchAll(/\]\(([^)#:]+)[)#]/g), ([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(ROOT, page, "..", target)))).toEqual([]);
  });
});

test("the doc comments show what their examples give", () => {
  const examples = packagesOf()
    .flatMap(sourcesOf)
    .flatMap((file) => docCommentExamples(readText(file)));
  const imports = ["numtower", "numtower/scheme", "numtower/formula"]
    .map((entry) => `Object.assign(globalThis, await import("${entry}"));`)
    .concat('globalThis.math = await import("numtower/math");')
    .join("");
  expect(examples.length).toBeGreaterThan(200);
  expect(
    runNode(imports + checkingProgram(examples.map((code) => `{\n${code}}`).join("\n"))),
  ).toMatchObject(PASSED);
});
