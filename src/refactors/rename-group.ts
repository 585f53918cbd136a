// F2 on a group, named or not, in the pattern or at a use.
import { opacityOf } from '../regex/syntax/constructs';
import { exampleRenames } from '../site/example-comments';
import { groupsAt, type MentionedGroup } from '../site/group-mentions';
import { unseenBy } from '../site/out-of-view';
import type { RegexSite, Valid } from '../site/regex-site';
import { siteAt, type SourceFile, whereWritten } from '../site/source-file';
import { quote } from '../text/quoting';
import { covers } from '../text/span';
import type { Editable } from './editable';
import { problemWithNames } from './group-names/choose-names';
import { namingEdits } from './group-names/naming-edits';
import { withNamedGroups } from './name-groups';
import type { RefactorResult, Renamable } from './refactor';

export function renamableGroupAt(
  file: SourceFile,
  offset: number,
  editableOf: (site: Valid<RegexSite>) => Editable,
): Renamable | undefined {
  const mentioned = groupsAt(file, offset).filter(canStartRename);
  const found =
    mentioned.find(({ here }) => typeof here.group === 'string') ?? mentioned[0] ?? unnamedGroupAround(file, offset);
  if (!found) return undefined;
  const { site, here } = found;
  const { group, span } = here;
  const renameTo = (name: string): RefactorResult => {
    const opacity = opacityOf(site.regex);
    if (opacity) return { declined: `A new name cannot be checked, since ${opacity}.` };
    const editable = editableOf(site);
    const result =
      typeof group === 'string' ? renamed(editable, file, group, name) : withNamedGroups(editable, { [group]: name });
    if (!result || 'declined' in result) return result ?? { edits: [] };
    const misreading = file.misreadingOf(result.edits);
    if (misreading !== undefined) return { declined: misreading };
    const unseen = unseenBy(result, site);
    const risk =
      typeof group === 'string'
        ? `Any that read ${quote(group)} would break`
        : `A name for group ${group} may break them`;
    return unseen ? { ...result, note: `Uses ${unseen.where} cannot be checked: ${unseen.cause}. ${risk}.` } : result;
  };
  // VS Code takes an unchanged name for a cancelled rename, so a suggestion in the place of a number could not be accepted.
  return { site, span, name: String(group), renameTo };
}

/** In `const { year } = m.groups`, the name is a variable first, and not ours to rename. */
function canStartRename({ here: { group, isDefinition, read } }: MentionedGroup): boolean {
  if (read?.form === 'variable') return false;
  return typeof group === 'string' || (!isDefinition && read?.isCertain !== false);
}

function unnamedGroupAround(file: SourceFile, offset: number): MentionedGroup | undefined {
  const site = siteAt(file, offset);
  if (!site?.isValid()) return undefined;
  const { groups } = site.regex;
  // A cursor just after the closing parenthesis is still on the group.
  const [index = -1] = [offset, offset - 1]
    .flatMap((each) => site.pattern.fromFileOffset(each) ?? [])
    .map((at) => groups.findLastIndex((group) => covers(group, at)))
    .filter((found) => found >= 0);
  const group = groups[index];
  if (group?.name !== null) return undefined;
  const whole = site.pattern.toFileSpan(group);
  // A group that is joined from several constants is not written in one place.
  const span = whole.start <= offset && offset <= whole.end ? whole : { ...whole, start: offset, end: offset };
  return { site, here: { group: index + 1, span, isDefinition: true } };
}

function renamed(editable: Editable, file: SourceFile, from: string, to: string): RefactorResult {
  if (from === to) return { edits: [] };
  const problem = problemWithNames([to], editable, []) ?? editable.rival;
  if (problem) return { declined: problem };
  const names = editable.site.regex.groups.map(({ name }) => (name === from ? to : undefined));
  const result = namingEdits(editable, names);
  if ('declined' in result) return result;
  const declined = editable.obstacleToRenaming({ file, from, to, edits: result.edits });
  if (declined) return { declined };
  const home = whereWritten(file, editable.site);
  return { ...result, edits: [...result.edits, ...(home ? exampleRenames(home.site, home.file, from, to) : [])] };
}
