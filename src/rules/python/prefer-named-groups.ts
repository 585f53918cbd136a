import { canNameGroups, nameGroups } from '../../refactors/python/name-groups';
import { parseTemplate } from '../../regex/dialects/python/template';
import { namingReport, unnamedAmong } from '../reports/naming-reports';
import type { PythonRule } from './python-rule';

export const preferNamedGroups: PythonRule = {
  id: 'prefer-named-groups',
  examples: {
    wrong: ['m = re.match(r"(\\w+)=(\\w+)", text)\nsettings[m[1]] = m[2]'],
    right: ['key, value = re.match(r"(\\w+)=(\\w+)", text).groups()'],
  },
  check(site) {
    const { regex } = site;
    if (regex.groups.length < 2) return [];
    const { reads, templates } = site.groupReads;
    const read = [
      ...reads.flatMap(({ group, isCertain }) => (isCertain ? group : [])),
      ...templates.flatMap(({ text }) =>
        parseTemplate(text.text, regex).parts.flatMap((part) => (part.kind === 'reference' ? part.ref : [])),
      ),
    ];
    const unnamed = unnamedAmong(
      read.filter((group) => typeof group === 'number'),
      regex,
    );
    return unnamed.length >= 2 && canNameGroups(site, regex)
      ? [namingReport(site, unnamed, () => nameGroups(site))]
      : [];
  },
};
