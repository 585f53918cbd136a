// The space and the comments of a pattern, which belong to no node.
import { applyEdits, contains, type Edit, overlaps, replace, type Span } from '../../text/span';
import { edited } from '../parse';
import type { Regex } from '../regex';
import { hasLayout, modeAt } from '../syntax/flags';

const layouts = new WeakMap<Regex, readonly Span[]>();

/** Each comment, and each stretch of space, in source order. */
export function layoutOf(regex: Regex): readonly Span[] {
  if (!hasLayout(regex.flags.dialect)) return [];
  let layout = layouts.get(regex);
  if (!layout) layouts.set(regex, (layout = findLayout(regex)));
  return layout;
}

function findLayout({ source, flags, nodes, pattern }: Regex): readonly Span[] {
  const { comments = [] } = pattern;
  if (!flags.verbose && !nodes.some((node) => modeAt(node, flags).verbose)) return comments;
  const taken = [...comments, ...nodes.filter(({ type, raw }) => type === 'Character' && /\s/.test(raw))];
  const rest = source.split('');
  for (const { start, end } of taken) rest.fill('_', start, end);
  const spaces = Array.from(rest.join('').matchAll(/[ \t-\r]+/g), ({ 0: space, index }) => ({
    start: index,
    end: index + space.length,
  }));
  return [...comments, ...spaces].sort((a, b) => a.start - b.start);
}

/** The text of each of those. */
export function layoutTexts(regex: Regex): string[] {
  return layoutOf(regex).map(({ start, end }) => regex.source.slice(start, end));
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
    layoutTexts(each)
      .map((text) => (text.trim() === '' ? text.replace(/[ \t]/g, '') : text))
      .join('');
  if (!hasLayout(regex.flags.dialect)) return true;
  const after = edited(regex, edits);
  return after !== undefined && marksOf(after) === marksOf(regex);
}

/** Such as `(?i)(?x)`, as they are written at its start. */
export function inlineFlagsOf({ pattern, source }: Regex): string {
  return (pattern.inlineFlags ?? []).map(({ start, end }) => source.slice(start, end)).join('');
}
