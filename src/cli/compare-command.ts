import { compareRegexes } from '../regex/equivalence/compare-regexes';
import { describeComparison } from '../regex/equivalence/describe-comparison';
import type { DialectId } from '../regex/flag-key';
import { regexOfArgument } from './regex-argument';

const EXIT_STATUS = { same: 0, different: 1, unknown: 2 } as const;

export function compareLiterals(before: string, after: string, dialect: DialectId): { text: string; status: number } {
  const comparison = compareRegexes(
    regexOfArgument(before, dialect, 'Not compared', 'the old regex'),
    regexOfArgument(after, dialect, 'Not compared', 'the new regex'),
  );
  const { summary, lists, notes } = describeComparison(comparison);
  const paragraphs = [
    summary,
    ...lists.map(({ title, examples }) => [`${title}:`, ...examples.map(({ label }) => `  ${label}`)].join('\n')),
    ...notes,
  ];
  return { text: `${paragraphs.join(lists.length > 0 ? '\n\n' : '\n')}\n`, status: EXIT_STATUS[comparison.kind] };
}
