import type { Span } from '../text/span';
import type { MatchList } from './worker/run-regex';

/** Group 0 is the whole match. Undefined for a group that took no part. */
export function spanAt({ offsets, spansPerMatch }: MatchList, match: number, group: number): Span | undefined {
  const at = 2 * (match * spansPerMatch + group);
  const start = offsets[at] ?? -1;
  return start < 0 ? undefined : { start, end: offsets[at + 1] ?? start };
}

/** What a group holds, as the regex read it. `text` is the one that the list was made for. */
export function valueAt(list: MatchList, text: string, match: number, group: number): string | undefined {
  const span = spanAt({ ...list, ...list.encoded }, match, group);
  return span && (list.encoded?.text ?? text).slice(span.start, span.end);
}

/** Where a match starts in its text or its line, as its language counts. */
export function indexOfMatch(list: MatchList, match: number): number {
  return list.indices?.[match] ?? (spanAt(list, match, 0)?.start ?? 0) - (list.lines[2 * match + 1] ?? 0);
}

/** The first match that ends at or after an offset. */
export function firstMatchFrom(list: MatchList, offset: number): number {
  let low = 0;
  let high = list.count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spanAt(list, middle, 0)?.end ?? 0) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where each line starts that has text and no match, for a list that was made line by line. */
export function missedLineStarts({ lines }: MatchList, text: string): number[] {
  const matched = new Set(lines.filter((_, index) => index % 2 === 1));
  return Array.from(text.matchAll(/.+/g), ({ index }) => index).filter((start) => !matched.has(start));
}

const GROUP_COLOURS = 5;

export function groupClass(group: number): string {
  return `group group-${((group - 1) % GROUP_COLOURS) + 1}`;
}

/** The match that a cursor is in, or else the next one, or else the last. */
export function matchNear(list: MatchList, offset: number): number {
  const first = firstMatchFrom(list, offset);
  const isAtNext = spanAt(list, first, 0)?.start !== offset && spanAt(list, first + 1, 0)?.start === offset;
  return Math.min(isAtNext ? first + 1 : first, list.count - 1);
}

export function groupLabel(group: number, name: string | null | undefined): string {
  return name ? `${group} ${name}` : `Group ${group}`;
}
