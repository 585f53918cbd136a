// What code does with a group that it takes for a string, when that is None.
import type { Regex } from '../../../regex/regex';
import { numberOf, type StringUse } from '../../../site/group-reads';
import { excerpt } from '../../../text/quoting';
import { contains, insertAfter, insertBefore } from '../../../text/span';
import type { PythonSite } from '../python-site';
import { attributeTakenFrom, calleeName, callOf, callTaking, isFunction, isStatement, type Node } from '../syntax';
import { expectsError } from './expected-errors';
import { flowFrom } from './flow';
import { isTested } from './regex-uses';

/** An expression that gives a group's text, or a name that is bound to it. */
interface GroupValue {
  readonly group: number;
  readonly node: Node;
}

export function stringUsesOf(site: PythonSite, regex: Regex): StringUse[] {
  return valuesOf(site, regex).flatMap((value) =>
    flowFrom([{ node: value.node, isCertain: true }], site.module.scopes).uses.flatMap(
      ({ node, isCertain }) => (isCertain && stringUse(node, value, site)) || [],
    ),
  );
}

function valuesOf({ groupReads: { reads, unpackings } }: PythonSite, regex: Regex): GroupValue[] {
  const read = reads.flatMap(({ node, group, via, isCertain }) => {
    const call = via === 'group' ? callTaking(node) : undefined;
    const result =
      via === 'subscript' ? node.parent : call?.child('arguments')?.children.length === 1 ? call : undefined;
    return result && isCertain ? { node: result, group: numberOf(group, regex) ?? 0 } : [];
  });
  // `findall` gives empty text for such a group, and `groups("")` its default.
  const unpacked = unpackings
    .filter(({ node, isCertain }) => isCertain && node.parent?.child('right')?.text.endsWith('.groups()'))
    .flatMap(({ targets }) => targets.map((each, index) => ({ node: each, group: index + 1 })));
  return [...read, ...unpacked];
}

function stringUse(use: Node, { node, group }: GroupValue, site: PythonSite): StringUse | undefined {
  const error = errorAt(use);
  if (error === undefined) return undefined;
  const span = site.spanOf(use);
  const code = excerpt(((callTaking(use) ?? use.parent)?.text ?? '').replace(/\s+/g, ' '));
  // An empty string is no number, and has no first character.
  const takesEmptyText =
    !callTaking(use) && use.parent?.type !== 'subscript' && !use.closest(({ type }) => type === 'interpolation');
  const edits = [insertBefore(span, '('), insertAfter(span, ` or ${site.isBytes ? 'b""' : '""'})`)];
  let isGuarded: boolean | undefined;
  return {
    groups: [group],
    name: site.regex?.groups[group - 1]?.name ?? undefined,
    span,
    match: node.closest(isFunction) ?? site,
    missing: 'None',
    effect: `${code} raises ${error}`,
    runsWith: () => !(isGuarded ??= mayBeGuarded(use, node, site)),
    fallback: () => (takesEmptyText ? { edits } : undefined),
  };
}

/** What `None` raises here. */
function errorAt(use: Node): string | undefined {
  const { parent, field } = use;
  if (parent && attributeTakenFrom(use) && callOf(parent)) return 'an AttributeError';
  const isOperand = parent?.operators[0] === '+' || (parent?.type === 'subscript' && field === 'value');
  return isOperand || /^(?:int|float|len)$/.test(calleeName(callTaking(use)) ?? '') ? 'a TypeError' : undefined;
}

/** Any question about the groups or the text may rule out that the group is missing. One about the match alone does not. */
function mayBeGuarded(use: Node, value: Node, site: PythonSite): boolean {
  if (expectsError(use, /\b(?:Type|Attribute)Error\b/)) return true;
  const scope = use.closest(isFunction) ?? site.module.root;
  if (!contains(scope, value)) return true;
  const matches = flowFrom(site.calls, site.module.scopes).uses.map(({ node }) => node);
  const isAboutMatch = (node: Node): boolean =>
    matches.includes(node) ||
    node.type === 'none' ||
    (/^(?:(?:not|comparison|boolean)_operator|parenthesized_expression)$/.test(node.type) &&
      node.children.every(isAboutMatch));
  const call = site.calls.findLast(({ node }) => contains(scope, node) && node.start <= value.end);
  const subject = call?.subject?.text;
  // In a conditional expression and a comprehension, the condition comes after the use.
  const statement = use.closest(isStatement) ?? use;
  const end = statement.children.find((each) => contains(each, use))?.end ?? use.start;
  return scope.descendants().some((node) => {
    const isQuestion = isTested(node) || node.parent?.type === 'match_statement';
    if (!isQuestion || node.end > end || isAboutMatch(node) || (node.field === 'right' && node.type === 'string'))
      return false;
    return node.start >= (call?.node.start ?? 0) || (subject !== undefined && node.text.includes(subject));
  });
}
