// The steps of a value out of its file, and into each file that imports it.
import ts from 'typescript';
import type { Script } from '../script';
import { hasModifier, isInside } from '../syntax';
import type { FlowStart } from '../flow/flow';
import { commonJsExportOf, commonJsIn } from './common-js';
import { fileNamedBy, isDynamicImport, moduleReferencesIn } from './module-references';
import { isExportedName } from './origins';

export interface Export {
  /** The keys that lead to the value from the module: `default` and `zip` for `export default { zip }`. */
  readonly path: readonly string[];
  readonly isCommonJs: boolean;
  /** A CommonJS module that says with `__esModule` that its `default` is the default export. */
  readonly isCompiled?: boolean;
  readonly isCertain: boolean;
  /** The code that exports it. */
  readonly nodes: readonly ts.Node[];
}

/** The export of an expression that has the value at `path`. */
export function exportAt(
  node: ts.Expression,
  { path, isCertain }: Pick<Export, 'path' | 'isCertain'>,
  script: Script,
): Export | undefined {
  const { parent } = node;
  if (ts.isExportSpecifier(parent) && ts.isSourceFile(parent.parent.parent.parent))
    return { path: [parent.name.text, ...path], isCommonJs: false, isCertain, nodes: [node] };
  if (ts.isExportAssignment(parent)) {
    const isCommonJs = parent.isExportEquals === true;
    return { path: isCommonJs ? path : ['default', ...path], isCommonJs, isCertain, nodes: [node] };
  }
  if (!ts.isBinaryExpression(parent) || parent.right !== node) return undefined;
  const { byAssignment, isCompiled } = commonJsIn(script);
  const found = byAssignment.get(parent);
  if (!found) return undefined;
  const whole = [...found.keys, ...path];
  const isOnly = commonJsExportOf(whole[0], script) === found;
  return { path: whole, isCommonJs: true, isCompiled, isCertain: isCertain && isOnly, nodes: [parent.left, parent] };
}

/** Whether an escape is nothing but this export. */
export function isPartOf(escape: ts.Node, { nodes: [place, whole] }: Export): boolean {
  return escape === whole || (place !== undefined && (whole ? isInside(escape, place) : escape === place));
}

/** The names under which an importer may take it. Undefined where it is the module itself. */
export function namesOf({ path: [name], isCommonJs }: Export): string[] | undefined {
  return name === undefined ? undefined : isCommonJs ? [name, 'default'] : [name];
}

export interface Imported {
  readonly starts: readonly FlowStart[];
  /** What the importer hands straight on, with `export … from`. */
  readonly exports: readonly Export[];
  /** False where it also takes the module in a way that is not followed, such as `import(…).then(…)`. */
  readonly isComplete: boolean;
}

/** Where an export of the file `from` turns up in a script. */
export function importedIn(script: Script, from: string, exported: Export): Imported {
  const { path, isCommonJs, isCompiled, isCertain } = exported;
  const starts: FlowStart[] = [];
  const exports: Export[] = [];
  let isComplete = true;
  // To an `import`, the object of a CommonJS module is also its default export.
  const paths = isCommonJs && !(isCompiled && path[0] === 'default') ? [path, ['default', ...path]] : [path];
  const under = (name: string): (readonly string[])[] =>
    paths.flatMap(([key, ...rest]) => (key === name ? [rest] : []));
  const bind = (boundTo: ts.Identifier, inner: readonly (readonly string[])[]): void => {
    starts.push(...inner.map((each) => ({ boundTo, isCertain, path: each })));
    if (inner.length > 0 && isAliased(boundTo, script)) isComplete = false;
  };
  const handOn = (node: ts.Node, outer: readonly (readonly string[])[]): void => {
    exports.push(...outer.map((each) => ({ path: each, isCommonJs: false, isCertain, nodes: [node] })));
  };

  for (const reference of moduleReferencesIn(script)) {
    if (fileNamedBy(reference, script) !== from) continue;
    if (ts.isImportDeclaration(reference)) {
      const { name, namedBindings: bindings } = reference.importClause ?? {};
      if (name) bind(name, under('default'));
      if (bindings && ts.isNamespaceImport(bindings)) bind(bindings.name, paths);
      else for (const each of bindings?.elements ?? []) bind(each.name, under((each.propertyName ?? each.name).text));
    } else if (ts.isExportDeclaration(reference)) {
      const clause = reference.exportClause;
      if (!clause) handOn(reference, passesStar(path[0], script) ? [path] : []);
      else if (ts.isNamespaceExport(clause))
        handOn(
          reference,
          paths.map((each) => [clause.name.text, ...each]),
        );
      else
        for (const each of clause.elements)
          handOn(
            each,
            under((each.propertyName ?? each.name).text).map((rest) => [each.name.text, ...rest]),
          );
    } else if (ts.isImportEqualsDeclaration(reference)) {
      bind(reference.name, [path]);
      if (hasModifier(reference, ts.SyntaxKind.ExportKeyword)) handOn(reference, [[reference.name.text, ...path]]);
    } else if (!isDynamicImport(reference)) starts.push({ expression: reference, isCertain, path });
    else if (ts.isAwaitExpression(reference.parent))
      for (const each of paths) starts.push({ expression: reference.parent, isCertain, path: each });
    else isComplete = false;
  }
  return { starts, exports, isComplete };
}

/** `export *` leaves out the default, and each name that the file exports in another way. */
function passesStar(name: string | undefined, { scopes }: Script): boolean {
  const isExported = (node: ts.Node): boolean => {
    const { parent } = node;
    if (ts.isExportSpecifier(parent))
      return (
        parent.name === node && !ts.isTypeOnlyExportDeclaration(parent) && ts.isSourceFile(parent.parent.parent.parent)
      );
    return ts.isNamespaceExport(parent) || isExportedName(node);
  };
  return name !== undefined && name !== 'default' && !scopes.occurrencesOf(name).some(isExported);
}

/** `import short = name.member`, which is not followed. */
function isAliased({ text }: ts.Identifier, { scopes }: Script): boolean {
  return scopes
    .occurrencesOf(text)
    .some(({ parent }) => ts.isQualifiedName(parent) && ts.findAncestor(parent, ts.isImportEqualsDeclaration));
}
