// The places where a file names another: `import`, `export … from`, `require(…)` and `import(…)`.
import ts from 'typescript';
import { remembered } from '../../../flow/remembered';
import type { Script } from '../script';
import { callOf, unwrapped } from '../syntax';

export type ModuleReference =
  ts.ImportDeclaration | ts.ImportEqualsDeclaration | ts.ExportDeclaration | ts.CallExpression;

export const moduleReferencesIn = remembered((script: Script): readonly ModuleReference[] => {
  const nodes: ts.Node[] = [
    ...script.tree.statements,
    ...script.scopes.occurrencesOf('require').flatMap((name) => callOf(name) ?? []),
    ...script.calls.filter(isDynamicImport),
  ];
  return nodes.filter((node): node is ModuleReference => specifierOf(node, script) !== undefined);
});

/** Undefined for any other node, and for an import of types. */
function specifierOf(node: ts.Node, { scopes }: Script): string | undefined {
  let written: ts.Expression | undefined;
  if (ts.isImportDeclaration(node))
    written = node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword ? undefined : node.moduleSpecifier;
  else if (ts.isExportDeclaration(node)) written = node.isTypeOnly ? undefined : node.moduleSpecifier;
  else if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
    written = node.moduleReference.expression;
  else if (ts.isCallExpression(node)) {
    const callee = node.expression;
    const isRequire =
      ts.isIdentifier(callee) &&
      callee.text === 'require' &&
      (!scopes.variableOf(callee) || /createRequire/.test(scopes.constantValueOf(callee)?.getText() ?? ''));
    written = isRequire || isDynamicImport(node) ? node.arguments[0] : undefined;
  }
  const literal = written && unwrapped(written);
  return literal && ts.isStringLiteralLike(literal) ? literal.text : undefined;
}

export function isDynamicImport(node: ts.Node): boolean {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
}

/** The file of the project that a node names. */
export function fileNamedBy(node: ts.Node, script: Script): string | undefined {
  const specifier = specifierOf(node, script);
  return specifier === undefined ? undefined : script.project?.resolve(specifier, script.file);
}

/** Undefined where the file cannot be read, or holds no JavaScript. */
export function scriptIn(file: string | undefined, { project }: Script): Script | undefined {
  const source = file === undefined ? undefined : project?.read(file);
  return source?.language === 'javascript' && 'script' in source ? (source.script as Script) : undefined;
}
