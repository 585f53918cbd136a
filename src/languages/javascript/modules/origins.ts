// Follows a name or a member backward, across files, to the one expression that gives it its value.
import ts from 'typescript';
import { isExportedDeclaration } from '../scope/declarations';
import type { Script } from '../script';
import { hasModifier, isMemberAccess, keyText, memberKey, unwrapped } from '../syntax';
import { propertyWrites } from '../uses/other-values';
import { assignedValue, commonJsExportOf, commonJsExportsIn } from './common-js';
import { fileNamedBy, isDynamicImport, moduleReferencesIn, scriptIn } from './module-references';

export interface Origin {
  /** An expression that names no other value, or the declaration of a function. */
  readonly node: ts.Expression | ts.FunctionDeclaration;
  readonly script: Script;
  /** The files on the way, with both ends. */
  readonly files: ReadonlySet<string>;
  /** Whether the way leads through a property, which other code could write to. */
  readonly isMember: boolean;
}

const { SyntaxKind } = ts;
/** A barrel of barrels takes a step for each `export *` that it tries. */
const MAX_STEPS = 2_000;
const MAX_DEPTH = 100;

/** Undefined where the value may change, or comes from a dependency. */
export function originOf(expression: ts.Expression, script: Script): Origin | undefined {
  const tracer = new Tracer();
  const found = tracer.value(expression, [], script);
  return found && { ...found, isMember: tracer.isMember, files: new Set([script.file, ...tracer.files]) };
}

/** The parameter that gets an argument, in whichever file the function is. */
export function parameterFor(
  argument: ts.Expression,
  script: Script,
): { readonly parameter: ts.ParameterDeclaration; readonly script: Script } | undefined {
  const call = argument.parent;
  if (!ts.isCallExpression(call) || call.expression === argument) return undefined;
  const origin = originOf(call.expression, script);
  if (!origin || !ts.isFunctionLike(origin.node)) return undefined;
  const parameter = origin.node.parameters[call.arguments.indexOf(argument)];
  return parameter && { parameter, script: origin.script };
}

type Found = Pick<Origin, 'node' | 'script'> | undefined;
/** The keys that lead from the value at hand to the one that is wanted. */
type Path = readonly string[];

class Tracer {
  readonly files = new Set<string>();
  isMember = false;
  private steps = 0;
  private depth = 0;

  value(expression: ts.Expression, path: Path, script: Script): Found {
    return this.step(() => {
      const node = unwrapped(expression);
      if (ts.isIdentifier(node)) return this.variable(node, path, script);
      if (isMemberAccess(node)) {
        const key = memberKey(node);
        return key === undefined ? undefined : this.member(node.expression, key, path, script);
      }
      if (ts.isAwaitExpression(node) && isDynamicImport(node.expression))
        return this.imported(node.expression, path, script);
      if (ts.isCallExpression(node)) {
        const [argument] = node.arguments;
        if (argument && node.expression.getText() === 'Object.freeze') return this.value(argument, path, script);
        if (!isDynamicImport(node) && fileNamedBy(node, script) !== undefined) return this.imported(node, path, script);
      }
      if (path.length === 0) return { node, script };
      return ts.isObjectLiteralExpression(node) ? this.entry(node, path, script) : undefined;
    });
  }

  /** Ends a circle of imports, and a chain that is too long for the stack. */
  private step(work: () => Found): Found {
    if (++this.steps > MAX_STEPS || this.depth >= MAX_DEPTH) return undefined;
    this.depth++;
    const found = work();
    this.depth--;
    return found;
  }

  private member(object: ts.Expression, key: string, path: Path, script: Script): Found {
    if (/^(?:module\.)?exports$/.test(object.getText())) return this.exported([key, ...path], script);
    return isAssigned(key, script) ? undefined : this.value(object, [key, ...path], script);
  }

  private variable(name: ts.Identifier, path: Path, script: Script): Found {
    const variable = script.scopes.variableOf(name);
    const [declaration, another] = variable?.declarations ?? [];
    if (!variable || !declaration || another || variable.writes.length > 0) return undefined;
    const isOwnObject = ts.isVariableDeclaration(declaration) && !!declaration.initializer && path.length > 0;
    return isOwnObject && variable.reads.some(mayBeChanged) ? undefined : this.declared(declaration, path, script);
  }

  private declared(declaration: ts.Node, path: Path, script: Script): Found {
    const [key, ...rest] = path;
    if (ts.isVariableDeclaration(declaration) || ts.isEnumMember(declaration))
      return declaration.initializer && this.value(declaration.initializer, path, script);
    if (ts.isBindingElement(declaration)) {
      const taken = keyText(declaration.propertyName ?? declaration.name);
      const isPlain =
        ts.isObjectBindingPattern(declaration.parent) && !declaration.dotDotDotToken && !declaration.initializer;
      return isPlain && taken !== undefined && !isAssigned(taken, script)
        ? this.declared(declaration.parent.parent, [taken, ...path], script)
        : undefined;
    }
    if (ts.isImportSpecifier(declaration)) {
      const { text } = declaration.propertyName ?? declaration.name;
      return this.imported(declaration.parent.parent.parent, [text, ...path], script);
    }
    if (ts.isImportClause(declaration)) return this.imported(declaration.parent, ['default', ...path], script);
    if (ts.isNamespaceImport(declaration)) return this.imported(declaration.parent.parent, path, script);
    if (ts.isImportEqualsDeclaration(declaration)) return this.imported(declaration, path, script);
    if (key === undefined) return ts.isFunctionDeclaration(declaration) ? { node: declaration, script } : undefined;
    if (isAssigned(key, script)) return undefined;
    this.isMember ||= ts.isClassDeclaration(declaration);
    const member = membersOf(declaration).find(({ name }) => keyText(name) === key);
    return member?.initializer && this.value(member.initializer, rest, script);
  }

  /** The last entry wins, and a spread may hold the key too. */
  private entry({ properties }: ts.ObjectLiteralExpression, path: Path, script: Script): Found {
    const [key = '', ...rest] = path;
    if (isAssigned(key, script)) return undefined;
    this.isMember = true;
    const entry = properties.findLast((each) => ts.isSpreadAssignment(each) || (keyText(each.name) ?? key) === key);
    if (!entry || ts.isSpreadAssignment(entry)) return entry && this.value(entry.expression, path, script);
    if (keyText(entry.name) === undefined) return undefined;
    if (ts.isShorthandPropertyAssignment(entry)) return this.value(entry.name, rest, script);
    return ts.isPropertyAssignment(entry) ? this.value(entry.initializer, rest, script) : undefined;
  }

  private imported(reference: ts.Node, path: Path, script: Script): Found {
    const target = scriptIn(fileNamedBy(reference, script), script);
    const found = target && this.step(() => this.exported(path, target));
    if (found) this.files.add(target.file);
    return found;
  }

  private exported(path: Path, script: Script): Found {
    if (commonJsExportsIn(script).length > 0) {
      // To an `import`, the whole object is the default export.
      const isWhole = path[0] === 'default' && !script.text.includes('__esModule');
      const inner = isWhole ? path.slice(1) : path;
      const found = commonJsExportOf(inner[0], script);
      this.isMember = true;
      return found && this.value(assignedValue(found.assignment), inner.slice(found.keys.length), script);
    }
    const [name, ...rest] = path;
    for (const statement of script.tree.statements) {
      if (ts.isExportAssignment(statement) && (name === 'default' || statement.isExportEquals))
        return this.value(statement.expression, name === 'default' ? rest : path, script);
      if (name === 'default' && hasModifier(statement, SyntaxKind.DefaultKeyword))
        return this.declared(statement, rest, script);
      const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
      if (clause && ts.isNamespaceExport(clause) && clause.name.text === name)
        return this.imported(statement, rest, script);
      const entry =
        clause && ts.isNamedExports(clause) ? clause.elements.find((each) => each.name.text === name) : undefined;
      const local = entry?.propertyName ?? entry?.name;
      if (local && entry?.parent.parent.moduleSpecifier) return this.imported(statement, [local.text, ...rest], script);
      if (local) return ts.isIdentifier(local) ? this.variable(local, rest, script) : undefined;
    }
    if (name === undefined || name === 'default') return undefined;
    const declared = script.scopes.occurrencesOf(name).find(isExportedName);
    if (declared && ts.isIdentifier(declared)) return this.variable(declared, rest, script);
    for (const reference of moduleReferencesIn(script)) {
      const found =
        ts.isExportDeclaration(reference) && !reference.exportClause && this.imported(reference, path, script);
      if (found) return found;
    }
    return undefined;
  }
}

/** The name in `export const name`, and its like, at the top of a file. */
export function isExportedName(name: ts.Node): boolean {
  const declaration = name.parent as ts.NamedDeclaration;
  if (declaration.name !== name || ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration))
    return false;
  const statement = ts.findAncestor(declaration, ts.isStatement);
  return isExportedDeclaration(declaration) && statement !== undefined && ts.isSourceFile(statement.parent);
}

/** The members of an enum or a namespace, and the static fields of a class. */
function membersOf(declaration: ts.Node): readonly (ts.EnumMember | ts.PropertyDeclaration | ts.VariableDeclaration)[] {
  if (ts.isEnumDeclaration(declaration)) return declaration.members;
  if (ts.isClassDeclaration(declaration))
    return declaration.members
      .filter(ts.isPropertyDeclaration)
      .filter((field) => hasModifier(field, SyntaxKind.StaticKeyword));
  const body = ts.isModuleDeclaration(declaration) ? declaration.body : undefined;
  return (body && ts.isModuleBlock(body) ? body.statements.filter(ts.isVariableStatement) : []).flatMap(
    ({ declarationList }) => (declarationList.flags & ts.NodeFlags.Const ? declarationList.declarations : []),
  );
}

/** Whether the file writes a property of this name, other than to export it. */
function isAssigned(key: string, script: Script): boolean {
  return propertyWrites(key, script).some(({ expression }) => !/^(?:module\.)?exports$/.test(expression.getText()));
}

/** Whether an object is handed to a function that may fill it, as options are, or is written to by a computed key. */
function mayBeChanged({ parent }: ts.Identifier): boolean {
  if (ts.isElementAccessExpression(parent))
    return (
      ts.isBinaryExpression(parent.parent) &&
      parent.parent.left === parent &&
      parent.parent.operatorToken.getText().endsWith('=')
    );
  return (
    ts.isCallOrNewExpression(parent) && !/^Object\.(?:freeze|keys|values|entries)$/.test(parent.expression.getText())
  );
}
