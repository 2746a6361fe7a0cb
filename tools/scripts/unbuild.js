// Puts the root's `dist` back as git has it. Its modules are all that an installer gets if it runs no
// build, so each says what went wrong.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { manifest, root } from "./workspace.js";

/** It has no slash, where Node would cut it short. */
const ADVICE = JSON.stringify(
  "numtower was not built, as the installer ran no build script. In a clone of numtower, run `npm run tarball`, and install the numtower.tgz that it makes",
);

const MODULES = {
  js: `// A missing export is reported before any code could throw, but a missing import comes earlier still.
import ${ADVICE};
`,
  cjs: `throw new Error(\n  ${ADVICE},\n);\n`,
};

/** `npx numtower` in a clone comes here too. */
const COMMAND = `#!/usr/bin/env node
console.error(
  ${ADVICE},
);
console.error("In the clone itself, run the calculator with \`npm start\`");
process.exitCode = 1;
`;

const folder = join(root, "dist", "numtower");
rmSync(join(root, "dist"), { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const subpath of Object.keys(Object(manifest.exports))) {
  if (subpath === "./package.json") continue;
  const name = subpath === "." ? "index" : basename(subpath);
  for (const [extension, code] of Object.entries(MODULES))
    writeFileSync(join(folder, `${name}.${extension}`), code);
}
writeFileSync(join(folder, "calculator.js"), COMMAND, { mode: 0o755 });
