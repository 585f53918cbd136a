import type { HostSite } from '../../languages/c-family/host-site';
import type { Language } from '../../site/source-file';
import { canNameGroups, withNamedGroups } from '../name-groups';
import type { Refactor } from '../refactor';
import { simplified } from '../simplify';
import { editableOf } from './editable';
import { split } from './split';

/** Each language's page describes them. */
const IN_MANUAL = { description: '', example: { before: '', after: '' } };

export function refactorsOf(language: Language): readonly Refactor<HostSite>[] {
  return [
    {
      ...IN_MANUAL,
      id: 'nameGroups',
      title: 'Name the capture groups',
      apply: (site, given) => (site.isValid() ? withNamedGroups(editableOf(site), given) : undefined),
      canApply: (site) => site.isValid() && canNameGroups(editableOf(site)),
    },
    {
      ...IN_MANUAL,
      id: 'simplify',
      title: 'Simplify',
      apply: (site) => (site.isValid() ? simplified(editableOf(site)) : undefined),
    },
    {
      ...IN_MANUAL,
      id: 'split',
      title: 'Split into named parts',
      apply: (site) => (site.isValid() ? split(site, language) : undefined),
    },
  ];
}
