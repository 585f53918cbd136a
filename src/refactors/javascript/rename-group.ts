import type { JavaScriptFile } from '../../languages/javascript/javascript-file';
import { lineOf } from '../../languages/javascript/syntax';
import { isShorthand } from '../../languages/javascript/uses/destructuring';
import {
  type GroupLink,
  groupLinksOf,
  groupsLinkedAt,
  type LinkedGroup,
} from '../../languages/javascript/uses/group-links';
import { quote } from '../../text/quoting';
import { type FileEdit, insertBefore, overlaps, replace } from '../../text/span';
import type { RefactorResult } from '../refactor';
import { problemWithName } from './group-names/name-problems';
import { firstUnfollowed, obstacleToRenaming } from './rename-obstacles';

/** The named group at a cursor. In `const { year } = m.groups`, the name is a variable first, and not ours to rename. */
export function renamableGroupAt(file: JavaScriptFile, offset: number): LinkedGroup | undefined {
  return groupsLinkedAt(file, offset).find(
    ({ here: { spelling } }) => spelling && !('node' in spelling && isShorthand(spelling.node)),
  );
}

/** Renames a group and its uses. The `note` of the outcome warns of uses that cannot be seen. */
export function renameGroup(file: JavaScriptFile, group: LinkedGroup, name: string): RefactorResult {
  const { site, regex, here, links } = group;
  if (name === here.key) return { edits: [] };
  const problem = problemWithName(name, regex);
  if (problem) return { declined: problem };
  const lineAt = (offset: number): string => `line ${file.lines.positionAt(offset).line + 1}`;
  const uncertain = links.find(({ isCertain, spelling }) => spelling && !isCertain);
  if (uncertain)
    return {
      declined: `The use on ${lineAt(uncertain.span.start)} may belong to another regex or to a changed match, or serve other code too.`,
    };

  // A regex that is built from this one's text has the same group, and uses of its own.
  const definitions = links.filter(({ isDefinition }) => isDefinition);
  const sharer = file.sites.find(
    (other) =>
      other !== site &&
      other.regex &&
      groupLinksOf(other, other.regex).some((link) => definitions.some(({ span }) => overlaps(span, link.span))),
  );
  if (sharer) return { declined: `The regex on ${lineAt(sharer.span.start)} is built from the same text.` };

  const edits = links.map((link) => editsFor(link, name));
  const shared = links.find((_, index) => !edits[index]);
  if (shared)
    return { declined: `The name on ${lineAt(shared.span.start)} is in a constant that other code uses too.` };
  const obstacle = obstacleToRenaming(file, group, name);
  if (obstacle) return { declined: obstacle };
  const leak = firstUnfollowed(group);
  const note =
    leak &&
    `Uses of ${quote(String(here.key))} past ${lineOf(leak)} were not renamed: the regex, its match or its replacement cannot be followed there.`;
  return { edits: [...new Map(edits.flatMap((each) => each ?? []).map((edit) => [edit.start, edit])).values()], note };
}

function editsFor({ spelling, span }: GroupLink, name: string): FileEdit[] | undefined {
  if (!spelling) return [];
  if ('text' in spelling) return spelling.text.toFileEdits([replace(spelling.span, name)]);
  return [isShorthand(spelling.node) ? insertBefore(span, `${name}: `) : replace(span, name)];
}
