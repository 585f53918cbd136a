// The part of unknown-group that is about `match` with g, which gives whole matches and no groups.
import ts from 'typescript';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { isBinary, isMemberAccess, memberKey, spanOf } from '../../../languages/javascript/syntax';
import { elementsOf } from '../../../languages/javascript/flow/destructuring';
import { follow } from '../../../languages/javascript/flow/flow';
import { isEmptyArray } from '../../../languages/javascript/flow/other-values';
import { itemsOf } from '../../../languages/javascript/groups/match-sources';
import { ignoresValue, presumingStrings, type RegexCall } from '../../../languages/javascript/uses/regex-uses';
import { matchingExamples } from '../../../regex/examples/sample-text';
import { matchesOnce } from '../../../regex/inspections/successive-matches';
import { capturesIn } from '../../../regex/inspections/unset-groups';
import type { Valid } from '../../../site/regex-site';
import { quote } from '../../../text/quoting';
import { fix, forUsesInView, type Report } from '../../rule';

interface Read {
  /** Undefined for a use of the whole list. */
  readonly key: string | undefined;
  readonly node: ts.Node;
}

export function globalMatchReports(site: Valid<JavaScriptSite>): Report[] {
  const { regex, script } = site;
  if (!regex.flags.global || regex.groups.length === 0 || !script.scopes.mentionsAny('match')) return [];
  const { calls, escapes, isBuildingBlock } = presumingStrings(site.usage);
  return calls.flatMap((call) => {
    const reads = call.method === 'match' && call.isCertain ? readsOf(call, site) : [];
    const read = reads.find(({ key }) => key === 'groups') ?? groupRead(reads, site);
    if (!read) return call.method === 'match' && call.isCertain ? (itemReport(call, site) ?? []) : [];
    const group = Number(read.key);
    const example = matchingExamples(regex, 5)
      .map((input) => ({ input, captures: capturesIn(input, regex) ?? [] }))
      .find(({ captures }) => read.key === 'groups' || (captures[group] && captures[group] !== captures[0]));
    if (!example) return [];
    const { input, captures } = example;
    const effect =
      read.key === 'groups'
        ? `"groups" is undefined, even on ${quote(input)}`
        : `on ${quote(input)} this is not ${quote(captures[group] ?? '')}, but a later match or undefined`;
    const isOnlyUse = calls.length === 1 && escapes.length === 0 && !isBuildingBlock;
    return {
      span: spanOf(read.node),
      message: `With the g flag, match() gives whole matches and no groups: ${effect}. For the groups of every match, use matchAll().`,
      input,
      fixes: () =>
        isOnlyUse && reads.every(({ key }) => key !== undefined)
          ? [forUsesInView('runs', fix('Remove the g flag', site.edit([], site.flags?.replace('g', ''))))]
          : [],
    };
  });
}

/** `for (const each of text.match(regex)) use(each[1])`, as if it were `matchAll`. */
function itemReport({ call }: RegexCall, { regex, script }: Valid<JavaScriptSite>): Report | undefined {
  const accesses = itemsOf({ expression: call, isCertain: true }, script)
    .origins.flatMap((origin) => ('boundTo' in origin ? follow(origin, script).arrivals : []))
    .flatMap(({ expression, isCertain }) => (isCertain ? expression.parent : []));
  // Code that also treats the item as a string knows what it has.
  const keys = accesses.map((access) => (isMemberAccess(access) ? (memberKey(access) ?? '') : ''));
  const isGroup = (key: string): boolean => key === 'groups' || (/^\d+$/.test(key) && +key <= regex.groups.length);
  const index = keys.findIndex((key) => key !== '0');
  const [access, key] = [accesses[index], keys[index]];
  if (!access || key === undefined || !keys.every(isGroup)) return undefined;
  for (const input of matchingExamples(regex, 5)) {
    const captures = capturesIn(input, regex) ?? [];
    const [actual, meant] = [captures[0]?.[Number(key)], captures[Number(key)]];
    if (key !== 'groups' && (meant === undefined || meant.length < 2)) continue;
    return {
      span: spanOf(access),
      message: `With the g flag, match() gives strings and no groups: on ${quote(input)} this is ${actual === undefined ? 'undefined' : quote(actual)}${meant === undefined ? '' : `, not ${quote(meant)}`}. For the groups of every match, use matchAll().`,
      input,
    };
  }
  return undefined;
}

function readsOf({ call }: RegexCall, { script }: JavaScriptSite): Read[] {
  const flow = follow({ expression: call, isCertain: true }, script, { ignoresEmptyFallback: true });
  // The `[]` of `match ?? []` is no rival.
  const { parent: choice } = call;
  const isChoice = isBinary(choice, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken);
  const hasFallback = isChoice && isEmptyArray(choice.right) && flow.names.length <= 1;
  const isOwn = ({ isCertain }: { isCertain: boolean }): boolean => isCertain || hasFallback;
  return [
    ...flow.escapes.map((node) => ({ key: undefined, node })),
    ...flow.arrivals.filter(isOwn).flatMap(({ expression }): Read | [] => {
      const { parent } = expression;
      if (!isMemberAccess(parent) || parent.expression !== expression)
        return ignoresValue(expression) ? [] : { key: undefined, node: expression };
      const key = memberKey(parent) ?? '';
      return { key: /^(?:\d+|groups|length)$/.test(key) ? key : undefined, node: parent };
    }),
    ...flow.destructurings.filter(isOwn).flatMap(({ pattern }) => elementsOf(pattern)),
  ];
}

/** The read that evidently means a group. `all[1]` may also mean the second match. */
function groupRead(reads: readonly Read[], { regex }: Valid<JavaScriptSite>): Read | undefined {
  const indexed = reads.filter(({ key }) => key !== 'length');
  const indices = indexed.map(({ key }) => Number(key));
  const last = Math.max(...indices);
  if (!(last >= 1 && last <= regex.groups.length)) return undefined;
  const first = indexed.find(({ key }) => key === '0');
  const skipsFirst = !first || /^(?:_\w*|all|(?:full|whole)\w*|match)$/i.test(first.node.getText());
  if (!skipsFirst && !matchesOnce(regex) && !(last >= 2 && last === regex.groups.length)) return undefined;
  return indexed.find(({ key, node: { parent } }) => {
    const holder = regex.groups[Number(key) - 1]?.parent;
    // A repeated group is there to be repeated, and code that cuts the text up knows that it has a whole match.
    const isRepeated = holder?.type === 'Quantifier' && holder.max > 1;
    const isCutUp = isMemberAccess(parent) && /^(?:replace|slice|substr|split|match)/.test(memberKey(parent) ?? '');
    return holder !== undefined && !isRepeated && (matchesOnce(regex) || !isCutUp);
  });
}
