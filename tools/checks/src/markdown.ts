// The parts of the docs that tools write. Each sits between `<!-- name -->` and `<!-- /name -->`.
import { readFileSync, writeFileSync } from "node:fs";

export function markdownTable(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}

/** The text of the page at `path`, with `content` in its section `name`. */
export function withSection(path: string, name: string, content: string): string {
  const page = readFileSync(path, "utf8");
  const opening = `<!-- ${name} -->`;
  const start = page.indexOf(opening);
  const end = page.indexOf(`<!-- /${name} -->`);
  if (start < 0 || end < start) throw new Error(`${path} has no section ${name}`);
  return `${page.slice(0, start)}${opening}\n${content}\n${page.slice(end)}`;
}

export function replaceSection(path: string, name: string, content: string): void {
  writeFileSync(path, withSection(path, name, content));
}
