import ts from 'typescript';
import type { Starts } from '../../../regex/repairs/repair';
import type { JavaScriptSite } from '../javascript-site';
import { enclosingFunction, forEachNode, lastName, unwrapped } from '../syntax';
import { isInvariant } from '../control/loops';
import { matchLoopOf } from './match-loops';
import type { RegexCall } from '../uses/regex-uses';

/** Where the searches with a regex may begin. Code out of view may split with it, or set its `lastIndex`. */
export function startsOf(site: JavaScriptSite): Starts {
  const { usage, flagChoices } = site;
  const { calls, escapes, properties, isBuildingBlock } = usage;
  const isOutOfView = escapes.length > 0 || isBuildingBlock;
  if (flagChoices?.every((flags) => !/[gy]/.test(flags)))
    return isOutOfView || calls.some(({ method }) => method === 'split') ? 'successive' : 'first';
  // Outside a loop that reads every match, `test` and `exec` leave a lastIndex for the next text.
  const leavesLastIndex = calls.some((call) => /^(?:test|exec)$/.test(call.method) && !readsOneText(call, site));
  return isOutOfView || leavesLastIndex || properties.some(({ key }) => key === 'lastIndex')
    ? 'anywhere'
    : 'successive';
}

/** Whether a loop reads every match, and has the same text in each round. */
function readsOneText(call: RegexCall, { expression, script }: JavaScriptSite): boolean {
  const { loop, earlyExits } = matchLoopOf(call) ?? {};
  if (!loop || earlyExits?.length !== 0 || !call.subject) return false;
  const outlivesCall = !expression || enclosingFunction(expression) !== enclosingFunction(loop);
  return isInvariant(unwrapped(call.subject), loop, script) && !(outlivesCall && mayBeInterrupted(loop));
}

/** Whether a round may wait, throw or call back, so that another text meets the lastIndex that it has left. */
function mayBeInterrupted(loop: ts.IterationStatement): boolean {
  let isFound = false;
  forEachNode(loop, (node) => {
    const name = ts.isCallOrNewExpression(node) ? (lastName(node.expression) ?? '') : undefined;
    isFound ||= ts.isAwaitExpression(node) || (name !== undefined && !isBuiltIn(name));
  });
  return isFound;
}

function isBuiltIn(name: string): boolean {
  const holders = [String.prototype, Array.prototype, Map.prototype, Set.prototype, RegExp.prototype, Math, console];
  return /^(?:Number|String|parseInt|parseFloat)$/.test(name) || holders.some((holder) => name in holder);
}
