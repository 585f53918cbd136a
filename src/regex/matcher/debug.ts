// One run of the step matcher, recorded for the debugger.
import type { AST } from '@eslint-community/regexpp';
import type { Span } from '../span';
import type { Regex } from '../syntax/parse';
import { isLookaround } from '../syntax/tree';
import { match, type MatchResult } from './match';
import { programOf } from './program';

export const MAX_RECORDED = 20_000;
const MAX_DEBUG_STEPS = 1_000_000;

export interface Attempt {
  /** In the pattern. */
  readonly part: Span;
  readonly position: number;
  /** Undefined where the attempt failed. */
  readonly next: number | undefined;
}

export interface Recording {
  readonly result: MatchResult;
  /** The first `MAX_RECORDED`. */
  readonly attempts: readonly Attempt[];
  readonly attemptCount: number;
  /** How often each part of the pattern was tried, in pattern order. */
  readonly heat: readonly (Span & { readonly count: number })[];
  /** The attempt from one start that got furthest, and the parts that failed there. */
  readonly furthest: { readonly start: number; readonly position: number; readonly expected: readonly Span[] };
}

/** Undefined where this engine lacks one of the pattern's Unicode properties. */
export function record(regex: Regex, input: string): Recording | undefined {
  const program = programOf(regex);
  if (!program) return undefined;
  const attempts: Attempt[] = [];
  const counts = new Map<Span, number>();
  let attemptCount = 0;
  let furthest = { start: 0, position: 0, expected: new Set<Span>() };
  const result = match(program, input, {
    maxSteps: MAX_DEBUG_STEPS,
    trace: ({ node, start, position, next }) => {
      if (attemptCount++ < MAX_RECORDED) attempts.push({ part: bare(node), position, next });
      counts.set(node, (counts.get(node) ?? 0) + 1);
      if (next !== undefined || isInsideLookaround(node)) return;
      if (position - start > furthest.position - furthest.start) furthest = { start, position, expected: new Set() };
      if (start === furthest.start && position === furthest.position) furthest.expected.add(node);
    },
  });
  const heat = [...counts].map(([node, count]) => ({ ...bare(node), count })).sort((a, b) => a.start - b.start);
  return {
    result,
    attempts,
    attemptCount,
    heat,
    furthest: { ...furthest, expected: [...furthest.expected].map(bare) },
  };
}

function bare({ start, end }: Span): Span {
  return { start, end };
}

/** What fails inside a lookaround is not what the match was waiting for: the lookaround's own outcome is. */
function isInsideLookaround({ parent }: AST.Node): boolean {
  return parent !== null && (isLookaround(parent) || isInsideLookaround(parent));
}
