throw new Error(
  "numtower was not built, as the installer ran no build script. In a clone of numtower, run `npm run tarball`, and install the numtower.tgz that it makes",
);
