// A copy of the workspace that makes releases, as its maintainers would, to the registry on loopback.
import { cpSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect } from "vitest";
import { packagesOf, ROOT } from "../../src/workspace.js";
import { commitAll, copyOfWorkspace, run } from "../scratch.js";
import { environmentWith } from "./installers.js";

export class Releases {
  readonly root = copyOfWorkspace();

  /** Installs the copy's tools, and gives it the builds that have just been tested. */
  constructor(private readonly registry) {
    const filters = ["--filter=.", "--filter=./packages/*"];
    run(this.root, ["pnpm", "install", "--frozen-lockfile", "--prefer-offline", ...filters]);
    for (const { folder } of packagesOf()) {
      const dist = join(folder, "dist");
      cpSync(dist, join(this.root, relative(ROOT, dist)), { recursive: true });
    }
  }

  versions() {
    return Object.fromEntries(packagesOf(this.root).map(({ name, version }) => [name, version]));
  }

  /** Makes versions from one more changeset. Gives the kind of bump of each package that had one. */
  version(bumps, command = ["npm", "run", "release:version"]) {
    const lines = Object.entries(bumps).map(([name, bump]) => `"${name}": ${bump}\n`);
    const text = `---\n${lines.join("")}---\n\nA change to ${Object.keys(bumps)}.\n`;
    writeFileSync(join(this.root, ".changeset", "scratch.md"), text);
    const before = this.versions();
    run(this.root, command);
    const changed = Object.entries(this.versions()).filter(([name, now]) => now !== before[name]);
    return Object.fromEntries(changed.map(([name, now]) => [name, bumpTo(now)]));
  }

  /** Gives the names of the packages that were published. */
  publish(npm = "npm 12") {
    commitAll(this.root);
    const env = { ...environmentWith(npm), ...this.registry.env };
    for (const client of ["npm", "pnpm"]) {
      const configured = run(this.root, [client, "config", "get", "registry"], env);
      expect(configured.trim()).toBe(this.registry.url);
    }
    const report = run(this.root, ["changeset", "publish"], env);
    return Array.from(report.matchAll(/New tag: +(\S+)@/g), ([, name]) => name).sort();
  }

  discardChanges() {
    run(this.root, ["git", "checkout", "--quiet", "."]);
  }
}

function bumpTo(version) {
  return version.endsWith(".0.0") ? "major" : version.endsWith(".0") ? "minor" : "patch";
}
