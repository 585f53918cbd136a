// The next best repairs for polynomial time, where the exact one needs a lookbehind that the targets lack.
import { Budget } from '../../regex/automaton/budget';
import { allMatchesVerdict } from '../../regex/backtracking/all-matches';
import type { Verdict } from '../../regex/backtracking/verdict';
import type { Regex } from '../../regex/regex';
import { regexKey } from '../../regex/repairs/analyses';
import { narrowing } from '../../regex/repairs/find-repairs';
import { PolynomialRepairs, type Stage } from '../../regex/repairs/polynomial-repairs';
import type { Repair } from '../../regex/repairs/repair';

/** The language server does nothing else during this search, so it gets less than a tenth of a second. */
const UNITS = 45_000;
const MAX_REMEMBERED = 1_000;

/** By pattern and flags, since every edit of a file parses its regexes anew. */
const found = new Map<string, Repair[]>();

/** Best first. Each narrows the regex, and may still hold a guard for another loop. */
export function fallbackRepairs(regex: Regex, verdict: Verdict): Repair[] {
  let repairs = found.get(regexKey(regex));
  if (!repairs) {
    if (found.size >= MAX_REMEMBERED) found.clear();
    found.set(regexKey(regex), (repairs = search(regex, verdict)));
  }
  return repairs;
}

function search(regex: Regex, verdict: Verdict): Repair[] {
  const slowest = (verdict.kind === 'linear' ? allMatchesVerdict(regex) : undefined) ?? verdict;
  const narrowed: Repair[] = [];
  let bounded: Repair | undefined;
  new Budget(UNITS).attempt(UNITS, (budget) => {
    const repairs = new PolynomialRepairs(budget, slowest !== verdict);
    // A search that may start anywhere allows no leading guard.
    const stage: Stage = { regex, verdict: slowest, starts: 'anywhere' };
    bounded = repairs.bounded(stage, 1) ?? repairs.bounded(stage);
    for (const way of ['withoutDelimiters', 'withLoopsApart'] as const)
      narrowed.push(...narrowing(regex, repairs[way](stage, 'anywhere')));
  });
  return bounded ? [...narrowed, bounded] : narrowed;
}
