// Whether an edit makes the worst case worse.
import { Budget } from '../automaton/budget';
import { verdictWithin } from '../backtracking/analyze';
import { degreeOf, type Verdict } from '../backtracking/verdict';
import type { Regex } from '../regex';

const UNITS_FOR_VERDICTS = 1_500_000;

/** Tells whether a regex is no slower than `before`. All its answers share one budget, and are false once that is spent. */
export function speedCheck(before: Regex | undefined): (after: Regex) => boolean {
  const budget = new Budget(UNITS_FOR_VERDICTS);
  let old: Verdict | undefined;
  return (after) => {
    const verdict = verdictWithin(after, budget);
    if (verdict.kind === 'linear') return true;
    if (!before) return false;
    old ??= verdictWithin(before, new Budget(UNITS_FOR_VERDICTS));
    if (old.kind === 'exponential') return true;
    if (verdict.kind === 'unknown') return old.kind === 'unknown' && !budget.isUsedUp;
    return degreeOf(verdict) <= degreeOf(old);
  };
}
