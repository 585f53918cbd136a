// The part of unknown-group that is about the pattern itself.
import { functionAt } from '../../../languages/javascript/flow/functions';
import type { JavaScriptSite } from '../../../languages/javascript/javascript-site';
import { edited } from '../../../regex/parse';
import { matchingExamples } from '../../../regex/examples/sample-text';
import { type Emptiness, emptinessOf } from '../../../regex/inspections/unset-groups';
import { accepts } from '../../../regex/matcher/match';
import type * as AST from '../../../regex/syntax/ast';
import { ancestorsOf, isClass } from '../../../regex/syntax/tree';
import type { Valid } from '../../../site/regex-site';
import { codePointLabel, countOf, excerpt, quote } from '../../../text/quoting';
import { type Edit, replace } from '../../../text/span';
import { fix, forUsesInView, type Report } from '../../rule';

const REASONS: Readonly<Record<Emptiness, string>> = {
  inside: 'it is inside its own group',
  later: 'its group is matched only after it',
  'other-alternative': 'its group is in another alternative',
  negated: 'its group is in a negative lookaround, which keeps no captures',
};

export function backreferenceReports(site: Valid<JavaScriptSite>): Report[] {
  const { regex } = site;
  if (!/\\[1-9k]/.test(regex.source)) return [];
  const reports = regex.nodes.flatMap(
    (node) =>
      (node.type === 'Backreference'
        ? emptyReport(node, site)
        : node.type === 'Character' && missingReport(node, site)) || [],
  );
  // As a part of another regex, it counts that one's groups.
  return reports.length > 0 && !site.facts.isBuildingBlock ? reports.slice(0, 1) : [];
}

function emptyReport(reference: AST.Backreference, site: Valid<JavaScriptSite>): Report | undefined {
  const reason = emptinessOf(reference);
  if (!reason) return undefined;
  const input = matchingExamples(site.regex, 5).find((text) => {
    const without = edited(site.regex, [replace(reference, '(?:(?!))')]);
    return text !== '' && without && accepts(without, text) === false;
  });
  const evidence = input === undefined ? '' : ` ${quote(input)} matches with nothing in its place.`;
  return {
    span: site.pattern.toFileSpan(reference),
    message: `${excerpt(reference.raw)} is always empty, because ${REASONS[reason]}.${evidence}`,
    input,
  };
}

/** Without the u flag, a reference to a group that does not exist is read as characters. */
function missingReport(node: AST.Character, site: Valid<JavaScriptSite>): Report | undefined {
  const { regex } = site;
  const named = node.raw === '\\k' ? /^\\k<(\w+)>/.exec(regex.source.slice(node.start)) : undefined;
  if ((!named && !/^\\[1-9]$/.test(node.raw)) || ancestorsOf(node).some(isClass)) return undefined;
  if (named)
    return {
      span: site.pattern.toFileSpan({ start: node.start, end: node.start + named[0].length }),
      message: `The regex has no named groups, so ${excerpt(named[0])} matches the text ${quote(named[0].slice(1))}.`,
    };
  // With nothing before it that could be repeated, `\1` is the control character, as a marker.
  const earlier = regex.nodes.filter((other) => other.end <= node.start);
  if (earlier.every(({ type }) => type === 'Character' || type === 'Assertion' || type === 'Alternative'))
    return undefined;
  const [group, another] = earlier.filter((other) => other.type === 'Group' && other.raw.startsWith('(?:'));
  const capturing: Edit[] | undefined =
    group && !another && regex.groups.length === 0 && node.raw === '\\1'
      ? [replace({ start: group.start + 1, end: group.start + 3 }, '')]
      : undefined;
  const meant = capturing && edited(regex, capturing);
  const input = meant && matchingExamples(meant, 5).find((text) => accepts(regex, text) === false);
  const count = regex.groups.length === 0 ? 'no capturing groups' : `only ${countOf(regex.groups.length, 'group')}`;
  const meaning =
    node.value < 8 ? `the control character ${codePointLabel(node.value)}` : `the digit ${node.raw.slice(1)}`;
  // `split` and a replace callback would notice a new group.
  const canCapture = (): boolean =>
    site.groupViews.every(({ usage, script }) =>
      usage.calls.every(
        ({ method, call }) => method !== 'split' && !(call.arguments[1] && functionAt(call.arguments[1], script)),
      ),
    );
  return {
    span: site.pattern.toFileSpan(node),
    message: `The regex has ${count}, so ${node.raw} is ${meaning}${input === undefined ? '' : `, and ${quote(input)} does not match`}.`,
    input,
    fixes: () =>
      capturing && canCapture() ? [forUsesInView('groups', fix('Make the group capture', site.edit(capturing)))] : [],
  };
}
