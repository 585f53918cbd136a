// Whether code in view depends on the very text of a match, and does not only ask if it is there, return or store the
// match, or search in it again.
import ts from 'typescript';
import type { Regex } from '../../../regex/regex';
import type { GroupTexts } from '../../../regex/examples/matches';
import type { JavaScriptSite } from '../javascript-site';
import type { Script } from '../script';
import { callOf, enclosingFunction, isMemberAccess, memberKey, withWrappers } from '../syntax';
import { elementsOf } from '../flow/destructuring';
import { follow } from '../flow/flow';
import { groupReadsOf } from './group-reads';
import { canHold, guardsOf, type Truth } from '../control/guards';
import { itemsOf } from './match-sources';
import { ignoresValue, type RegexCall } from '../uses/regex-uses';

export function readsText(site: JavaScriptSite, regex: Regex, group: number, texts: GroupTexts): boolean {
  const calls = site.usage.calls.filter((call) => !asksOnlyWhere(call));
  if (calls.some(({ method }) => method !== 'exec' && method !== 'match')) return true;
  if (group > 0) {
    const reads = groupReadsOf(site, regex).numbered.filter((read) => read.group === group);
    return (
      reads.length === 0 ||
      reads.some(({ node }) => !ts.isElementAccessExpression(node) || needsText(node, site.script))
    );
  }
  return calls.some(({ method, call }) =>
    method === 'match' && regex.flags.global ? readsItems(call, site.script) : readsWhole(call, texts, site.script),
  );
}

/** The first piece of a split ends where the match starts, however long that is. */
function asksOnlyWhere({ method, call }: RegexCall): boolean {
  const { parent } = withWrappers(call);
  if (method !== 'split') return method === 'test' || method === 'search';
  return isMemberAccess(parent) && /^(?:0|shift)$/.test(memberKey(parent) ?? '');
}

function readsItems(call: ts.CallExpression, script: Script): boolean {
  const { origins, escapes } = itemsOf({ expression: call, isCertain: true }, script);
  return (
    escapes.length > 0 ||
    origins.some((origin) => follow(origin, script).arrivals.some(({ expression }) => needsText(expression, script)))
  );
}

function readsWhole(call: ts.CallExpression, texts: GroupTexts, script: Script): boolean {
  const { arrivals, destructurings } = follow({ expression: call, isCertain: true }, script);
  const groupsByRead = new Map<ts.Expression, string | undefined>();
  for (const { expression } of arrivals) {
    const { parent } = expression;
    if (isMemberAccess(parent) && parent.expression === expression) groupsByRead.set(parent, memberKey(parent));
  }
  const truthOf = (node: ts.Expression): Truth | undefined => {
    const group = Number(groupsByRead.get(node));
    if (Number.isNaN(group)) return undefined;
    return texts[group] === undefined ? 'missing' : texts[group] === '' ? 'empty' : 'truthy';
  };
  const mayRun = (read: ts.Expression): boolean =>
    guardsOf(read, enclosingFunction(read) ?? script.tree).every((guard) => canHold(guard, truthOf, true));
  const isArgument = ({ parent }: ts.Expression): boolean =>
    ts.isCallOrNewExpression(parent) && !/^(?:Boolean|assert|expect)\b/.test(parent.expression.getText());
  return (
    arrivals.some(({ expression }) => isArgument(expression)) ||
    destructurings.some(({ pattern }) => elementsOf(pattern).some(({ key }) => key === '0')) ||
    [...groupsByRead].some(([read, key]) => key === '0' && needsText(read, script) && mayRun(read))
  );
}

function needsText(use: ts.Expression, script: Script): boolean {
  const outer = withWrappers(use);
  const { parent } = outer;
  const isSearched = isMemberAccess(parent) && memberKey(parent) === 'match' && callOf(parent) !== undefined;
  return !isSearched && (!ignoresValue(outer) || script.isTemplateExpression(use));
}
