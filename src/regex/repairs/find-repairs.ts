// Repairs for a slow regex: exact ones where they exist, and else the smallest change in what it matches.
import { contains } from '../../text/span';
import { Budget } from '../automaton/budget';
import { allMatchesVerdict, mayBeSlowerTogether } from '../backtracking/all-matches';
import type { Verdict } from '../backtracking/verdict';
import { tryParse } from '../parse';
import type { Regex } from '../regex';
import { atomicRewrites, hasAtomicGroups, isAtomicNode } from './atomic-rewrites';
import { exponentialRepairs, loopsToRepair, type Unambiguous } from './exponential-repairs';
import { lossOf, withoutBareBackslash } from './narrowings';
import { rewritten } from './pattern-text';
import { PolynomialRepairs, type Stage } from './polynomial-repairs';
import { holdsFor, type Repair } from './repair';

/** For polynomial time: about four analyses' worth. Repairs are worked out only when someone asks. */
const UNITS = 2_500_000;
/** The search with possessive counts comes on top of that. */
const ATOMIC_UNITS = UNITS / 4;

export function mayHaveRepairs(regex: Regex, verdict: Verdict): boolean {
  return (
    loopsToRepair(verdict).length > 0 ||
    (verdict.kind === 'linear' ? mayBeSlowerTogether(regex) : verdict.kind === 'polynomial')
  );
}

/** Best first. One that holds for fewer kinds of search comes before a longer one that holds for more. */
export function findRepairs(regex: Regex, verdict: Verdict): Repair[] {
  const slowest = (verdict.kind === 'linear' ? allMatchesVerdict(regex) : undefined) ?? verdict;
  const portable = portableRepairs(regex, verdict, slowest);
  if (!hasAtomicGroups(regex)) return portable;
  const isNoWorse = (one: Repair, other: Repair): boolean =>
    !one.lost &&
    one.changedGroups.length === 0 &&
    (one.isLinear || !other.isLinear) &&
    holdsFor(one, other.starts) &&
    one.source.length <= other.source.length;
  const atomic = atomicRepairs(regex, verdict, slowest).filter((each) => !portable.some((one) => isNoWorse(one, each)));
  const all = [...atomic, ...portable];
  const isBest = ({ isLinear, lost, changedGroups }: Repair): boolean =>
    isLinear && !lost && changedGroups.length === 0;
  return [...all.filter(isBest), ...all.filter((each) => !isBest(each))];
}

/** Exact ones, with a possessive count or an atomic group. */
function atomicRepairs(regex: Regex, verdict: Verdict, slowest: Verdict): Repair[] {
  const [unambiguous] = exponentialRepairs(regex, verdict, atomicRewrites);
  const start = unambiguous ? tryParse(unambiguous.source, regex.flags.key) : slowest.kind === 'polynomial' && regex;
  if (!start || unambiguous?.changedGroups.length) return [];
  const found =
    new Budget(ATOMIC_UNITS).attempt(ATOMIC_UNITS, (budget) => {
      const search = new PolynomialRepairs(budget, slowest !== verdict, atomicRewrites);
      return exactRepairs(search.stageOf(start, 'anywhere'), search);
    }) ?? [];
  const atomicCount = (each: Regex | undefined): number => each?.nodes.filter(isAtomicNode).length ?? 0;
  return distinct(found, unambiguous ? [unambiguous] : [])
    .filter(({ source }) => atomicCount(tryParse(source, regex.flags.key)) > atomicCount(regex))
    .map((each) => ({ ...each, needsAtomicGroups: true }));
}

/** Those that every version of the dialect can run. */
function portableRepairs(regex: Regex, verdict: Verdict, slowest: Verdict): Repair[] {
  const unambiguous = exponentialRepairs(regex, verdict);
  const found: Repair[] = [];
  new Budget(UNITS).attempt(UNITS, (budget) => {
    const search = new PolynomialRepairs(budget, slowest !== verdict);
    for (const { source, changedGroups } of unambiguous) {
      const repaired = tryParse(source, regex.flags.key);
      const linear = repaired ? exactRepairs(search.stageOf(repaired, 'anywhere'), search) : [];
      found.push(...linear.map((each) => ({ ...each, changedGroups })));
    }
    if (verdict.kind === 'exponential' && unambiguous.length === 0)
      found.push(...withEscapesApart(regex, verdict, search));
    if (slowest.kind !== 'polynomial' || found.length > 0) return;
    const stage: Stage = { regex, verdict: slowest, starts: 'anywhere' };
    found.push(...exactRepairs(stage, search));
    if (found.some(({ starts }) => starts !== 'first')) return;
    found.push(...narrowing(regex, search.withoutDelimiters(stage, 'successive')));
    const bounded = search.bounded(stage, 1) ?? search.bounded(search.exactly(stage, 'successive'));
    const limitAt = found.length;
    if (bounded) found.push(bounded);
    // A limit cuts off ordinary long texts, so it is offered last. It is found first, since the budget may run out.
    found.splice(limitAt, 0, ...narrowing(regex, search.withLoopsApart(stage, 'successive')));
  });
  // A repair that keeps every capture comes before one that does not, however fast that is.
  return distinct(found, unambiguous).sort(
    (a, b) => Math.sign(a.changedGroups.length) - Math.sign(b.changedGroups.length),
  );
}

/** Each pattern once, with the most that is proved of it. The last ones only end exponential time. */
function distinct(found: readonly Repair[], unambiguous: readonly Unambiguous[]): Repair[] {
  const partial = unambiguous.map((each): Repair => ({ ...each, isLinear: false, starts: 'anywhere' }));
  return [...found, ...partial].filter(
    ({ source }, index) =>
      index === found.findLastIndex((each) => each.source === source) || !found.some((each) => each.source === source),
  );
}

/** Those that reach linear time. */
function exactRepairs(from: Stage, search: PolynomialRepairs): Repair[] {
  return (['first', 'successive'] as const)
    .map((starts) => search.exactly(from, starts))
    .filter(({ verdict }) => verdict.kind === 'linear')
    .map(({ regex, starts }) => ({ source: regex.source, changedGroups: [], isLinear: true, starts }));
}

/** None unless it is linear, and a text shows what it gives up. */
export function narrowing(original: Regex, { regex, verdict, starts }: Stage): Repair[] {
  const lost = verdict.kind === 'linear' ? lossOf(original, regex) : undefined;
  return lost ? [{ source: regex.source, changedGroups: [], isLinear: true, starts, lost }] : [];
}

/** Takes the backslash out of the classes beside an escape, and then goes on with exact repairs. */
function withEscapesApart(regex: Regex, verdict: Verdict, search: PolynomialRepairs): Repair[] {
  const slowLoops = loopsToRepair(verdict);
  const edits = regex.nodes.flatMap((node) =>
    node.type === 'Quantifier' && slowLoops.some((loop) => contains(loop, node) && contains(node, loop))
      ? withoutBareBackslash(node, regex).flat()
      : [],
  );
  const narrowed = edits.length > 0 ? rewritten(regex, edits) : undefined;
  const lost = narrowed && lossOf(regex, narrowed);
  if (!narrowed || !lost) return [];
  const stage = search.stageOf(narrowed, 'anywhere');
  const [further] =
    stage.verdict.kind === 'exponential'
      ? exponentialRepairs(narrowed, stage.verdict)
      : [{ source: narrowed.source, changedGroups: [] }];
  return further ? [{ ...further, isLinear: stage.verdict.kind === 'linear', starts: 'anywhere', lost }] : [];
}
