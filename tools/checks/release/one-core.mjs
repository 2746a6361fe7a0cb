// Run in a project, with the name of a package that it has installed. Prints that package's version, and
// the version of each copy of core that it brings, however the installer lays them out.
import { realpathSync } from "node:fs";
import { createRequire } from "node:module";

const manifests = new Map();

function visit(name, from) {
  const require = createRequire(from);
  const path = realpathSync(require.resolve(`${name}/package.json`));
  if (manifests.has(path)) return;
  manifests.set(path, require(path));
  for (const dependency of Object.keys(require(path).dependencies ?? {})) visit(dependency, path);
}

visit(process.argv[2], import.meta.url);
const [installed] = manifests.values();
const cores = [...manifests.values()].filter(({ name }) => name === "@numtower/core");
console.log(JSON.stringify({ version: installed.version, cores: cores.map((one) => one.version) }));
