import type { HostSite } from '../../languages/c-family/host-site';
import type { Language } from '../../site/source-file';
import { canNameGroups, withNamedGroups } from '../name-groups';
import type { Refactor } from '../refactor';
import { simplified } from '../simplify';
import { editableOf } from './editable';
import { split } from './split';

export function refactorsOf(language: Language): readonly Refactor<HostSite>[] {
  return [
    {
      id: 'nameGroups',
      title: 'Name the capture groups',
      apply: (site, given) => (site.isValid() ? withNamedGroups(editableOf(site), given) : undefined),
      canApply: (site) => site.isValid() && canNameGroups(editableOf(site)),
    },
    {
      id: 'simplify',
      title: 'Simplify',
      apply: (site) => (site.isValid() ? simplified(editableOf(site)) : undefined),
    },
    {
      id: 'split',
      title: 'Split into named parts',
      apply: (site) => (site.isValid() ? split(site, language) : undefined),
    },
  ];
}
