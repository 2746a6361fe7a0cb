// How Rollup writes CommonJS, and what that form cannot express.
import { posix } from "node:path";
import type { OutputChunk, OutputOptions, OutputPlugin, ProgramNode } from "rollup";

/**
 * Each export is a plain property, of an object that is copied at the end. By default a re-export is a
 * getter, on an object that V8 keeps as a hash table, and `numtower.add(x, y)` takes twice as long.
 */
export const COMMONJS: OutputOptions = {
  format: "cjs",
  exports: "named",
  interop: "esModule",
  esModule: false,
  externalLiveBindings: false,
  outro: "module.exports = { ...exports };",
  entryFileNames: "[name].cjs",
  chunkFileNames: "[name]-[hash].cjs",
  paths: (id) => (id.startsWith(".") ? id.replace(/\.js$/, ".cjs") : id),
};

type Statement = ProgramNode["body"][number];

/** The names that a statement binds for good. */
function constantsOf(statement: Statement): string[] {
  switch (statement.type) {
    case "ImportDeclaration":
      return statement.specifiers.map(({ local }) => local.name);
    case "ClassDeclaration":
    case "FunctionDeclaration":
      return [statement.id.name];
    case "VariableDeclaration":
      return statement.declarations.flatMap(({ id, init }) => {
        if (id.type !== "Identifier") return [];
        // Rollup writes a class whose name is taken as `let Name$1 = class Name {}`.
        const isClass = init?.type === "ClassExpression" && id.name.startsWith(`${init.id?.name}$`);
        return statement.kind === "const" || isClass ? [id.name] : [];
      });
    default:
      return [];
  }
}

function exportedVariable({ body }: ProgramNode): string | undefined {
  const constants = new Set(body.flatMap(constantsOf));
  return body
    .flatMap((node) =>
      node.type === "ExportNamedDeclaration" && !node.source ? node.specifiers : [],
    )
    .flatMap(({ local }) => (local.type === "Identifier" ? [local.name] : []))
    .find((name) => !constants.has(name));
}

/** Some modules, of which each imports the next and the last is the first. */
function cycleFrom(file: string, chunks: OutputChunk[], path: string[] = []): string[] | undefined {
  if (path.includes(file)) return [...path.slice(path.indexOf(file)), file];
  for (const imported of chunks.find(({ fileName }) => fileName === file)?.imports ?? []) {
    const next = imported.startsWith(".") ? posix.join(file, "..", imported) : imported;
    const cycle = cycleFrom(next, chunks, [...path, file]);
    if (cycle) return cycle;
  }
  return undefined;
}

/** Fails on ES modules that would mean something else once each export is copied as its module ends. */
export const sameInCommonJs: OutputPlugin = {
  name: "same-in-commonjs",
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
    for (const { fileName, code } of chunks) {
      const variable = exportedVariable(this.parse(code));
      if (variable)
        this.error(
          `${fileName} would export the variable ${variable}, which CommonJS copies only once. Declare it as \`const ${variable} =\`, or export a function that reads it`,
        );
      const cycle = cycleFrom(fileName, chunks);
      if (cycle)
        this.error(
          `CommonJS cannot load the cycle ${cycle.join(" -> ")}. Move what they share to a module that imports none of them`,
        );
    }
  },
};
