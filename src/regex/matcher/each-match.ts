import type { Span } from '../../text/span';
import type { ReplacementPart } from '../dialect';
import type { LoweredRegex } from '../terms/term';
import { match } from './match';
import { programOf } from './program';
import { splitsSurrogatePair } from './text-tests';

/** Group 0 is the whole match. Undefined stands for a group that took no part. */
export type Captures = readonly (Span | undefined)[];

/** Yields each match as the dialect finds them, and returns whether the steps or the depth ran out. A sticky regex gives one at most, unless it `chainsMatches`. */
export function* eachMatch(
  regex: LoweredRegex,
  input: string,
  maxSteps: number,
  maxDepth?: number,
): Generator<Captures, boolean> {
  const program = programOf(regex);
  if (!program) return true;
  for (let from = 0, lastEnd = -1, mustAdvance = false, left = maxSteps; ;) {
    const result = match(program, input, { from, mustAdvance, maxSteps: left, maxDepth });
    const whole = result.kind === 'match' ? result.captures[0] : undefined;
    if (result.kind === 'no-match' && program.sticky && mustAdvance && from < input.length) {
      from += program.unicode && splitsSurrogatePair(input, from + 1) ? 2 : 1;
      mustAdvance = false;
      continue;
    }
    if (result.kind !== 'match' || !whole) return result.kind === 'out-of-steps';
    if (whole.end !== lastEnd || !regex.flags.skipsAdjacentEmpty) yield result.captures;
    if (program.sticky && !regex.flags.chainsMatches) return false;
    left -= result.steps;
    from = lastEnd = whole.end;
    const isEmpty = whole.start === whole.end;
    mustAdvance = isEmpty && program.retriesEmpty;
    if (isEmpty && !mustAdvance)
      from += program.unicode && !program.startsInsidePairs && splitsSurrogatePair(input, from + 1) ? 2 : 1;
  }
}

/** A group that took no part gives empty text. The text around a match is JavaScript's alone, and is not put in. */
export function withReplacements(
  input: string,
  matches: readonly Captures[],
  parts: readonly ReplacementPart[],
): string {
  const partIn = (captures: Captures, part: ReplacementPart): string => {
    if (typeof part === 'string') return part;
    const groups = typeof part === 'number' ? [part] : 'firstOf' in part ? part.firstOf : [];
    return textOf(input, groups.map((group) => captures[group]).find(Boolean)) ?? '';
  };
  return around(input, matches, (captures) => parts.map((part) => partIn(captures, part))).join('');
}

/** The texts between the matches, with what stands for each match. */
export function around<T>(
  input: string,
  matches: readonly Captures[],
  insert: (captures: Captures) => T[],
): (string | T)[] {
  let at = 0;
  const parts = matches.flatMap((captures) => {
    const before = input.slice(at, captures[0]?.start);
    at = captures[0]?.end ?? at;
    return [before, ...insert(captures)];
  });
  return [...parts, input.slice(at)];
}

export function textOf(input: string, span: Span | undefined): string | undefined {
  return span && input.slice(span.start, span.end);
}
