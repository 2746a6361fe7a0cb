import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

export interface Entry {
  /** What users import, such as `@numtower/core/internal`. */
  readonly specifier: string;
  readonly source: string;
  /** Its path in `dist`, without an extension. */
  readonly output: string;
}

/**
 * The entry points in the exports map of the package in `folder`. A `src/shared.ts` counts as one, though
 * only they import it: it keeps all that they share in one module, within which calls are cheapest.
 */
export function entriesOf(folder: string): Entry[] {
  const { name, exports }: { name: string; exports: object } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  const shared = existsSync(`${folder}/src/shared.ts`) ? ["./shared"] : [];
  return [...Object.keys(exports), ...shared]
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => {
      const output = subpath === "." ? "index" : basename(subpath);
      return { specifier: name + subpath.slice(1), source: `${folder}/src/${output}.ts`, output };
    });
}

export function sourcesByOutput(entries: Entry[]): Record<string, string> {
  return Object.fromEntries(entries.map(({ output, source }) => [output, source]));
}
