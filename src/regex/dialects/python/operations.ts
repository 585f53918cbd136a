// What `re`'s functions give, from the step matcher. Offsets are in UTF-16 units, and bytes are Latin-1 text.
import { around, type Captures, eachMatch, textOf } from '../../matcher/each-match';
import type { LoweredRegex } from '../../terms/term';

export interface Limits {
  /** For all matches together. Infinity suits a worker that can be ended. */
  readonly maxSteps: number;
  /** Python's `count` and `maxsplit`. Left out or 0, there is no limit. */
  readonly maxMatches?: number;
}

export interface Matches {
  readonly matches: readonly Captures[];
  /** Whether the steps ran out, so that there may be further matches. */
  readonly isOutOfSteps: boolean;
}

export function finditer(regex: LoweredRegex, input: string, { maxSteps, maxMatches = 0 }: Limits): Matches {
  const matches: Captures[] = [];
  const search = eachMatch(regex, input, maxSteps);
  while (maxMatches === 0 || matches.length < maxMatches) {
    const next = search.next();
    if (next.done) return { matches, isOutOfSteps: next.value };
    matches.push(next.value);
  }
  return { matches, isOutOfSteps: false };
}

/** For each of `finditer`'s matches: its text, or its only group, or all of its groups. */
export function findall(input: string, matches: readonly Captures[]): (string | string[])[] {
  return matches.map((captures) => {
    const [whole = '', ...groups] = captures.map((span) => textOf(input, span) ?? '');
    return groups.length > 1 ? groups : (groups[0] ?? whole);
  });
}

/** Undefined stands for `None`. */
export function split(input: string, matches: readonly Captures[]): (string | undefined)[] {
  return around(input, matches, (captures) => captures.slice(1).map((span) => textOf(input, span)));
}
