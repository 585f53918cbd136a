// Functions whose code is in the file, and the calls that reach them.
import ts from 'typescript';
import type { Script } from '../script';
import { isReference } from '../scope/declarations';
import type { Variable } from '../scope/scopes';
import { callOf, hasModifier, isBinary, isInside, isTransparent, keyText, unwrapped, withWrappers } from '../syntax';

export type LocalFunction = ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction;

/** The function that an expression certainly is. */
export function functionAt(expression: ts.Expression, { scopes }: Script): LocalFunction | undefined {
  let node = unwrapped(expression);
  if (ts.isIdentifier(node)) {
    const variable = scopes.variableOf(node);
    const [declaration, another] = variable?.declarations ?? [];
    if (declaration && ts.isFunctionDeclaration(declaration))
      return another || variable?.writes.length !== 0 || !declaration.body ? undefined : declaration;
    node = unwrapped(scopes.constantValueOf(node) ?? node);
  }
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node) ? node : undefined;
}

/** The functions in the file that are stored under a property of this name, on any object or class. */
export function methodsNamed(key: string, script: Script): ts.SignatureDeclaration[] {
  return script.scopes.occurrencesOf(key).flatMap<ts.SignatureDeclaration>((name) => {
    const { parent } = name;
    if ((parent as ts.NamedDeclaration).name !== name) return [];
    if (ts.isMethodDeclaration(parent)) return parent;
    const isAssigned =
      ts.isPropertyAccessExpression(parent) &&
      isBinary(parent.parent, ts.SyntaxKind.EqualsToken) &&
      parent.parent.left === parent;
    const value = isAssigned
      ? parent.parent.right
      : ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent)
        ? parent.initializer
        : ts.isShorthandPropertyAssignment(parent) && parent.name;
    return (value ? functionAt(value, script) : undefined) ?? [];
  });
}

/** The functions in the file that a call or a `new` may run. */
export function possibleCallees(callee: ts.Expression, script: Script): ts.SignatureDeclaration[] {
  const node = unwrapped(callee);
  if (ts.isPropertyAccessExpression(node)) return methodsNamed(node.name.text, script);
  const [declaration] = ts.isIdentifier(node) ? (script.scopes.variableOf(node)?.declarations ?? []) : [];
  if (declaration && ts.isClassDeclaration(declaration)) return declaration.members.filter(ts.isConstructorDeclaration);
  const fn = functionAt(node, script);
  return fn ? [fn] : [];
}

/** The calls of a method's name, and the reads of a getter's, on any object. */
export function possibleResults(fn: ts.SignatureDeclaration, { scopes }: Script): ts.Expression[] {
  const member = ts.isPropertyAssignment(fn.parent) || ts.isPropertyDeclaration(fn.parent) ? fn.parent : fn;
  const key = ts.isClassElement(member) || ts.isObjectLiteralElement(member) ? keyText(member.name) : undefined;
  return (key === undefined ? [] : scopes.occurrencesOf(key)).flatMap((name) => {
    const { parent } = name;
    if (!ts.isPropertyAccessExpression(parent) || parent.name !== name) return [];
    return ts.isGetAccessor(fn) ? parent : (callOf(parent) ?? []);
  });
}

/** The variable that holds a function. */
function variableHolding(fn: ts.Node, script: Script): Variable | undefined {
  const holder = ts.isArrowFunction(fn) || ts.isFunctionExpression(fn) ? withWrappers(fn).parent : fn;
  const name = ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder) ? holder.name : undefined;
  return name && ts.isIdentifier(name) && functionAt(name, script) === fn ? script.scopes.variableOf(name) : undefined;
}

/** What gives types to a function from outside: the variable in `const f: Reader = (m) => …`, and any `as` around it. */
export function typeGiversOf(fn: ts.SignatureDeclaration): ts.Node[] {
  const givers: ts.Node[] = [];
  let outer = fn.parent;
  for (; isTransparent(outer); outer = outer.parent) givers.push(outer);
  return ts.isVariableDeclaration(outer) ? [...givers, outer] : givers;
}

/** Whether a function is run from one place only. */
export function hasOneUse(fn: LocalFunction, script: Script): boolean {
  const variable = variableHolding(fn, script);
  return variable ? variable.reads.length === 1 && !variable.isExported : !ts.isFunctionDeclaration(fn);
}

/** Whether the file does something with a function other than call it by its name, or export it. */
export function isUsedAsValue(fn: ts.SignatureDeclaration, script: Script): boolean {
  const isValue = (use: ts.Expression): boolean => !callOf(use) && !ts.isExportSpecifier(use.parent);
  const variable = variableHolding(fn, script);
  if (variable) return variable.reads.some(isValue);
  if (!ts.isClassLike(fn.parent)) return true;
  return script.scopes
    .occurrencesOf(keyText(fn.name) ?? '')
    .some(({ parent }) => ts.isBindingElement(parent) || (ts.isPropertyAccessExpression(parent) && isValue(parent)));
}

export interface Callers {
  readonly calls: readonly ts.CallExpression[];
  /** False where there may be others. */
  readonly isComplete: boolean;
}

/** The calls that get what a function returns. */
export function callersOf(fn: ts.SignatureDeclaration, script: Script): Callers {
  return wrapsResult(fn) ? { calls: [], isComplete: false } : callsOf(fn, script);
}

/** Whether a call gives a promise or an iterator, and not what the function returns. */
export function wrapsResult(fn: ts.SignatureDeclaration): boolean {
  return hasModifier(fn, ts.SyntaxKind.AsyncKeyword) || ('asteriskToken' in fn && fn.asteriskToken !== undefined);
}

export function callsOf(fn: ts.SignatureDeclaration, script: Script): Callers {
  const variable = variableHolding(fn, script);
  const calls = (variable?.reads ?? []).flatMap((read) => callOf(read) ?? []);
  return {
    calls,
    isComplete: variable !== undefined && !variable.isExported && calls.length === variable.reads.length,
  };
}

/** The parameters that take arguments: TypeScript's `this` is none. */
export function parametersOf(fn: ts.SignatureDeclaration): readonly ts.ParameterDeclaration[] {
  return fn.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
}

export function readsArgumentsObject(fn: ts.SignatureDeclaration, script: Script): boolean {
  return argumentsObjectReads(fn, script).length > 0;
}

export function argumentsObjectReads(fn: ts.SignatureDeclaration, { scopes }: Script): ts.Identifier[] {
  const bindsArguments = (node: ts.Node): boolean => ts.isFunctionLike(node) && !ts.isArrowFunction(node);
  return scopes
    .occurrencesOf('arguments')
    .filter(ts.isIdentifier)
    .filter((name) => isInside(name, fn) && isReference(name) && ts.findAncestor(name, bindsArguments) === fn);
}

/** The expressions that a function returns. */
export function returnedExpressions(fn: ts.SignatureDeclaration): ts.Expression[] {
  if (ts.isArrowFunction(fn) && !ts.isBlock(fn.body)) return [fn.body];
  const returned: ts.Expression[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isReturnStatement(node) && node.expression) returned.push(node.expression);
    else if (!ts.isFunctionLike(node) && !ts.isExpression(node)) ts.forEachChild(node, visit);
  };
  ts.forEachChild(fn, visit);
  return returned;
}
