// Searches for rewrites that end a regex's exponential time, or its needless nesting, and keep what it matches.
import { contains, type Span } from '../../text/span';
import { Budget } from '../automaton/budget';
import { ambiguousLoops } from '../backtracking/analyze';
import type { Verdict } from '../backtracking/verdict';
import { hasLayout } from '../syntax/flags';
import type { Regex } from '../regex';
import { groupsChangedBy } from '../equivalence/compare';
import { rewritten } from './pattern-text';
import type { Repair } from './repair';
import { type Guess, type Guesser, rewritesOf, withoutNeedlessGroups } from './rewrites';

export type Unambiguous = Pick<Repair, 'source' | 'changedGroups'>;

interface PartialRepair extends Unambiguous {
  readonly regex: Regex;
  readonly depth: number;
  /** The loops that are still ambiguous. */
  readonly loops: readonly Span[];
}

/** About four analyses' worth. */
const UNITS = 2_500_000;
const MAX_DEPTH = 8;
const MAX_PARTIAL_REPAIRS = 40;

/**
 * At most two repairs: one that keeps every capture, if there is one, and then one that is simpler but does not. Each
 * is proved to give the same match from every start, and has no ambiguous loop left.
 */
export function exponentialRepairs(regex: Regex, verdict: Verdict, guess: Guesser = rewritesOf): Unambiguous[] {
  const found: Unambiguous[] = [];
  new Budget(UNITS).attempt(UNITS, (budget) => {
    search(regex, verdict, guess, found, budget);
  });
  const keeping = found.find(({ changedGroups }) => changedGroups.length === 0);
  const changing = found.find(
    ({ changedGroups, source }) => changedGroups.length > 0 && source.length + 4 < (keeping?.source.length ?? Infinity),
  );
  return [keeping, changing].filter((repair) => repair !== undefined);
}

export function loopsToRepair(verdict: Verdict): Span[] {
  return (verdict.kind === 'exponential' ? verdict.slowdowns : verdict.idleNestings).map(({ cause }) => cause.loop);
}

function search(regex: Regex, verdict: Verdict, guess: Guesser, found: Unambiguous[], budget: Budget): void {
  const loops = loopsToRepair(verdict);
  if (loops.length === 0) return;
  const seen = new Set([regex.source]);
  const partials: PartialRepair[] = [{ regex, source: regex.source, changedGroups: [], depth: 0, loops }];

  for (let count = 0; count < MAX_PARTIAL_REPAIRS; count++) {
    // Closest to done first; among equals, the later step, so that several causes are mended one after another.
    partials.sort(
      (a, b) => a.changedGroups.length - b.changedGroups.length || a.loops.length - b.loops.length || b.depth - a.depth,
    );
    const partial = partials.shift();
    if (!partial || (found.length > 0 && partial.changedGroups.length > 0)) return;
    const loop = partial.regex.nodes.find(
      (node) => node.type === 'Quantifier' && partial.loops[0] && contains(partial.loops[0], node),
    );
    if (loop?.type !== 'Quantifier' || partial.depth >= MAX_DEPTH) continue;
    for (const rewrite of guess(loop, partial.regex)) {
      const next = applied(partial.regex, loop, rewrite);
      if (!next || seen.has(next.source)) continue;
      seen.add(next.source);
      const changed = groupsChangedBy(partial.regex, next, budget);
      const left = changed && ambiguousLoops(next, verdict.kind !== 'exponential', budget);
      if (!changed || !left) continue;
      const changedGroups = [...new Set([...partial.changedGroups, ...changed])].sort((a, b) => a - b);
      const repair = { source: next.source, changedGroups };
      if (left.length > 0) partials.push({ ...repair, regex: next, depth: partial.depth + 1, loops: left });
      else if (found.push(repair) && changedGroups.length === 0) return;
    }
  }
}

function applied(regex: Regex, loop: Span, rewrite: Guess): Regex | undefined {
  const next = rewritten(regex, rewrite);
  if (!next) return undefined;
  const region = { start: loop.start, end: loop.end + next.source.length - regex.source.length };
  const outermost = next.nodes.find((node) => contains(region, node));
  const tidying = outermost ? withoutNeedlessGroups(outermost) : [];
  if (tidying.length === 0) return next;
  // Tidying fails where it would drop a comment, and the repair holds without it.
  return rewritten(next, tidying) ?? (hasLayout(regex.flags.dialect) ? next : undefined);
}
