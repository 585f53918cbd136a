// Follows a name or a member backward, across files, to the one expression that gives it its value.
import ts from 'typescript';
import { lastEntryFor, membersOf } from '../members';
import { isExportedDeclaration } from '../scope/declarations';
import type { Script } from '../script';
import { hasModifier, isMemberAccess, keyText, memberKey, spanOf, unwrapped } from '../syntax';
import { mentionsToward } from '../flow/key-paths';
import { propertyWrites } from '../flow/other-values';
import { assignedValue, commonJsExportOf, commonJsIn } from './common-js';
import { fileNamedBy, isDynamicImport, moduleReferencesIn, scriptIn } from './module-references';

export interface ImportStep {
  readonly file: string;
  readonly importer: string;
}

export interface Origin {
  /** An expression that names no other value, or the declaration of a function. */
  readonly node: ts.Expression | ts.FunctionDeclaration;
  readonly script: Script;
  /** Each file on the way, with the one that imports it. */
  readonly imports: readonly ImportStep[];
  /** Whether the way leads through a property, which other code could write to. */
  readonly isMember: boolean;
}

const { SyntaxKind } = ts;
const MAX_STEPS = 2_000;
const MAX_DEPTH = 200;

/** Undefined where the value may change, or comes from a dependency. */
export function originOf(expression: ts.Expression, script: Script): Origin | undefined {
  const tracer = new Tracer();
  const found = tracer.value(expression, [], script);
  if (!found && tracer.isPastLimit)
    script.project?.notePassedLimit(spanOf(expression), `its value is handed on more than ${MAX_DEPTH} times`);
  if (!found || ts.isClassDeclaration(found.node) || ts.isMethodDeclaration(found.node)) return undefined;
  return { node: found.node, script: found.script, isMember: tracer.isMember, imports: tracer.imports };
}

/** Like `originOf`, but it also finds a class, and a method of an object literal. */
export function definitionOf(
  expression: ts.Expression,
  script: Script,
): { readonly node: ts.Node; readonly script: Script } | undefined {
  return new Tracer().value(expression, [], script);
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

type Found =
  { readonly node: Origin['node'] | ts.ClassDeclaration | ts.MethodDeclaration; readonly script: Script } | undefined;
/** The keys that lead from the value at hand to the one that is wanted. */
type Path = readonly string[];

/** An import or an `export … from`, and what is wanted of it. */
interface Reexport {
  readonly reference: ts.Node;
  readonly path: Path;
  readonly script: Script;
}

interface Way extends ImportStep {
  readonly before: Way | undefined;
}

class Tracer {
  readonly imports: ImportStep[] = [];
  isMember = false;
  isPastLimit = false;
  /** The expressions on the way, to end a circle. */
  private readonly open = new Set<ts.Node>();
  private steps = 0;

  value(expression: ts.Expression, path: Path, script: Script): Found {
    return this.step(expression, () => {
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

  /** Ends a circle, and a chain that is too long for the stack. */
  private step(expression: ts.Expression, work: () => Found): Found {
    if (this.open.has(expression)) return undefined;
    this.isPastLimit ||= ++this.steps > MAX_STEPS || this.open.size >= MAX_DEPTH;
    if (this.isPastLimit) return undefined;
    this.open.add(expression);
    const found = work();
    this.open.delete(expression);
    return found;
  }

  private member(object: ts.Expression, key: string, path: Path, script: Script): Found {
    if (/^(?:module\.)?exports$/.test(object.getText())) {
      const found = this.exported([key, ...path], script);
      return Array.isArray(found) ? undefined : found;
    }
    return isAssigned(key, script) ? undefined : this.value(object, [key, ...path], script);
  }

  private variable(name: ts.Identifier, path: Path, script: Script): Found {
    const variable = script.scopes.variableOf(name);
    const [declaration, another] = (variable?.declarations ?? []).filter((each) => !isOverload(each));
    if (!variable || !declaration || another || variable.writes.length > 0) return undefined;
    const isOwnObject = ts.isVariableDeclaration(declaration) && !!declaration.initializer && path.length > 0;
    return isOwnObject && mentionsToward(path, variable.reads).some(mayBeChanged)
      ? undefined
      : this.declared(declaration, path, script);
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
    if (key === undefined)
      return ts.isFunctionDeclaration(declaration) || ts.isClassDeclaration(declaration)
        ? { node: declaration, script }
        : undefined;
    if (isAssigned(key, script)) return undefined;
    this.isMember ||= ts.isClassDeclaration(declaration);
    const value = staticValueOf(key, declaration);
    return value && this.value(value, rest, script);
  }

  /** The last entry wins, and a spread may hold the key too. */
  private entry(object: ts.ObjectLiteralExpression, path: Path, script: Script): Found {
    const [key = '', ...rest] = path;
    if (isAssigned(key, script)) return undefined;
    this.isMember = true;
    const entry = lastEntryFor(key, object);
    if (!entry || ts.isSpreadAssignment(entry)) return entry && this.value(entry.expression, path, script);
    if (keyText(entry.name) === undefined) return undefined;
    if (ts.isMethodDeclaration(entry) && rest.length === 0) return { node: entry, script };
    if (ts.isShorthandPropertyAssignment(entry)) return this.value(entry.name, rest, script);
    return ts.isPropertyAssignment(entry) ? this.value(entry.initializer, rest, script) : undefined;
  }

  /** Exports can be handed on through hundreds of files, so a list of those still to try stands in for recursion. */
  private imported(reference: ts.Node, path: Path, script: Script): Found {
    const pending: (Reexport & { readonly way?: Way })[] = [{ reference, path, script }];
    const tried = new Set<string>();
    for (let next = pending.pop(); next && !this.isPastLimit; next = pending.pop()) {
      const target = scriptIn(fileNamedBy(next.reference, next.script), next.script);
      const key = JSON.stringify([target?.file, next.path]);
      if (!target || tried.has(key)) continue;
      tried.add(key);
      const way = { file: target.file, importer: next.script.file, before: next.way };
      const found = this.exported(next.path, target);
      if (Array.isArray(found)) pending.push(...found.map((each) => ({ ...each, way })).reverse());
      else if (found) {
        for (let step: Way | undefined = way; step; step = step.before) this.imports.push(step);
        return found;
      }
    }
    return undefined;
  }

  private exported(path: Path, script: Script): Found | Reexport[] {
    const { exports, isCompiled } = commonJsIn(script);
    if (exports.length > 0) {
      // To an `import`, the whole object is the default export.
      const isWhole = path[0] === 'default' && !isCompiled;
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
        return [{ reference: statement, path: rest, script }];
      const entry =
        clause && ts.isNamedExports(clause) ? clause.elements.find((each) => each.name.text === name) : undefined;
      const local = entry?.propertyName ?? entry?.name;
      if (local && entry?.parent.parent.moduleSpecifier)
        return [{ reference: statement, path: [local.text, ...rest], script }];
      if (local) return ts.isIdentifier(local) ? this.variable(local, rest, script) : undefined;
    }
    if (name === undefined || name === 'default') return undefined;
    const declared = script.scopes.occurrencesOf(name).find(isExportedName);
    if (declared && ts.isIdentifier(declared)) return this.variable(declared, rest, script);
    return moduleReferencesIn(script)
      .filter((reference) => ts.isExportDeclaration(reference) && !reference.exportClause)
      .map((reference) => ({ reference, path, script }));
  }
}

function isOverload(declaration: ts.Node): boolean {
  return ts.isFunctionDeclaration(declaration) && !declaration.body;
}

/** The name in `export const name`, and its like, at the top of a file. */
export function isExportedName(name: ts.Node): boolean {
  const declaration = name.parent as ts.NamedDeclaration;
  if (declaration.name !== name || ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration))
    return false;
  const statement = ts.findAncestor(declaration, ts.isStatement);
  return isExportedDeclaration(declaration) && statement !== undefined && ts.isSourceFile(statement.parent);
}

/** Of a member of an enum or a namespace, or a static field of a class. */
function staticValueOf(key: string, declaration: ts.Node): ts.Expression | undefined {
  if (ts.isEnumDeclaration(declaration) || ts.isClassDeclaration(declaration))
    return membersOf(declaration)
      .byKey.get(key)
      ?.filter((each) => ts.isEnumMember(each) || ts.isPropertyDeclaration(each))
      .find((each) => ts.isEnumMember(each) || hasModifier(each, SyntaxKind.StaticKeyword))?.initializer;
  const body = ts.isModuleDeclaration(declaration) ? declaration.body : undefined;
  return (body && ts.isModuleBlock(body) ? body.statements.filter(ts.isVariableStatement) : [])
    .flatMap(({ declarationList }) => (declarationList.flags & ts.NodeFlags.Const ? declarationList.declarations : []))
    .find(({ name }) => keyText(name) === key)?.initializer;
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
