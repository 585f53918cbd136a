// The piece of a pattern that a user has selected.
import type { RegexSite, Valid } from '../../site/regex-site';
import { contains, type Span } from '../../text/span';
import { contentsOf } from './seams';

/** Its span in the pattern, or why it cannot stand alone. Undefined where no piece of the pattern is selected. */
export function selectedPiece(
  { pattern, regex }: Valid<RegexSite>,
  selection: Span | undefined,
): Span | string | undefined {
  if (!selection || selection.start === selection.end) return undefined;
  const [start, last] = [pattern.fromFileOffset(selection.start), pattern.fromFileOffset(selection.end - 1)];
  if (start === undefined || last === undefined || last < start) return undefined;
  const text = regex.source.slice(start, last + 1);
  const loose = { start, end: last + 1 };
  const trimmed = { start: start + text.length - text.trimStart().length, end: start + text.trimEnd().length };
  const span = [loose, trimmed].find((each) => each.start < each.end && isSubPattern(each, regex));
  if (!span) return 'The selection is not a whole sub-pattern: it cuts through a group, a class, an escape or a count.';
  return pattern.segments.some(
    (segment) => segment.piece.kind === 'text' && segment.piece.isEditable && contains(segment, span),
  )
    ? span
    : 'The selection is not all in one string that only this regex uses.';
}

function isSubPattern({ start, end }: Span, { nodes }: Valid<RegexSite>['regex']): boolean {
  const reaches = (row: readonly Span[]): boolean =>
    row.some((each) => each.start === start) && row.some((each) => each.end === end);
  return nodes.some((node) => {
    if (node.type === 'Alternative') return reaches(node.elements);
    if (node.type === 'Quantifier') return reaches([node.element]);
    return (
      'alternatives' in node &&
      node.type !== 'ClassStringDisjunction' &&
      node.type !== 'Conditional' &&
      reaches([contentsOf(node), ...node.alternatives])
    );
  });
}
