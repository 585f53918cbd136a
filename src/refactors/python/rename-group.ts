// F2 on a group, named or not, in the pattern or at a use.
import type { PythonFile } from '../../languages/python/python-file';
import { contains } from '../../text/span';
import { type RefactorResult, type Renamable, SHARED_TEXT } from '../refactor';
import { problemWithName } from './group-names/choose-names';
import { namingEdits } from './group-names/naming-edits';
import { obstacleToNaming, obstacleToRenaming } from './group-names/obstacles';
import { SharedPattern } from './shared-pattern';

export function renamableAt(file: PythonFile, offset: number): Renamable | undefined {
  const mentions = file.groupMentionsAt(offset);
  const here = mentions.findLast(({ span }) => contains(span, { start: offset, end: offset }));
  const definitions = mentions.filter(({ isDefinition }) => isDefinition);
  for (const site of here ? file.sites : []) {
    const { regex } = site;
    const index = regex?.groups.findIndex(({ name, start, end }) => {
      const label = start + '(?P<'.length;
      const written = site.pattern.toFileSpan(
        name === null ? { start, end } : { start: label, end: label + name.length },
      );
      return definitions.some(({ span }) => span.start === written.start && span.end === written.end);
    });
    if (!here || !regex || index === undefined || index < 0) continue;
    return {
      site,
      span: here.span,
      name: regex.groups[index]?.name ?? String(index + 1),
      renameTo: (name) =>
        definitions.length > 1
          ? { declined: 'This may be a group of more than one regex.' }
          : rename(SharedPattern.of(site, regex), index, name),
    };
  }
  return undefined;
}

function rename(pattern: SharedPattern, index: number, name: string): RefactorResult {
  const { groups } = pattern.regex;
  const oldName = groups[index]?.name ?? undefined;
  if (name === oldName) return { edits: [] };
  const problem = problemWithName(name, pattern) ?? (oldName === undefined ? obstacleToNaming(pattern) : undefined);
  if (problem) return { declined: problem };
  const result = namingEdits(
    pattern,
    groups.map((_, at) => (at === index ? name : undefined)),
  );
  if (!result) return { declined: SHARED_TEXT };
  const { edits, stale } = result;
  const rewrite = { edits, needs: 'groups', changes: pattern } as const;
  if (oldName === undefined) return rewrite;
  const obstacle = stale[0]
    ? `The use on ${pattern.lineOf(stale[0])} may belong to another regex, or serve other code too.`
    : obstacleToRenaming(pattern, oldName, edits);
  return obstacle ? { declined: obstacle } : rewrite;
}
