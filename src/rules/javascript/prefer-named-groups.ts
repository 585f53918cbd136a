import { groupReadsOf, mayReadGroups } from '../../languages/javascript/groups/group-reads';
import { presumingStrings } from '../../languages/javascript/uses/regex-uses';
import { canNameGroups, nameGroups } from '../../refactors/javascript/name-groups';
import { namingReport, unnamedAmong } from '../reports/naming-reports';
import type { JavaScriptRule } from './javascript-rule';
import { objectionToFeature } from './targets/new-syntax';

export const preferNamedGroups: JavaScriptRule = {
  id: 'prefer-named-groups',
  language: 'javascript',
  level: 'hint',
  summary: 'Two or more groups are read by number.',
  description:
    'Numbers shift when a group is added, and say nothing. The fix is [Name the capture groups](refactorings.md), and ' +
    'the rule is quiet where that would not be safe.',
  examples: {
    wrong: ['const m = /(\\w+)=(\\w+)/.exec(text);\nsettings.set(m[1], m[2]);'],
    right: ['const { key, value } = /(?<key>\\w+)=(?<value>\\w+)/.exec(text).groups;'],
  },
  check(site, { targets }) {
    const { regex } = site;
    if (regex.groups.length < 2 || !mayReadGroups(site)) return [];
    const { numbered, replacements } = groupReadsOf(site, regex, presumingStrings(site.usage));
    const read = [
      ...numbered.flatMap(({ group, isCertain }) => (isCertain ? [group] : [])),
      ...replacements.flatMap(({ substitutions }) =>
        substitutions.flatMap((each) => (each.kind === 'number' ? [each.group] : [])),
      ),
    ];
    const unnamed = unnamedAmong(read, regex);
    if (unnamed.length < 2 || !canNameGroups(site, regex)) return [];
    if (objectionToFeature('namedGroups', site.isLiteral, targets) !== undefined) return [];
    return [namingReport(site, unnamed, () => nameGroups.apply(site))];
  },
};
