// Functions whose code is in the file, and the calls that reach them.
import ts from 'typescript';
import type { Script } from '../script';
import type { Variable } from '../scope/scopes';
import { callOf, hasModifier, isInside, unwrapped, withWrappers } from '../syntax';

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

/** The variable that holds a function. */
function variableHolding(fn: ts.Node, script: Script): Variable | undefined {
  const holder = ts.isArrowFunction(fn) || ts.isFunctionExpression(fn) ? withWrappers(fn).parent : fn;
  const name = ts.isFunctionDeclaration(holder) || ts.isVariableDeclaration(holder) ? holder.name : undefined;
  return name && ts.isIdentifier(name) && functionAt(name, script) === fn ? script.scopes.variableOf(name) : undefined;
}

/** Whether a function is run from one place only. */
export function hasOneUse(fn: LocalFunction, script: Script): boolean {
  const variable = variableHolding(fn, script);
  return variable ? variable.reads.length === 1 && !variable.isExported : !ts.isFunctionDeclaration(fn);
}

/** The calls that get what a function returns. `isComplete` is false where there may be others. */
export function callersOf(
  fn: ts.SignatureDeclaration,
  script: Script,
): { calls: ts.CallExpression[]; isComplete: boolean } {
  const wrapsResult =
    hasModifier(fn, ts.SyntaxKind.AsyncKeyword) || ('asteriskToken' in fn && fn.asteriskToken !== undefined);
  const variable = wrapsResult ? undefined : variableHolding(fn, script);
  const calls = (variable?.reads ?? []).flatMap((read) => callOf(read) ?? []);
  return {
    calls,
    isComplete: variable !== undefined && !variable.isExported && calls.length === variable.reads.length,
  };
}

/** The parameters that take arguments: TypeScript's `this` is none. */
export function parametersOf(fn: LocalFunction): readonly ts.ParameterDeclaration[] {
  return fn.parameters.filter(({ name }) => !ts.isIdentifier(name) || name.text !== 'this');
}

export function readsArgumentsObject(fn: LocalFunction, { scopes }: Script): boolean {
  const bindsArguments = (node: ts.Node): boolean => ts.isFunctionLike(node) && !ts.isArrowFunction(node);
  return scopes
    .occurrencesOf('arguments')
    .some((name) => isInside(name, fn) && ts.findAncestor(name, bindsArguments) === fn);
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
