// What a regex finds in a text, as plain data. `test --format json` prints it, so its fields are released.
import { utf8Text } from '../regex/chars/utf8';
import type { Regex } from '../regex/regex';
import { indexOfMatch, spanAt } from './match-list';
import { MAX_EXPORT_LENGTH } from './messages';
import { lengthOf } from './values';
import type { MatchList } from './worker/run-regex';

/** `start` and `end` count from 0, in the unit of the regex's language. */
export interface Capture {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** All three are null for a group that took no part. */
export type GroupReport = { readonly number: number; readonly name: string | null } & (
  Capture | Readonly<Record<keyof Capture, null>>
);

export interface MatchReport extends Capture {
  readonly groups: readonly GroupReport[];
}

export interface TextReport {
  readonly text: string;
  /** `unknown` is where the engine gave up, or the real one may. */
  readonly outcome: 'match' | 'no-match' | 'timeout' | 'unknown';
  readonly matches: readonly MatchReport[];
  /** Present where the text has more matches than are listed. */
  readonly truncated?: true;
  /** Why there is no answer, for `timeout` and `unknown`. */
  readonly reason?: string;
}

const UNSET = { text: null, start: null, end: null } as const;
/** About what a capture's other fields take in JSON. */
const FIELDS_LENGTH = 50;

export function textReportOf(text: string, list: MatchList, regex: Regex, mostMatches = Infinity): TextReport {
  const matches: MatchReport[] = [];
  // Captures in a lookahead overlap, so together they can be far longer than their text.
  for (let length = 0; matches.length < Math.min(list.count, mostMatches) && length < MAX_EXPORT_LENGTH;) {
    const match = matchReportOf(text, list, matches.length, regex);
    matches.push(match);
    for (const capture of [match, ...match.groups]) length += FIELDS_LENGTH + (capture.text?.length ?? 0);
  }
  return {
    text,
    outcome: list.count > 0 ? 'match' : 'no-match',
    matches,
    ...((list.isCapped || matches.length < list.count) && { truncated: true }),
  };
}

function matchReportOf(testText: string, found: MatchList, match: number, { groups, flags }: Regex): MatchReport {
  const { text, ...list } = { ...found, text: testText, ...found.encoded };
  const matchStart = spanAt(list, match, 0)?.start ?? 0;
  // Counted from the match, since counting from the text's start for each would take quadratic time.
  const indexAt = (offset: number): number =>
    indexOfMatch(list, match) +
    (offset < matchStart
      ? -lengthOf(text.slice(offset, matchStart), flags.key)
      : lengthOf(text.slice(matchStart, offset), flags.key));
  const captureOf = (group: number): Capture | undefined => {
    const span = spanAt(list, match, group);
    if (!span) return undefined;
    const value = text.slice(span.start, span.end);
    return { text: found.encoded ? utf8Text(value) : value, start: indexAt(span.start), end: indexAt(span.end) };
  };
  return {
    ...(captureOf(0) as Capture),
    groups: groups.map(({ name }, index) => ({ number: index + 1, name, ...(captureOf(index + 1) ?? UNSET) })),
  };
}
