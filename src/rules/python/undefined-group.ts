import type { PythonSite } from '../../languages/python/python-site';
import {
  attributeTakenFrom,
  calleeName,
  callOf,
  callTaking,
  isFunction,
  isStatement,
  type Node,
} from '../../languages/python/syntax';
import { flowFrom } from '../../languages/python/uses/flow';
import { isTested } from '../../languages/python/uses/regex-uses';
import { matchingExamples } from '../../regex/examples/sample-text';
import { capturesIn, isOptional } from '../../regex/inspections/unset-groups';
import type { Valid } from '../../site/regex-site';
import { excerpt, quote } from '../../text/quoting';
import { contains, insertAfter, insertBefore } from '../../text/span';
import { regexAsRun } from '../reports/as-run';
import { groupNumber } from '../reports/missing-groups';
import { fix, type Report } from '../rule';
import { expectsError } from '../../languages/python/uses/expected-errors';
import type { PythonRule } from './python-rule';

const EXAMPLE_COUNT = 20;

/** An expression that gives a group's text, or a name that is bound to it. */
interface GroupValue {
  readonly group: number;
  readonly node: Node;
}

export const undefinedGroup: PythonRule = {
  id: 'undefined-group',
  description:
    'The group is `None`, so its methods, `+`, `int()` and `len()` raise an error. A use is left alone after any ' +
    'condition but that of the match itself, and in a `try` that catches the error.',
  examples: {
    wrong: ['unit = re.fullmatch(r"(\\d+)(px|em)?", size).group(2).upper()'],
    right: ['unit = (re.fullmatch(r"(\\d+)(px|em)?", size).group(2) or "").upper()'],
  },
  needs: ['no-holes', 'known-flags'],
  check(site) {
    if (!site.regex.groups.some(isOptional) || site.facts.isInTest) return [];
    const reports = new Map<number, Report>();
    for (const value of valuesOf(site)) {
      const report = reports.has(value.group) ? undefined : reportOn(value, site);
      if (report) reports.set(value.group, report);
    }
    // Groups that one input leaves out together have one cause.
    return [...reports.values()].filter(
      ({ input }, index, all) => all.findIndex((each) => each.input === input) === index,
    );
  },
};

function valuesOf({ regex, groupReads: { reads, unpackings } }: Valid<PythonSite>): GroupValue[] {
  const read = reads.flatMap(({ node, group, via, isCertain }) => {
    const call = via === 'group' ? callTaking(node) : undefined;
    const result =
      via === 'subscript' ? node.parent : call?.child('arguments')?.children.length === 1 ? call : undefined;
    return result && isCertain ? { node: result, group: groupNumber(String(group), regex) ?? 0 } : [];
  });
  // `findall` gives empty text for such a group, and `groups("")` its default.
  const unpacked = unpackings
    .filter(({ node, isCertain }) => isCertain && node.parent?.child('right')?.text.endsWith('.groups()'))
    .flatMap(({ targets }) => targets.map((each, index) => ({ node: each, group: index + 1 })));
  return [...read, ...unpacked].filter(({ group }) => regex.groups.slice(group - 1, group).some(isOptional));
}

function reportOn({ node, group }: GroupValue, site: Valid<PythonSite>): Report | undefined {
  const uses = flowFrom([{ node, isCertain: true }], site.module.scopes).uses.flatMap((use) =>
    use.isCertain ? use.node : [],
  );
  const failing = uses.filter((use) => errorAt(use) !== undefined && !mayBeGuarded(use, node, site));
  const [use] = failing;
  if (!use) return undefined;
  const regex = regexAsRun(site);
  const input = matchingExamples(regex, EXAMPLE_COUNT).find((text) => {
    const captures = text === '' ? undefined : capturesIn(text, regex);
    return captures && captures[group] === undefined;
  });
  if (input === undefined) return undefined;
  const name = regex.groups[group - 1]?.name;
  const code = excerpt(((callTaking(use) ?? use.parent)?.text ?? '').replace(/\s+/g, ' '));
  // An empty string is no number, and has no first character.
  const takesEmptyText = failing.every(
    (each) =>
      !callTaking(each) && each.parent?.type !== 'subscript' && !each.closest(({ type }) => type === 'interpolation'),
  );
  const empty = site.isBytes ? 'b""' : '""';
  return {
    span: site.spanOf(use),
    message: `On ${quote(input)}, ${name ? `the group ${quote(name)}` : `group ${group}`} takes no part in the match and is None, so ${code} raises ${errorAt(use) ?? ''}.`,
    input,
    fixes: () =>
      takesEmptyText
        ? [
            fix(
              'Use an empty string where the group is missing',
              failing.flatMap((each) => [
                insertBefore(site.spanOf(each), '('),
                insertAfter(site.spanOf(each), ` or ${empty})`),
              ]),
            ),
          ]
        : [],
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
