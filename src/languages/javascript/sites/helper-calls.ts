// Calls of small functions that only put text together, such as `const group = (s) => `(?:${s})``. None is run: the
// returned expression is folded, with each parameter standing for its argument.
import ts from 'typescript';
import { originOf } from '../modules/origins';
import type { Variable } from '../scope/scopes';
import type { Script } from '../script';
import { isMemberAccess, spanOf, unwrapped } from '../syntax';
import { type LocalFunction, parametersOf, readsArgumentsObject, wrapsResult } from '../flow/functions';
import { deeper, type Traced, type Trail } from './trail';

export interface Helper {
  readonly fn: LocalFunction;
  readonly script: Script;
  readonly result: ts.Expression;
}

/** A function that declares constants and returns a value, and does nothing else. It may be in another file. */
export function helperAt(callee: ts.Expression, script: Script): Helper | undefined {
  const node = unwrapped(callee);
  const origin = ts.isIdentifier(node) || isMemberAccess(node) ? originOf(node, script) : { node, script };
  const fn = origin?.node;
  if (!fn || !(ts.isFunctionDeclaration(fn) || ts.isFunctionExpression(fn) || ts.isArrowFunction(fn))) return undefined;
  if (!fn.body || wrapsResult(fn) || readsArgumentsObject(fn, origin.script)) return undefined;
  if (!ts.isBlock(fn.body)) return { fn, script: origin.script, result: fn.body };
  const last = fn.body.statements.at(-1);
  const result = last && ts.isReturnStatement(last) ? last.expression : undefined;
  return result && fn.body.statements.slice(0, -1).every(ts.isVariableStatement)
    ? { fn, script: origin.script, result }
    : undefined;
}

/** What a helper returns for some arguments. `call` is where a finding in that text is shown. */
export function resultOf(
  { fn, script, result }: Helper,
  given: readonly Traced[],
  call: ts.Node,
  trail: Trail,
): Traced | undefined {
  if (trail.values.includes(fn)) return undefined;
  const parameters = new Map<Variable, Traced | readonly Traced[]>(trail.parameters);
  const inner = { ...deeper(trail, fn, { ...spanOf(call), isCall: true }, script), parameters, isEditable: false };
  // An argument may end up in the pattern twice, so none can be edited.
  const values = given.map(({ expression, trail: outer }) => ({ expression, trail: { ...outer, isEditable: false } }));
  for (const [position, { name, initializer, dotDotDotToken }] of parametersOf(fn).entries()) {
    const variable = ts.isIdentifier(name) ? script.scopes.variableOf(name) : undefined;
    if (!variable || variable.writes.length > 0) return undefined;
    const value = dotDotDotToken
      ? values.slice(position)
      : (values[position] ?? (initializer && { expression: initializer, trail: inner }));
    if (value) parameters.set(variable, value);
  }
  return { expression: result, trail: inner };
}
