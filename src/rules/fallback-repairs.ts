// The next best repairs for polynomial time, where the exact one needs a lookbehind that the targets lack.
import { Budget } from '../regex/automaton/budget';
import { allMatchesVerdict } from '../regex/backtracking/all-matches';
import type { Verdict } from '../regex/backtracking/verdict';
import type { Regex } from '../regex/dialects/javascript/parse';
import { lostText } from '../regex/repairs/narrowings';
import { PolynomialRepairs, type Stage } from '../regex/repairs/polynomial-repairs';
import type { Repair } from '../regex/repairs/repair';

/** Less than the search for exact repairs gets, since the language server runs this one on its own thread. */
const UNITS = 1_000_000;

const found = new WeakMap<Regex, Repair[]>();

/** Best first. Each narrows the regex, and may still hold a guard for another loop. */
export function fallbackRepairs(regex: Regex, verdict: Verdict): Repair[] {
  let repairs = found.get(regex);
  if (!repairs) found.set(regex, (repairs = search(regex, verdict)));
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
    for (const way of ['withoutDelimiters', 'withLoopsApart'] as const) {
      const next = repairs[way](stage, 'anywhere');
      const text = next.verdict.kind === 'linear' ? lostText(regex, next.regex) : undefined;
      if (text !== undefined)
        narrowed.push({
          source: next.regex.source,
          changedGroups: [],
          isLinear: true,
          starts: next.starts,
          lost: { text },
        });
    }
  });
  return bounded ? [...narrowed, bounded] : narrowed;
}
