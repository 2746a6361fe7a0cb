packages:
  - packages/*
  - tools/*

# These ship their binaries as optional dependencies, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild

updateNotifier: false
