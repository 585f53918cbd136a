// What `re`'s functions give, from the step matcher. Offsets are in UTF-16 units, and bytes are Latin-1 text.
import type { Span } from '../../../text/span';
import { match } from '../../matcher/match';
import { programOf } from '../../matcher/program';
import type { LoweredRegex } from '../../terms/term';
import { expandTemplate, type Template } from './template';

/** Group 0 is the whole match. Undefined stands for a group that took no part. */
export type Captures = readonly (Span | undefined)[];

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

/** Yields each match as it is found, and returns whether the steps ran out. `match` and `fullmatch` give one at most. */
export function* eachMatch(regex: LoweredRegex, input: string, maxSteps: number): Generator<Captures, boolean> {
  const program = programOf(regex);
  if (!program) return true;
  for (let from = 0, mustAdvance = false, left = maxSteps; ;) {
    const result = match(program, input, { from, mustAdvance, maxSteps: left });
    const whole = result.kind === 'match' ? result.captures[0] : undefined;
    if (result.kind !== 'match' || !whole) return result.kind === 'out-of-steps';
    yield result.captures;
    if (program.sticky) return false;
    left -= result.steps;
    from = whole.end;
    mustAdvance = whole.start === whole.end;
  }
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

/** The template must have no problems. */
export function sub(input: string, matches: readonly Captures[], template: Template): string {
  return around(input, matches, (captures) => [expandTemplate(template, input, captures)]).join('');
}

/** Undefined stands for `None`. */
export function split(input: string, matches: readonly Captures[]): (string | undefined)[] {
  return around(input, matches, (captures) => captures.slice(1).map((span) => textOf(input, span)));
}

/** The texts between the matches, with what stands for each match. */
function around<T>(input: string, matches: readonly Captures[], insert: (captures: Captures) => T[]): (string | T)[] {
  let at = 0;
  const parts = matches.flatMap((captures) => {
    const before = input.slice(at, captures[0]?.start);
    at = captures[0]?.end ?? at;
    return [before, ...insert(captures)];
  });
  return [...parts, input.slice(at)];
}

function textOf(input: string, span: Span | undefined): string | undefined {
  return span && input.slice(span.start, span.end);
}
