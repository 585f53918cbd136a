// Pattern text as it is shown on one line.
import type { Span } from '../../text/span';
import type { Regex } from '../dialects/javascript/parse';
import { isLayout, pythonTokens } from '../dialects/python/writing/tokens';
import { displaySource } from '../syntax/holes';
import type { ExplainContext } from './context';

const layouts = new WeakMap<Regex, readonly Span[]>();

/** The comments, and the space that verbose mode skips. */
export function layoutOf(regex: Regex): readonly Span[] {
  const { python } = regex.flags;
  if (!python) return [];
  const layout = layouts.get(regex) ?? pythonTokens(regex.source, python.letters).filter(isLayout);
  layouts.set(regex, layout);
  return layout;
}

/** A stretch of the pattern without its layout, with holes by their code and invisible characters as escapes. */
export function shownSource({ regex, holes }: ExplainContext, { start, end }: Span): string {
  let text = '';
  let from = start;
  for (const skipped of layoutOf(regex)) {
    if (skipped.start >= end) break;
    if (skipped.start > from) text += displaySource(regex.source, holes, { start: from, end: skipped.start });
    from = Math.max(from, skipped.end);
  }
  return from < end ? text + displaySource(regex.source, holes, { start: from, end }) : text;
}
