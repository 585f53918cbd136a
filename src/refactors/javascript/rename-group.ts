import { JavaScriptFile } from '../../languages/javascript/javascript-file';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { isShorthand } from '../../languages/javascript/flow/destructuring';
import {
  type GroupLink,
  groupInViews,
  groupsLinkedAt,
  type LinkedGroup,
} from '../../languages/javascript/groups/group-links';
import type { Segment } from '../../site/embedded-text';
import { distinctEdits, type FileEdit, insertBefore, overlaps, replace } from '../../text/span';
import type { RefactorResult } from '../refactor';
import { problemWithName } from './group-names/name-problems';
import { reasonIn, replacementElsewhere } from './other-files';
import { obstacleToRenaming } from './rename-obstacles';

/** The named group at a cursor. In `const { year } = m.groups`, the name is a variable first, and not ours to rename. */
export function renamableGroupAt(file: JavaScriptFile, offset: number): LinkedGroup | undefined {
  return groupsLinkedAt(file, offset).find(
    ({ here: { spelling } }) => spelling && !('node' in spelling && isShorthand(spelling.node)),
  );
}

/** Renames a group and its uses, in every file. */
export function renameGroup(file: JavaScriptFile, group: LinkedGroup, name: string): RefactorResult {
  const { site, regex, here } = group;
  if (name === here.key) return { edits: [] };
  const problem = problemWithName(name, regex) ?? replacementElsewhere(site);
  if (problem) return { declined: problem };
  const groups = groupInViews(group);
  const edits: FileEdit[] = [];
  for (const each of groups) {
    const source = each.site.script.file === file.file ? file : file.project?.read(each.site.script.file);
    const inFile = source instanceof JavaScriptFile ? editsIn(source, each, name) : 'The file cannot be read.';
    if (typeof inFile === 'string') return { declined: reasonIn(each.site, site, inFile) };
    edits.push(...inFile);
  }
  return { edits: distinctEdits(edits), needs: 'groups' };
}

/** A string is the reason why they cannot be made. */
function editsIn(file: JavaScriptFile, group: LinkedGroup, name: string): FileEdit[] | string {
  const { site } = group;
  const links = group.links.filter(({ span }) => span.file === file.file);
  const lineAt = (offset: number): string => `line ${file.lines.positionAt(offset).line + 1}`;
  const uncertain = links.find(({ isCertain, spelling }) => spelling && !isCertain);
  if (uncertain)
    return `The use on ${lineAt(uncertain.span.start)} may belong to another regex or to a changed match, or serve other code too.`;

  // A regex that is built from this one's text has the same group, and uses of its own.
  const definitions = group.links.filter(({ isDefinition }) => isDefinition);
  const holdsDefinition = ({ piece }: Segment): boolean =>
    piece.kind === 'text' &&
    definitions.some(({ span }) => span.file === piece.written.file && overlaps(span, piece.written));
  const sharer = file.sites.find(
    (other) => !isSameRegex(other, site) && other.regex && other.pattern.segments.some(holdsDefinition),
  );
  if (sharer) return `The regex on ${lineAt(sharer.span.start)} is built from the same text.`;

  const edits = links.map((link) => editsFor(link, name));
  const shared = links.find((_, index) => !edits[index]);
  if (shared) return `The name on ${lineAt(shared.span.start)} is in a constant that other code uses too.`;
  return obstacleToRenaming(file, group, name) ?? edits.flatMap((each) => each ?? []);
}

function isSameRegex({ span: a }: JavaScriptSite, { span: b }: JavaScriptSite): boolean {
  return a.file === b.file && a.start === b.start && a.end === b.end;
}

function editsFor({ spelling, span }: GroupLink, name: string): FileEdit[] | undefined {
  if (!spelling) return [];
  if ('text' in spelling) return spelling.text.toFileEdits([replace(spelling.span, name)]);
  return [isShorthand(spelling.node) ? insertBefore(span, `${name}: `) : replace(span, name)];
}
