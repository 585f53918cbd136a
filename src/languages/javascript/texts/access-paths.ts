// Follows a text backward to what it is read from, through the steps that leave its characters as they are.
import ts from 'typescript';
import type { Script } from '../script';
import { isBinary, isInside, isMemberAccess, keyText, lastName, memberKey, methodCall, unwrapped } from '../syntax';
import { ITEM_PARAMETER } from '../flow/array-methods';
import { callsOf, parametersOf } from '../flow/functions';

/** For `q` after `const { q } = req.query`, the parameter `req` with the keys `query` and `q`. */
export interface AccessPath {
  /** A declaration, `this`, a global, or an expression that is not followed, such as a call. */
  readonly root: ts.Node;
  /** A method's call counts as its name, and an item of a list as the list. A computed key is empty. */
  readonly keys: readonly string[];
  /** The variables on the way, nearest first. */
  readonly names: readonly string[];
}

const { SyntaxKind } = ts;
const MAX_STEPS = 60;
const KEEPS_TEXT =
  /^(?:trim\w*|to\w*Case|toString|normalize|slice|substr(?:ing)?|split|join|filter|at|pad(?:Start|End)|repeat)$/;
const CONVERTS = /^(?:String|decodeURI(?:Component)?|unref|toValue|useDebounce\w*|useDeferredValue)$/;
/** Methods that read a part of their object. */
const READS = /^(?:get|getAll|getHeader|header|param|query|json|text|formData|val)$/;

/** One path for each thing that may end up in the text: both sides of `a || b`, and of `a + b`. */
export function accessPathsOf(expression: ts.Expression, script: Script): AccessPath[] {
  const paths: AccessPath[] = [];
  const pending: AccessPath[] = [{ root: expression, keys: [], names: [] }];
  const seen = new Set<ts.Node>();
  // The list grows while it is read.
  for (const path of pending) {
    if (seen.has(path.root) || seen.size > MAX_STEPS) continue;
    seen.add(path.root);
    const next = stepsBack(path, script);
    // A declaration may get values from out of view too.
    if (!next || ts.isParameter(path.root) || ts.isVariableDeclaration(path.root)) paths.push(path);
    pending.push(...(next ?? []));
  }
  return paths;
}

/** The root's name and the keys, with dots between them. The name is empty for a destructured parameter. */
export function dottedName({ root, keys }: AccessPath): string {
  const name = ts.isCallOrNewExpression(root)
    ? `${lastName(root.expression) ?? ''}()`
    : root.kind === SyntaxKind.ThisKeyword
      ? 'this'
      : keyText(ts.isParameter(root) || ts.isVariableDeclaration(root) ? root.name : root);
  return [name ?? '', ...keys].join('.');
}

function stepsBack(path: AccessPath, script: Script): AccessPath[] | undefined {
  const { root } = path;
  const to = (node: ts.Node, ...keys: string[]): AccessPath => ({ ...path, root: node, keys: [...keys, ...path.keys] });
  if (ts.isBindingElement(root)) {
    const key = ts.isArrayBindingPattern(root.parent) ? [] : [keyText(root.propertyName ?? root.name) ?? ''];
    return [to(root.parent.parent, ...(root.dotDotDotToken ? [] : key))];
  }
  if (ts.isVariableDeclaration(root)) {
    const loop = root.parent.parent;
    const value = ts.isForOfStatement(loop) ? loop.expression : root.initializer;
    return value ? [to(value)] : [];
  }
  if (ts.isParameter(root)) return argumentsFor(root, script).map((argument) => to(argument));
  if (ts.isIdentifier(root))
    return sourcesOfVariable(root, script)?.map((source) => ({ ...to(source), names: [...path.names, root.text] }));
  if (!ts.isExpression(root)) return undefined;
  if (isMemberAccess(root)) return [to(root.expression, memberKey(root) ?? '')];
  const kept = keptParts(root);
  if (kept) return kept.map((part) => to(part));
  const callee = ts.isCallExpression(root) ? methodCall(root) : undefined;
  return callee && READS.test(callee.method) ? [to(callee.object, callee.method)] : undefined;
}

/** The operands whose characters an expression's value has. */
function keptParts(node: ts.Expression): readonly ts.Expression[] | undefined {
  if (unwrapped(node) !== node) return [unwrapped(node)];
  if (ts.isAwaitExpression(node)) return [node.expression];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ts.isTemplateExpression(node)) return node.templateSpans.map(({ expression }) => expression);
  if (isBinary(node, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken, SyntaxKind.PlusToken))
    return [node.left, node.right];
  if (isBinary(node, SyntaxKind.AmpersandAmpersandToken)) return [node.right];
  if (!ts.isCallExpression(node)) return undefined;
  const callee = methodCall(node);
  if (callee && KEEPS_TEXT.test(callee.method)) return [callee.object];
  return CONVERTS.test(lastName(node.expression) ?? '') ? node.arguments.slice(0, 1) : undefined;
}

/** Undefined for a global, and where an assignment may clean the text, as `q = escape(q)` does. */
function sourcesOfVariable(name: ts.Identifier, { scopes }: Script): ts.Node[] | undefined {
  const variable = scopes.variableOf(name);
  if (!variable) return undefined;
  // In `q = q.replace(…)`, the call has yet to clean the text that it reads.
  const assigned = variable.writes
    .map(({ parent }) => (ts.isBinaryExpression(parent) ? parent.right : undefined))
    .filter((value) => !value || !isInside(name, value));
  const mayClean = (value: ts.Expression, depth = 0): boolean => {
    const parts = depth < MAX_STEPS ? keptParts(value) : undefined;
    if (parts) return parts.some((part) => mayClean(part, depth + 1));
    return ts.isCallExpression(value) && !READS.test(methodCall(value)?.method ?? '');
  };
  return assigned.every((value): value is ts.Expression => value !== undefined && !mayClean(value))
    ? [...variable.declarations, ...assigned]
    : undefined;
}

/** What the file passes to a parameter, or the list whose items it gets. */
function argumentsFor(parameter: ts.ParameterDeclaration, script: Script): ts.Expression[] {
  const fn = parameter.parent;
  const position = parametersOf(fn).indexOf(parameter);
  const callee = ts.isCallExpression(fn.parent) ? methodCall(fn.parent) : undefined;
  if (callee && ITEM_PARAMETER.get(callee.method) === position) return [callee.object];
  return callsOf(fn, script).calls.flatMap((call) => call.arguments[position] ?? []);
}
