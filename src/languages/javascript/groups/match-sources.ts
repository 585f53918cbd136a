// Where the match objects of a call turn up: as its result, or one by one from `matchAll`.
import ts from 'typescript';
import type { Regex } from '../../../regex/regex';
import type { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import { isGlobal } from '../sites/constructors';
import { callOf, isMemberAccess, isWritten, memberKey, methodCall } from '../syntax';
import { GIVES_ONE_ITEM, GIVES_SAME_ITEMS, ITEM_PARAMETER } from '../flow/array-methods';
import { elementsOf, isArrayPattern, loopTarget } from '../flow/destructuring';
import { type Arrival, type DeclaredType, follow, type FlowStart } from '../flow/flow';
import { functionAt, hasOneUse, parametersOf, readsArgumentsObject, wrapsResult } from '../flow/functions';
import { ignoresValue } from '../uses/regex-uses';

export interface MatchSources {
  readonly origins: FlowStart[];
  readonly escapes: ts.Node[];
  readonly types: DeclaredType[];
}

/** The calls that certainly give one match of a regex, or null. */
export function singleMatchesOf({ usage, flags }: JavaScriptSite, regex: Regex): Set<ts.Node> {
  const matchesOnce = flags !== undefined && !regex.flags.global;
  return new Set(
    usage.calls.flatMap(({ call, method, isCertain }) =>
      isCertain && (method === 'exec' || (method === 'match' && matchesOnce)) ? call : [],
    ),
  );
}

/** The items of an iterator or array of matches. */
export function itemsOf(collection: Arrival, script: Script): MatchSources {
  const sources: MatchSources = { origins: [], escapes: [], types: [] };
  const collections = [collection];
  const seen = new Set<ts.Node>();

  const intoCallback = (callback: ts.Expression | undefined, position: number, isCertain: boolean): void => {
    const fn = callback && functionAt(callback, script);
    const parameter = fn && parametersOf(fn)[position];
    // After the item come its index and the whole array.
    const seesArray = fn && (parametersOf(fn).length > position + 2 || readsArgumentsObject(fn, script));
    if (!fn || seesArray || parametersOf(fn).some((each) => each.dotDotDotToken))
      sources.escapes.push(callback ?? collection.expression);
    // A type guard gives the items that pass it a type of its own.
    if (fn?.type && ts.isTypePredicateNode(fn.type) && fn.type.type)
      sources.types.push({ type: fn.type.type, path: [], isCertain });
    if (fn && parameter && !parameter.dotDotDotToken)
      sources.origins.push({ boundTo: parameter.name, isCertain: isCertain && hasOneUse(fn, script) });
  };

  const viaMember = (access: ts.PropertyAccessExpression | ts.ElementAccessExpression, isCertain: boolean): void => {
    const key = memberKey(access);
    const call = callOf(access);
    if (key === 'length') return;
    if (isWritten(access)) sources.escapes.push(access);
    if (!call || key === undefined) {
      sources.origins.push({ expression: access, isCertain });
      return;
    }
    const position = ITEM_PARAMETER.get(key);
    if (position !== undefined) intoCallback(call.arguments[0], position, isCertain);
    // Without a first value, `reduce` starts with an item.
    if (key === 'reduce' && call.arguments.length < 2) sources.escapes.push(call);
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
      for (const { node, target, fallback, isRest } of elementsOf(pattern)) {
        if (isRest || !isArrayPattern(pattern)) sources.escapes.push(node);
        else sources.origins.push({ boundTo: target, isCertain: isCertain && !fallback });
      }
    for (const { expression, isCertain } of flow.arrivals) {
      const { parent } = expression;
      const target = ts.isForOfStatement(parent) && loopTarget(parent);
      if (target) sources.origins.push({ boundTo: target, isCertain });
      else if (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent))
        collections.push({ expression: parent.parent, isCertain: isCertain && parent.parent.elements.length === 1 });
      else if (isArrayFrom(parent, script) && parent.arguments[0] === expression) {
        const [type] = parent.typeArguments ?? [];
        if (type) sources.types.push({ type, path: [], isCertain });
        if (parent.arguments[1]) intoCallback(parent.arguments[1], 0, isCertain);
        else collections.push({ expression: parent, isCertain });
      } else if (isMemberAccess(parent) && parent.expression === expression) viaMember(parent, isCertain);
      else if (!ignoresValue(expression)) sources.escapes.push(expression);
    }
  }
  return sources;
}

/** The call that makes an array of an arrow function's result, under no declared type: `all.map((m) => result)`. */
export function mappingOf(result: ts.Node, script: Script): ts.CallExpression | undefined {
  const fn = result.parent;
  if (!ts.isArrowFunction(fn) || fn.body !== result || wrapsResult(fn) || !ts.isCallExpression(fn.parent))
    return undefined;
  const call = fn.parent;
  if (fn.type ?? call.typeArguments) return undefined;
  const position = methodCall(call)?.method === 'map' ? 0 : 1;
  return call.arguments[position] === fn && (position === 0 || isArrayFrom(call, script)) ? call : undefined;
}

export function isArrayFrom(node: ts.Node, script: Script): node is ts.CallExpression {
  const callee = ts.isCallExpression(node) ? methodCall(node) : undefined;
  return callee?.method === 'from' && isGlobal(callee.object, 'Array', script);
}
