import type { PythonSite } from '../../languages/python/python-site';
import type { Regex } from '../../regex/regex';
import { linkedEditsOf } from '../../text/linked-edits';
import { type RefactorResult, SHARED_TEXT } from '../refactor';
import { chooseNames } from './group-names/choose-names';
import { namingEdits } from './group-names/naming-edits';
import { obstacleToNaming } from './group-names/obstacles';
import { SharedPattern } from './shared-pattern';

export function nameGroups(site: PythonSite): RefactorResult | undefined {
  const { regex } = site;
  if (!regex?.groups.some(({ name }) => name === null)) return undefined;
  const pattern = SharedPattern.of(site, regex);
  const obstacle = obstacleToNaming(pattern);
  if (obstacle) return { declined: obstacle };
  const names = chooseNames(pattern);
  const edits = namingEdits(pattern, names)?.edits;
  if (!edits) return { declined: SHARED_TEXT };
  return {
    edits,
    needs: 'groups',
    changes: pattern,
    linkedEdits: () => linkedEditsOf(site.module.text, names, (marks) => namingEdits(pattern, marks)?.edits ?? []),
  };
}

const verdicts = new WeakMap<SharedPattern, boolean>();

/** Whether the refactoring would go through. Far cheaper than choosing the names, which have no say in it. */
export function canNameGroups(site: PythonSite, regex: Regex): boolean {
  const pattern = SharedPattern.of(site, regex);
  let can = verdicts.get(pattern);
  if (can === undefined) {
    const names = regex.groups.map(({ name }, index) => (name === null ? `group${index + 1}` : undefined));
    verdicts.set(pattern, (can = !obstacleToNaming(pattern) && namingEdits(pattern, names) !== undefined));
  }
  return can;
}
