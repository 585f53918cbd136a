// The parts of a match whose text the code depends on.
import type { Regex } from '../../../regex/regex';
import type { JavaScriptSite } from '../javascript-site';
import { isMemberAccess, memberKey } from '../syntax';
import { elementsOf } from '../flow/destructuring';
import { follow } from '../flow/flow';
import { groupReadsOf, mayReadGroups } from './group-reads';
import { ignoresValue, type RegexCall } from '../uses/regex-uses';
import { isYesNoCheck } from '../checks/yes-no-checks';

/** In rising order, with 0 for the whole match. */
export function usedGroupsOf(site: JavaScriptSite, regex: Regex): number[] {
  if (!mayReadGroups(site) && !site.script.scopes.mentionsAny('split')) return [];
  const calls = site.usage.calls.filter(
    (call) => call.method !== 'test' && call.method !== 'search' && !isYesNoCheck(call, site.script),
  );
  if (calls.length === 0) return [];
  const { numbered, named, replacements, wholeUses } = groupReadsOf(site, regex);
  const substitutions = replacements.flatMap((replacement) => replacement.substitutions);
  const numbers = [...numbered, ...substitutions].flatMap((read) => ('group' in read ? read.group : []));
  const names = [...named, ...substitutions].flatMap((read) => ('name' in read ? read.name : []));
  const isSplit = calls.some(({ method }) => method === 'split');
  const groups = regex.groups.flatMap(({ name }, index) =>
    isSplit || numbers.includes(index + 1) || (name !== null && (wholeUses.length > 0 || names.includes(name)))
      ? index + 1
      : [],
  );
  return calls.some((call) => usesWholeMatch(call, site, regex)) ? [0, ...groups] : groups;
}

function usesWholeMatch({ method, call }: RegexCall, { script }: JavaScriptSite, { flags }: Regex): boolean {
  if (method !== 'exec' && method !== 'match') return true;
  const { arrivals, destructurings, escapes } = follow({ expression: call, isCertain: true }, script);
  const readsIt = arrivals.some(({ expression }) => {
    const { parent } = expression;
    if (!isMemberAccess(parent) || parent.expression !== expression) return !ignoresValue(expression);
    const key = memberKey(parent) ?? '';
    // With g, `match` lists whole matches. Their number is mostly asked for to see if there are any.
    return method === 'match' && flags.global ? key !== 'length' : key === '0';
  });
  const isListed = (key: string | undefined): boolean => key === '0' || (method === 'match' && flags.global);
  return (
    readsIt ||
    escapes.length > 0 ||
    destructurings.some(({ pattern }) => elementsOf(pattern).some(({ key }) => isListed(key)))
  );
}
