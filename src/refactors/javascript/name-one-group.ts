// F2 on a group that has no name yet.
import ts from 'typescript';
import type { JavaScriptFile } from '../../languages/javascript/javascript-file';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { innermostNodeAt } from '../../languages/javascript/syntax';
import { groupsLinkedAt } from '../../languages/javascript/groups/group-links';
import type { Regex } from '../../regex/regex';
import { siteAt } from '../../site/source-file';
import { covers, type FileSpan } from '../../text/span';
import type { RefactorResult, Renamable } from '../refactor';
import { obstacleToNaming } from './group-names/obstacles';
import { withNames } from './name-groups';

interface NumberedGroup {
  readonly site: JavaScriptSite;
  readonly regex: Regex;
  readonly number: number;
  /** The group, or the use of it, that the cursor is on. */
  readonly span: FileSpan;
}

/** The unnamed group that a cursor is in, or on a `\1`, `$1` or `[1]` of. */
export function unnamedGroupAt(file: JavaScriptFile, offset: number): Renamable | undefined {
  const group = usedAt(file, offset) ?? enclosing(file, offset);
  // VS Code takes an unchanged name for a cancelled rename, so a suggestion here could not be accepted.
  return (
    group && {
      site: group.site,
      span: group.span,
      name: String(group.number),
      renameTo: (name) => nameGroup(file, group, name),
    }
  );
}

function usedAt(file: JavaScriptFile, offset: number): NumberedGroup | undefined {
  const [linked] = groupsLinkedAt(file, offset).filter(({ here }) => !here.isDefinition && here.isCertain);
  if (typeof linked?.here.key !== 'number') return undefined;
  const { site, regex, here } = linked;
  // A variable or a parameter that takes the group is TypeScript's to rename.
  const node = innermostNodeAt(site.script.tree, here.span.start);
  const isInText = ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node);
  return isInText ? { site, regex, number: linked.here.key, span: here.span } : undefined;
}

function enclosing(file: JavaScriptFile, offset: number): NumberedGroup | undefined {
  const site = siteAt(file, offset);
  const regex = site?.regex;
  if (!regex) return undefined;
  // A cursor just after the closing parenthesis is still on the group.
  const [index = -1] = [offset, offset - 1]
    .flatMap((each) => site.pattern.fromFileOffset(each) ?? [])
    .map((at) => regex.groups.findLastIndex((group) => covers(group, at)))
    .filter((found) => found >= 0);
  const group = regex.groups[index];
  if (group?.name !== null) return undefined;
  const span = site.pattern.toFileSpan(group);
  // A group that is joined from several constants is not written in one place.
  const isAtCursor = span.start <= offset && offset <= span.end;
  return { site, regex, number: index + 1, span: isAtCursor ? span : { ...span, start: offset, end: offset } };
}

function nameGroup(file: JavaScriptFile, { site, regex, number }: NumberedGroup, name: string): RefactorResult {
  const obstacle = obstacleToNaming(site, regex);
  const result = obstacle ? { declined: obstacle } : withNames(site, regex, { [number]: name });
  if ('declined' in result) return result;
  const misreading = file.misreadingOf(result.edits);
  return misreading === undefined ? result : { declined: misreading };
}
