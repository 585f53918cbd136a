// What a wrapper does with the regex that it has made: how it runs it, and what it returns.
import ts from 'typescript';
import { returnedExpressions, wrapsResult } from '../flow/functions';
import { isNothing } from '../flow/other-values';
import type { Script } from '../script';
import { isBinary, isInside, lastName, unwrapped } from '../syntax';
import { type RegexCall, usageOf } from '../uses/regex-uses';
import { callTaking } from './whole-texts';
import type { Wrapper } from './wrapper';

export interface Outcome {
  readonly calls: readonly Pick<RegexCall, 'method' | 'subject'>[];
  readonly returns: Wrapper['returns'];
}

/** `made` are the calls inside `scope` that give the regex. `given` are the reads of the text, which may be a regex. */
export function outcomeOf(
  made: readonly ts.Expression[],
  given: readonly ts.Node[],
  scope: ts.Node,
  script: Script,
): Outcome {
  const starts = made.map((expression) => ({ expression, isCertain: true }));
  const usage = usageOf(starts, script);
  const calls = usage.calls.filter(({ call }) => isInside(call, scope));
  if (!ts.isFunctionLike(scope) || wrapsResult(scope)) return { calls, returns: undefined };
  const returned = returnedExpressions(scope);
  const isKept = [...usage.escapes, ...usage.copies, ...usage.properties.map(({ access }) => access)].some(
    (node) => isInside(node, scope) && !returned.some((each) => each === node) && !isPutInCache(node),
  );
  const [only, another] = calls;
  if (isKept || another) return { calls, returns: undefined };
  if (only) return { calls, returns: returnsOnly(only.call, scope, script) ? 'result' : undefined };
  const isMade = (node: ts.Expression): boolean => usage.stops.includes(node);
  const isRegex = (node: ts.Expression): boolean => {
    const value = valueOf(node, script);
    if (ts.isConditionalExpression(value)) return isRegex(value.whenTrue) && isRegex(value.whenFalse);
    return isMade(node) || given.includes(value) || isNothing(value) || isTakenFromCache(value);
  };
  const isReturned = returned.some(isMade) || (usage.escapes.some(isPutInCache) && returned.length > 0);
  return { calls, returns: isReturned && returned.every(isRegex) ? 'regex' : undefined };
}

/** Whether a function's one result is the value of this call, which nothing else in it reads. */
export function returnsOnly(call: ts.Expression, scope: ts.Node, { scopes }: Script): boolean {
  const [only, another] = ts.isFunctionLike(scope) && !wrapsResult(scope) ? returnedExpressions(scope) : [];
  const value = only && !another ? unwrapped(only) : undefined;
  if (!value || !ts.isIdentifier(value)) return value === call;
  return scopes.constantValueOf(value) === call && scopes.variableOf(value)?.reads.length === 1;
}

/** Through one constant. */
export function valueOf(expression: ts.Expression, { scopes }: Script): ts.Expression {
  const node = unwrapped(expression);
  return unwrapped((ts.isIdentifier(node) && scopes.constantValueOf(node)) || node);
}

/** `cache.set(key, regex)` or `cache[key] = regex`. */
function isPutInCache(node: ts.Node): boolean {
  const call = ts.isExpression(node) ? callTaking(node) : undefined;
  if (call) return lastName(call.expression) === 'set';
  const target = isBinary(node, ts.SyntaxKind.EqualsToken) ? node.left : node;
  return ts.isElementAccessExpression(target);
}

function isTakenFromCache(node: ts.Expression): boolean {
  return ts.isElementAccessExpression(node) || (ts.isCallExpression(node) && lastName(node.expression) === 'get');
}
