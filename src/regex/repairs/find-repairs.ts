// Searches for rewrites that end a regex's exponential time, or its needless nesting, and keep what it matches.
import { Budget } from '../automaton/budget';
import { ambiguousLoops } from '../backtracking/analyze';
import type { Verdict } from '../backtracking/verdict';
import { applyEdits, contains, type Span } from '../span';
import { type Regex, tryParse } from '../syntax/parse';
import { termOf } from '../terms';
import { acceptSameStrings, Comparison } from './checks';
import { probeInputs } from './probe-inputs';
import { type Rewrite, rewritesOf, withoutNeedlessGroups } from './rewrites';

export interface Repair {
  /** The whole new pattern. */
  readonly source: string;
  /** The groups that capture something else on some input. */
  readonly changedGroups: readonly number[];
}

interface Draft extends Repair {
  readonly regex: Regex;
  readonly depth: number;
  /** The loops that are still ambiguous. */
  readonly loops: readonly Span[];
}

const UNITS = 2_500_000;
const MAX_DEPTH = 8;
const MAX_DRAFTS = 40;

/**
 * At most two repairs: one that keeps every capture, if there is one, and then one that is simpler but does not. Each
 * is proved to accept the same strings, gives the same match on generated inputs, and has no ambiguous loop left.
 */
export function findRepairs(regex: Regex, verdict: Verdict): Repair[] {
  const found: Repair[] = [];
  new Budget(UNITS).attempt(UNITS, (budget) => {
    search(regex, verdict, found, budget);
  });
  const keeping = found.find(({ changedGroups }) => changedGroups.length === 0);
  const changing = found.find(
    ({ changedGroups, source }) => changedGroups.length > 0 && source.length + 4 < (keeping?.source.length ?? Infinity),
  );
  return [keeping, changing].filter((repair) => repair !== undefined);
}

export function loopsToRepair(verdict: Verdict): Span[] {
  return (verdict.kind === 'exponential' ? verdict.slowdowns : verdict.idleNestings).map(({ cause }) => cause.guilty);
}

function search(regex: Regex, verdict: Verdict, found: Repair[], budget: Budget): void {
  const root = termOf(regex);
  const slowdowns = verdict.kind === 'exponential' ? verdict.slowdowns : [];
  const loops = loopsToRepair(verdict);
  if (!root || loops.length === 0) return;
  const inputs = probeInputs(
    regex,
    root,
    slowdowns.map(({ witness }) => witness),
    budget,
  );
  const comparison = new Comparison(regex, inputs, budget);
  const seen = new Set([regex.source]);
  const drafts: Draft[] = [{ regex, source: regex.source, changedGroups: [], depth: 0, loops }];

  for (let count = 0; count < MAX_DRAFTS; count++) {
    // Closest to done first; among equals, the later step, so that several causes are mended one after another.
    drafts.sort(
      (a, b) => a.changedGroups.length - b.changedGroups.length || a.loops.length - b.loops.length || b.depth - a.depth,
    );
    const draft = drafts.shift();
    if (!draft || (found.length > 0 && draft.changedGroups.length > 0)) return;
    const loop = draft.regex.nodes.find(
      (node) => node.type === 'Quantifier' && draft.loops[0] && contains(draft.loops[0], node),
    );
    if (loop?.type !== 'Quantifier' || draft.depth >= MAX_DEPTH) continue;
    for (const rewrite of rewritesOf(loop, draft.regex)) {
      const next = applied(draft.regex, loop, rewrite);
      if (!next || seen.has(next.source)) continue;
      seen.add(next.source);
      const changedGroups = acceptSameStrings(draft.regex, next, loop, budget) && comparison.changedGroups(next);
      const left = changedGroups && ambiguousLoops(next, slowdowns.length === 0, budget);
      if (!changedGroups || !left) continue;
      const repair = { source: next.source, changedGroups };
      if (left.length > 0) drafts.push({ ...repair, regex: next, depth: draft.depth + 1, loops: left });
      else if (found.push(repair) && changedGroups.length === 0) return;
    }
  }
}

function applied(regex: Regex, loop: Span, rewrite: Rewrite): Regex | undefined {
  const rewritten = tryParse(applyEdits(regex.source, rewrite), regex.flags.text);
  if (!rewritten) return undefined;
  const region = { start: loop.start, end: loop.end + rewritten.source.length - regex.source.length };
  const outermost = rewritten.nodes.find((node) => contains(region, node));
  const tidying = outermost ? withoutNeedlessGroups(outermost) : [];
  return tidying.length === 0 ? rewritten : tryParse(applyEdits(rewritten.source, tidying), regex.flags.text);
}
