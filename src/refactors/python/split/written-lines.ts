// The lines of a pattern that is verbose already, as its author broke them.
import { layoutOf } from '../../../regex/inspections/layout';
import type { Regex } from '../../../regex/regex';
import { isGroup, isLookaround } from '../../../regex/syntax/tree';
import { covers, type Span } from '../../../text/span';
import type { VerboseLine } from './verbose-lines';

/** Each is as deep as the groups that are open at its start. `from` is after the inline flags. */
export function writtenLines(regex: Regex, from: number): VerboseLine[] {
  const { source, nodes, pattern } = regex;
  const layout = layoutOf(regex);
  const isLayout = (at: number): boolean => layout.some((gap) => covers(gap, at));
  const groups = nodes.filter((node) => isGroup(node) || isLookaround(node));
  const ends = [...Array.from(source.matchAll(/\n/g), ({ index }) => index).filter(isLayout), source.length];
  const lines = ends.map((end, index): VerboseLine => {
    const lineStart = Math.max(from, (ends[index - 1] ?? -1) + 1);
    const comment = pattern.comments?.find(({ start }) => lineStart <= start && start < end && source[start] === '#');
    let [start, stop] = [lineStart, comment?.start ?? end];
    while (start < stop && /\s/.test(source.charAt(start)) && isLayout(start)) start++;
    while (start < stop && /\s/.test(source.charAt(stop - 1)) && isLayout(stop - 1)) stop--;
    const open = groups.filter((group) => group.start < start && start < group.end - 1);
    return {
      depth: open.length,
      goesOn: start >= stop && comment !== undefined && isBelowComment(comment, regex),
      code: source.slice(start, stop),
      comment:
        comment &&
        source
          .slice(comment.start + 1, comment.end)
          .replace(/^ /, '')
          .trimEnd(),
    };
  });
  const isBlank = (line: VerboseLine | undefined): boolean => line?.code === '' && line.comment === undefined;
  const last = lines.findLastIndex((line) => !isBlank(line));
  return lines.slice(0, last + 1).filter((line, index) => !isBlank(line) || (index > 0 && !isBlank(lines[index - 1])));
}

/** Whether it stands right below one that has code before it, or below another such. */
function isBelowComment(comment: Span, regex: Regex): boolean {
  const { source, pattern } = regex;
  const lineStartOf = ({ start }: Span): number => source.lastIndexOf('\n', start) + 1;
  const above = pattern.comments?.find(({ end }) => end === lineStartOf(comment) - 1);
  if (!above || above.start - lineStartOf(above) !== comment.start - lineStartOf(comment)) return false;
  return source.slice(lineStartOf(above), above.start).trim() !== '' || isBelowComment(above, regex);
}
