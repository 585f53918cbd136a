import type { Regex } from '../../regex/regex';
import { contains, overlaps, type Span } from '../../text/span';

/** A stretch of the pattern, with every place where just that text stands. */
export interface Part {
  readonly text: string;
  readonly places: readonly [Span, ...Span[]];
}

/** About what a part's name takes where it is used. */
export const NAME_LENGTH = 14;
export const MOST_PARTS = 8;

/** The places of parts that are directly in a span, in order. */
export function partsWithin(span: Span, parts: readonly Part[]): { part: Part; place: Span }[] {
  const inside = parts.flatMap((part) =>
    part.places.flatMap((place) => (contains(span, place) && !contains(place, span) ? { part, place } : [])),
  );
  return inside
    .filter(({ place }) => !inside.some((other) => other.place !== place && contains(other.place, place)))
    .sort((a, b) => a.place.start - b.place.start);
}

/** Equal texts become one part, unless they are short `fields`. A span that lies across another is dropped. */
export function asParts(spans: readonly Span[], { source }: Regex, fields: readonly Span[] = []): Part[] {
  const kept: Span[] = [];
  const crosses = (a: Span, b: Span): boolean => overlaps(a, b) && contains(a, b) === contains(b, a);
  for (const span of spans)
    if (
      span.start < span.end &&
      span.end - span.start < source.length - NAME_LENGTH / 2 &&
      !kept.some((other) => crosses(span, other))
    )
      kept.push(span);
  const parts = new Map<string | Span, Part>();
  for (const span of kept.sort((a, b) => a.end - b.end || b.start - a.start)) {
    const text = source.slice(span.start, span.end);
    const isField =
      text.length <= NAME_LENGTH && fields.some(({ start, end }) => start === span.start && end === span.end);
    const key = isField ? span : text;
    const earlier = parts.get(key);
    parts.set(key, { text, places: earlier ? [...earlier.places, span] : [span] });
  }
  return [...parts.values()];
}

/** Without those that stand only in the copies of another part, which are never written. */
export function usedParts(parts: readonly Part[], { source }: Regex): Part[] {
  const reached = (span: Span): Part[] =>
    partsWithin(span, parts).flatMap(({ part }) => [part, ...reached(part.places[0])]);
  const used = new Set(reached({ start: 0, end: source.length }));
  return parts.filter((part) => used.has(part));
}
