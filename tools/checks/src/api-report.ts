// Lists what a built entry point exports, with every overload and member spelled out.
import ts from "typescript";

const FLAGS =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

export function apiReport(declarationFile: string): string {
  const program = ts.createProgram([declarationFile], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: [],
  });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const entry = program.getSourceFile(declarationFile);
  const module = entry && checker.getSymbolAtLocation(entry);
  if (!module) throw new Error(`${declarationFile} is not a built module`);

  function linesOf(exported: ts.Symbol, name: string): string[] {
    const symbol =
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const [declaration] = symbol.declarations ?? [];
    if (symbol.flags & ts.SymbolFlags.Module) return membersOf(symbol, `${name}.`);
    if (declaration && symbol.flags & ts.SymbolFlags.Type) {
      return [printer.printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile())];
    }
    const type = checker.getTypeOfSymbol(symbol);
    const overloads = type
      .getCallSignatures()
      .map((one) => name + checker.signatureToString(one, undefined, FLAGS));
    return overloads.length > 0
      ? overloads
      : [`${name}: ${checker.typeToString(type, undefined, FLAGS)}`];
  }

  function membersOf(parent: ts.Symbol, prefix: string): string[] {
    const members = checker
      .getExportsOfModule(parent)
      .toSorted((a, b) => (a.name < b.name ? -1 : 1));
    return members.flatMap((member) => linesOf(member, prefix + member.name));
  }

  return `${membersOf(module, "").join("\n")}\n`;
}
