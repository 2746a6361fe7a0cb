#!/usr/bin/env node
console.error(
  "numtower was not built, as the installer ran no build script. In a clone of numtower, run `npm run tarball`, and install the numtower.tgz that it makes",
);
console.error("In the clone itself, run the calculator with `npm start`");
process.exitCode = 1;
