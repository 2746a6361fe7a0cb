// Installs from git by other installers than npm.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { documented } from "../documented.js";
import { copyOfWorkspace } from "../scratch.js";
import { ENTRIES, expectCalculator, expectEveryExport } from "../use.js";
import { projectWith } from "./installers.js";

const clone = copyOfWorkspace();

test.each(["pnpm 10", "pnpm 12"])("%s builds it", async (installer) => {
  const project = projectWith(installer, "git");
  project.run(documented(/^pnpm add .*git\+/, clone));
  await expectEveryExport(project.folder);
  expectCalculator(project.runCommand);
});

test.each([
  ["bun 1", "bun", []],
  ["pnpm 10", "node", ["--ignore-scripts"]],
])("%s does not build it, and %s then says how to mend that", (installer, runtime, flags) => {
  const project = projectWith(installer, "unbuilt");
  project.run([project.command, "add", ...flags, `numtower@git+${pathToFileURL(clone).href}`]);
  for (const entry of ENTRIES) {
    const programs = {
      "main.mjs": `import { add } from "${entry}"; add();`,
      "main.cjs": `require("${entry}");`,
    };
    for (const [file, code] of Object.entries(programs)) {
      writeFileSync(join(project.folder, file), code);
      expect(() => project.run([runtime, file])).toThrow(/was not built.*`npm run tarball`/);
    }
  }
  expect(() => project.runCommand("numtower", "1")).toThrow(/was not built.*`npm run tarball`/);
});
