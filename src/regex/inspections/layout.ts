// The space and the comments of a Python pattern, which belong to no node.
import { applyEdits, contains, covers, type Edit, overlaps, replace, type Span } from '../../text/span';
import { edited, type Regex } from '../dialects/javascript/parse';
import { modeAt } from '../syntax/flags';

/** In source order. None in JavaScript. */
export function layoutOf({ source, flags, nodes, pattern }: Regex): Span[] {
  const { comments = [] } = pattern;
  if (!flags.python || !(flags.verbose || nodes.some((node) => modeAt(node, flags).verbose))) return comments;
  const taken = [...comments, ...nodes.filter(({ type, raw }) => type === 'Character' && /\s/.test(raw))];
  const spaces = Array.from(source.matchAll(/[ \t-\r]/g), ({ index }) => ({ start: index, end: index + 1 }));
  return [...comments, ...spaces.filter(({ start }) => !taken.some((each) => covers(each, start)))].sort(
    (a, b) => a.start - b.start,
  );
}

/** A stretch of the pattern without its layout, for a message. */
export function compactText(regex: Regex, span: Span): string {
  const removals = layoutOf(regex)
    .filter((gap) => contains(span, gap))
    .map(({ start, end }) => replace({ start: start - span.start, end: end - span.start }, ''));
  return applyEdits(regex.source.slice(span.start, span.end), removals);
}

export function holdsLayout(regex: Regex, span: Span): boolean {
  return layoutOf(regex).some((gap) => overlaps(gap, span));
}

/** Whether edits leave the comments and the line breaks of the layout as they are. */
export function keepsLayout(regex: Regex, edits: readonly Edit[]): boolean {
  const marksOf = (each: Regex): string =>
    layoutOf(each)
      .map(({ start, end }) => each.source.slice(start, end).replace(/^[ \t]$/, ''))
      .join('');
  if (!regex.flags.python) return true;
  const after = edited(regex, edits);
  return after !== undefined && marksOf(after) === marksOf(regex);
}
