import { groupReadsOf, mayReadGroups } from '../../languages/javascript/uses/group-reads';
import { presumingStrings } from '../../languages/javascript/uses/regex-uses';
import { canNameGroups, nameGroups } from '../../refactors/javascript/name-groups';
import { listOf } from '../../text/quoting';
import { type Fix, fix } from '../rule';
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
    const unnamed = [...new Set(read)].filter((group) => regex.groups[group - 1]?.name === null).sort((a, b) => a - b);
    if (unnamed.length < 2 || !canNameGroups(site, regex)) return [];
    if (objectionToFeature('namedGroups', site.isLiteral, targets) !== undefined) return [];
    const message = `Groups ${listOf(unnamed.map(String), 'and')} are read by number. Names would say what they hold, and survive a new group.`;
    const fixes = (): (Fix | undefined)[] => {
      const outcome = nameGroups.apply(site);
      if (!outcome || 'declined' in outcome) return [];
      return [fix(outcome.note ? `${nameGroups.title} (${outcome.note})` : nameGroups.title, outcome.edits)];
    };
    return [{ span: site.span, message, fixes }];
  },
};
