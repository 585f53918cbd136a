// Where the match objects of a call turn up: as its result, or one by one from `matchAll`.
import ts from 'typescript';
import { isGlobal } from '../finding/constructors';
import type { Script } from '../script';
import { callOf, isMemberAccess, memberKey, methodCall } from '../syntax';
import { type Arrival, follow, type Origin } from './flow';
import { functionAt, hasOneUse, parametersOf } from './functions';
import { ignoresValue } from './regex-uses';

/** Methods that pass each item to a callback, and the place of that parameter. */
const ITEM_PARAMETER: ReadonlyMap<string, number> = new Map([
  ...['map', 'flatMap', 'forEach', 'filter', 'find', 'findLast', 'findIndex', 'some', 'every'].map(
    (name) => [name, 0] as const,
  ),
  ['reduce', 1],
]);
const GIVES_SAME_ITEMS = new Set(['filter', 'slice', 'toArray', 'toReversed', 'reverse', 'take', 'drop']);
const GIVES_ONE_ITEM = new Set(['find', 'findLast', 'at', 'pop', 'shift']);

export interface MatchSources {
  readonly origins: Origin[];
  readonly escapes: ts.Node[];
  readonly types: ts.TypeNode[];
}

/** The items of an iterator or array of matches. */
export function itemsOf(collection: Arrival, script: Script): MatchSources {
  const sources: MatchSources = { origins: [], escapes: [], types: [] };
  const collections = [collection];
  const seen = new Set<ts.Node>();

  const intoCallback = (callback: ts.Expression | undefined, position: number, isCertain: boolean): void => {
    const fn = callback && functionAt(callback, script);
    const parameter = fn && parametersOf(fn)[position];
    if (!fn || parameter?.dotDotDotToken) sources.escapes.push(callback ?? collection.expression);
    else if (parameter)
      sources.origins.push({ boundTo: parameter.name, isCertain: isCertain && hasOneUse(fn, script) });
  };

  const viaMember = (access: ts.PropertyAccessExpression | ts.ElementAccessExpression, isCertain: boolean): void => {
    const key = memberKey(access);
    const call = callOf(access);
    if (key === 'length') return;
    if (!call || key === undefined) {
      sources.origins.push({ expression: access, isCertain });
      return;
    }
    const position = ITEM_PARAMETER.get(key);
    if (position !== undefined) intoCallback(call.arguments[0], position, isCertain);
    if (GIVES_SAME_ITEMS.has(key)) collections.push({ expression: call, isCertain });
    else if (GIVES_ONE_ITEM.has(key)) sources.origins.push({ expression: call, isCertain });
    else if (position === undefined) sources.escapes.push(call);
  };

  for (const current of collections) {
    if (seen.has(current.expression)) continue;
    seen.add(current.expression);
    const flow = follow(current, script);
    sources.escapes.push(...flow.escapes);
    sources.types.push(...flow.types);
    for (const { pattern, isCertain } of flow.destructurings)
      for (const element of pattern.elements) {
        if (ts.isOmittedExpression(element)) continue;
        if (element.dotDotDotToken || ts.isObjectBindingPattern(pattern)) sources.escapes.push(element);
        else sources.origins.push({ boundTo: element.name, isCertain: isCertain && !element.initializer });
      }
    for (const { expression, isCertain } of flow.arrivals) {
      const { parent } = expression;
      const loopVariable =
        ts.isForOfStatement(parent) &&
        ts.isVariableDeclarationList(parent.initializer) &&
        parent.initializer.declarations[0];
      if (loopVariable) sources.origins.push({ boundTo: loopVariable.name, isCertain });
      else if (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent))
        collections.push({ expression: parent.parent, isCertain: isCertain && parent.parent.elements.length === 1 });
      else if (isArrayFrom(parent, script) && parent.arguments[0] === expression) {
        if (parent.arguments[1]) intoCallback(parent.arguments[1], 0, isCertain);
        else collections.push({ expression: parent, isCertain });
      } else if (isMemberAccess(parent) && parent.expression === expression) viaMember(parent, isCertain);
      else if (!ignoresValue(expression)) sources.escapes.push(expression);
    }
  }
  return sources;
}

function isArrayFrom(node: ts.Node, script: Script): node is ts.CallExpression {
  const callee = ts.isCallExpression(node) ? methodCall(node) : undefined;
  return callee?.method === 'from' && isGlobal(callee.object, 'Array', script);
}
