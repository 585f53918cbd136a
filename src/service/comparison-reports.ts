import { analyzeBacktracking } from '../regex/backtracking/analyze';
import type { Verdict } from '../regex/backtracking/verdict';
import { growthName, worstCaseText } from '../regex/backtracking/wording';
import { matchChanges } from '../regex/equivalence/compare-matches';
import { compareRegexes } from '../regex/equivalence/compare-regexes';
import { isChange } from '../regex/equivalence/comparison';
import { describeComparison, exampleLists } from '../regex/equivalence/describe-comparison';
import type { Regex } from '../regex/regex';
import type { ComparisonReport } from './report-types';

/** A verdict is undefined where it cannot be had. */
export function comparisonReportOf(
  before: Regex,
  after: Regex,
  [oldVerdict, newVerdict]: readonly (Verdict | undefined)[] = [
    analyzeBacktracking(before),
    analyzeBacktracking(after),
  ],
): ComparisonReport {
  const comparison = compareRegexes(before, after);
  const changes = matchChanges(before, after, comparison);
  const { summary, notes } = describeComparison(comparison, changes);
  const worstCase =
    !oldVerdict || !newVerdict || growthName(oldVerdict) === growthName(newVerdict)
      ? []
      : [`The worst case was ${growthName(oldVerdict)}, and is now ${worstCaseText(newVerdict)}.`];
  return {
    accepts: comparison.kind,
    summary,
    alsoAccepts: comparison.kind === 'different' ? comparison.nowAccepted : [],
    noLongerAccepts: comparison.kind === 'different' ? comparison.noLongerAccepted : [],
    captures: changes.some(isChange) ? 'different' : changes[0]?.kind === 'same' ? 'same' : 'unknown',
    backtracking: { before: oldVerdict?.kind ?? 'unknown', after: newVerdict?.kind ?? 'unknown' },
    notes: [...notes, ...worstCase],
  };
}

/** What `regexwright compare` prints. */
export function comparisonText({ summary, alsoAccepts, noLongerAccepts, notes }: ComparisonReport): string {
  const lists = exampleLists(alsoAccepts, noLongerAccepts).map(({ title, examples }) =>
    [`${title}:`, ...examples.map(({ label }) => `  ${label}`)].join('\n'),
  );
  return `${[summary, ...lists, notes.join('\n')].filter(Boolean).join(lists.length > 0 ? '\n\n' : '\n')}\n`;
}
