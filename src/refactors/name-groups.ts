import { remembered } from '../flow/remembered';
import { linkedEditsOf } from '../text/linked-edits';
import { countOf, excerpt } from '../text/quoting';
import { type Editable, reasonOfListing, reasonOfTextUse } from './editable';
import { chooseNames, problemWithNames } from './group-names/choose-names';
import { namingEdits } from './group-names/naming-edits';
import type { ChosenNames, RefactorResult } from './refactor';

/** With the names that the user has typed, or else with the best that can be found. */
export function withNamedGroups(editable: Editable, given?: ChosenNames): RefactorResult | undefined {
  const { regex, document } = editable.site;
  if (regex.groups.every(({ name }) => name !== null)) return undefined;
  const declined = obstacleToNaming(editable) ?? (given && problemWithNames(Object.values(given), editable));
  if (declined) return { declined };
  if (given)
    return namingEdits(
      editable,
      regex.groups.map(({ name }, index) => (name === null ? given[index + 1] : undefined)),
    );

  const names = chooseNames(editable).map(({ name }) => name);
  const result = namingEdits(editable, names);
  if ('declined' in result) return result;
  const otherFiles = new Set(result.edits.flatMap(({ file }) => (file === document.file ? [] : file)));
  const newNames = regex.groups.map(({ name }, index) => (name === null ? names[index] : undefined));
  if (otherFiles.size > 0)
    return {
      ...result,
      note: `also in ${countOf(otherFiles.size, 'other file')}`,
      newNames: regex.groups.flatMap(({ raw }, index) => {
        const name = newNames[index];
        return name === undefined ? [] : { number: index + 1, source: excerpt(raw), name };
      }),
    };
  return {
    ...result,
    linkedEdits: () =>
      linkedEditsOf(document.text, newNames, (marks) => {
        const marked = namingEdits(
          editable,
          names.map((name, index) => marks[index] ?? name),
        );
        return 'edits' in marked ? marked.edits : [];
      }),
  };
}

/** Whether the refactoring would go through. Far cheaper than choosing the names, which have no say in it. */
export const canNameGroups = remembered((editable: Editable): boolean => {
  const names = editable.site.regex.groups.map(({ name }, index) => name ?? `group${index + 1}`);
  return !obstacleToNaming(editable) && 'edits' in namingEdits(editable, names);
});

/** Why one more name could change what the program does. */
function obstacleToNaming(editable: Editable): string | undefined {
  const { site, textUse } = editable;
  if (!site.pattern.hasKnownGroups)
    return 'Part of the pattern is known only at run time, and may hold groups of its own.';
  return (
    reasonOfTextUse(textUse, site) ??
    editable.rival ??
    editable.obstacleToNaming() ??
    reasonOfListing(editable.listing, site)
  );
}
