// Where a text that should match stops matching.
import { excerpt, listOf, quotePlainly } from '../../text/quoting';
import type { Span } from '../../text/span';
import { record } from '../matcher/debug';
import type { Regex } from '../regex';

export interface Stop {
  /** In the text: how far the best attempt got. */
  readonly offset: number;
  /** In the pattern: the last part that failed there. */
  readonly part: Span;
  /** A sentence. */
  readonly words: string;
}

/** Undefined where the text matches, or takes too many steps. */
export function whereItStops(regex: Regex, text: string): Stop | undefined {
  const recording = record(regex, text);
  if (recording?.result.kind !== 'no-match') return undefined;
  const { position: offset, expected } = recording.furthest;
  const part = expected.at(-1);
  if (!part) return undefined;
  const parts = expected.slice(-3).map(({ start, end }) => excerpt(regex.source.slice(start, end)));
  const place = offset === 0 ? 'at its start' : `after ${quotePlainly(text.slice(0, offset), 30)}`;
  return { offset, part, words: `It stops ${place}, where the pattern wants ${listOf(parts, 'or')}.` };
}
