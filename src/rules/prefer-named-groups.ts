import { listOf } from '../text/quoting';
import { objectionToFeature } from './javascript/targets/new-syntax';
import type { Fix, Rule } from './rule';

export const preferNamedGroups: Rule = {
  id: 'prefer-named-groups',
  level: 'hint',
  summary: 'Two or more groups are read by number.',
  description:
    'Numbers shift when a group is added, and say nothing. The fix is [Name the capture groups](refactorings.md), and ' +
    'the rule is quiet where that would not be safe.',
  examples: {
    wrong: ['const m = /(\\w+)=(\\w+)/.exec(text);\nsettings.set(m[1], m[2]);'],
    right: ['const { key, value } = /(?<key>\\w+)=(?<value>\\w+)/.exec(text).groups;'],
  },
  check(site, { refactors, targets }) {
    const { groups } = site.regex;
    if (groups.length < 2) return [];
    const read = site.reads.flatMap(({ key, form, isCertain }) => (isCertain || form === 'template' ? key : []));
    const unnamed = groups.flatMap(({ name }, index) => (name === null && read.includes(index + 1) ? index + 1 : []));
    const naming = refactors.find(({ id }) => id === 'nameGroups');
    if (unnamed.length < 2 || !naming?.canApply?.(site)) return [];
    if (objectionToFeature('namedGroups', site.isLiteral, targets) !== undefined) return [];
    const fixes = (): Fix[] => {
      const outcome = naming.apply(site);
      if (!outcome || 'declined' in outcome) return [];
      const { edits, note, needs, changes } = outcome;
      return [{ title: naming.title, edits, note, needs, changes, keepsBehaviour: false }];
    };
    const message = `Groups ${listOf(unnamed.map(String), 'and')} are read by number. Names would say what they hold, and survive a new group.`;
    return [{ span: site.span, message, fixes }];
  },
};
