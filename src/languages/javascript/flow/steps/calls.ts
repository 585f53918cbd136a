// The steps of a value into a function's parameter, and out of it to its callers.
import ts from 'typescript';
import { enclosingFunction, lastName } from '../../syntax';
import type { Carrier, Follower } from '../flow';
import {
  callersOf,
  functionAt,
  hasOneUse,
  parametersOf,
  possibleCallees,
  possibleResults,
  readsArgumentsObject,
  returnedExpressions,
  typeGiversOf,
  wrapsResult,
} from '../functions';
import { isNothing } from '../other-values';
import { ANY_ITEM } from './arrays';
import { escapeUnder } from './properties';

/** Beyond this a value is in general-purpose code, and following it visits a whole library to learn nothing. */
const MAX_HOPS = 2;

/** False where the function or its parameter is not known. */
export function intoFunction(
  flow: Follower,
  call: ts.CallExpression,
  argument: ts.Expression,
  { hops = 0, path, isCertain, ownKeys }: Carrier,
): boolean {
  const { script } = flow;
  const fn =
    hops < MAX_HOPS && (path.length === 0 || flow.options.pastEscapes)
      ? functionAt(call.expression, script)
      : undefined;
  const parameter =
    fn && !call.arguments.some(ts.isSpreadElement) ? parametersOf(fn)[call.arguments.indexOf(argument)] : undefined;
  if (!fn || !parameter || parameter.dotDotDotToken || readsArgumentsObject(fn, script)) return false;
  flow.bind(parameter.name, {
    path,
    ownKeys,
    hops: hops + 1,
    isCertain: isCertain && !parameter.initializer && hasOneUse(fn, script),
  });
  return true;
}

/** Into methods, constructors and rest parameters. */
export function intoPossibleCallees(flow: Follower, argument: ts.Expression, carrier: Carrier): void {
  const call = argument.parent;
  const { hops = 0, path } = carrier;
  if (hops >= MAX_HOPS || !ts.isCallOrNewExpression(call)) return;
  const position = call.arguments?.indexOf(argument) ?? -1;
  if (position < 0) return;
  for (const fn of possibleCallees(call.expression, flow.script)) {
    const parameter = parametersOf(fn).find((each, index) => index === position || each.dotDotDotToken);
    if (parameter)
      flow.bind(parameter.name, {
        ...carrier,
        hops: hops + 1,
        path: parameter.dotDotDotToken ? [ANY_ITEM, ...path] : path,
      });
  }
}

export function outOfFunction(flow: Follower, returned: ts.Expression, carrier: Carrier): void {
  const fn = enclosingFunction(returned);
  const { hops = 0 } = carrier;
  const callers = fn && hops < MAX_HOPS ? (memoOf(fn) ?? callersOf(fn, flow.script)) : undefined;
  if (!callers?.isComplete) escapeUnder(flow, carrier.path, returned);
  if (!fn || !callers) return;
  if (flow.options.pastEscapes)
    for (const use of possibleResults(fn, flow.script))
      flow.expression(use, { ...carrier, hops: hops + 1, isCertain: false });
  const isCertain =
    carrier.isCertain && returnedExpressions(fn).every((other) => other === returned || isNothing(other));
  if (!callers.isComplete && carrier.path.length === 0 && !wrapsResult(fn))
    flow.returns.push({ expression: returned, isCertain });
  for (const giver of [fn, ...typeGiversOf(fn)]) flow.noteType(giver, { ...carrier, isCertain });
  for (const call of callers.calls) flow.expression(call, { ...carrier, hops: hops + 1, isCertain });
}

/** React's `useMemo` gives what its callback returns. */
function memoOf(fn: ts.Node): { calls: ts.CallExpression[]; isComplete: boolean } | undefined {
  const { parent: call } = fn;
  const isMemo = ts.isCallExpression(call) && call.arguments[0] === fn && lastName(call.expression) === 'useMemo';
  return isMemo && !call.typeArguments ? { calls: [call], isComplete: true } : undefined;
}
