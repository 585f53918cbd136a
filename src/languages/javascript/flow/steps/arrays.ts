// The steps of a value into and out of arrays. They only find where it may turn up: an array stays an escape.
import ts from 'typescript';
import { isGlobal } from '../../sites/constructors';
import { callOf, isMemberAccess, memberKey, methodCall, unwrapped } from '../../syntax';
import { GIVES_ONE_ITEM, GIVES_SAME_ITEMS, ITEM_PARAMETER } from '../array-methods';
import { loopTarget } from '../destructuring';
import type { Carrier, Follower } from '../flow';
import { functionAt, parametersOf } from '../functions';
import { MAX_PATH_LENGTH } from './properties';

/** In a path, an index that is not known. */
export const ANY_ITEM = '*';

/** Methods that store their argument, and its path afterwards. A Map is taken for an array of `[key, value]`. */
const ADDS_ITEM: ReadonlyMap<string, readonly string[]> = new Map([
  ['push', [ANY_ITEM]],
  ['unshift', [ANY_ITEM]],
  ['add', [ANY_ITEM]],
  ['set', [ANY_ITEM, '1']],
]);

export function throughArrays(flow: Follower, node: ts.Expression, carrier: Carrier): void {
  if (carrier.path.length < MAX_PATH_LENGTH) intoArray(flow, node, carrier);
  const [key, ...path] = carrier.path;
  if (key === undefined) return;
  const { parent } = node;
  const callee = ts.isCallExpression(parent) ? methodCall(parent) : undefined;
  if (ts.isCallExpression(parent) && callee && isGlobal(callee.object, 'Object', flow.script)) {
    if (callee.method === 'values') flow.expression(parent, { ...carrier, path: [ANY_ITEM, ...path] });
    if (callee.method === 'entries') flow.expression(parent, { ...carrier, path: [ANY_ITEM, '1', ...path] });
  } else if (key === ANY_ITEM || /^\d+$/.test(key)) outOfArray(flow, node, key, { ...carrier, path });
}

function intoArray(flow: Follower, node: ts.Expression, carrier: Carrier): void {
  const { parent } = node;
  if (ts.isArrayLiteralExpression(parent)) {
    const key = parent.elements.some(ts.isSpreadElement) ? ANY_ITEM : String(parent.elements.indexOf(node));
    flow.expression(parent, { ...carrier, path: [key, ...carrier.path] });
    return;
  }
  const callee = ts.isCallExpression(parent) ? methodCall(parent) : undefined;
  const keys = callee && ADDS_ITEM.get(callee.method);
  if (!keys || !ts.isCallExpression(parent) || parent.expression === node) return;
  const array = unwrapped(callee.object);
  if (ts.isIdentifier(array) || isMemberAccess(array))
    flow.bind(array, { ...carrier, path: [...keys, ...carrier.path] });
}

function outOfArray(flow: Follower, array: ts.Expression, index: string, item: Carrier): void {
  const { parent } = array;
  const items = { ...item, path: [ANY_ITEM, ...item.path] };
  const target = ts.isForOfStatement(parent) && loopTarget(parent);
  if (target) flow.bind(target, item);
  else if (ts.isSpreadElement(parent) && ts.isArrayLiteralExpression(parent.parent))
    flow.expression(parent.parent, items);
  // A Map or a Set gives its items back to a loop.
  else if (ts.isNewExpression(parent) && /^(?:Map|Set)$/.test(parent.expression.getText()))
    flow.expression(parent, items);
  if (!isMemberAccess(parent) || parent.expression !== array) return;
  const key = memberKey(parent) ?? '';
  const call = callOf(parent);
  if (!call) {
    if (index === ANY_ITEM && /^\d+$/.test(key)) flow.expression(parent, item);
    return;
  }
  const [callback] = call.arguments;
  const fn = callback && functionAt(callback, flow.script);
  const parameter = fn && parametersOf(fn)[ITEM_PARAMETER.get(key) ?? -1];
  if (parameter) flow.bind(parameter.name, item);
  if (GIVES_SAME_ITEMS.has(key) || key === 'concat') flow.expression(call, items);
  else if (GIVES_ONE_ITEM.has(key)) flow.expression(call, item);
  else if (key === 'get' && item.path[0] === '1') flow.expression(call, { ...item, path: item.path.slice(1) });
  // The array is used in some other way, such as `join`, which the caller may want to look at.
  else if (!fn) flow.escapes.push(array);
}
