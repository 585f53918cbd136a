import { compareRegexes } from '../regex/equivalence/compare-regexes';
import { describeComparison } from '../regex/equivalence/describe-comparison';
import type { Outcome } from './command';
import { dialectIn, withPatterns } from './options';
import { EXAMPLES, regexOfArgument } from './regex-argument';
import { UsageError } from './usage-error';

const EXIT_STATUS = { same: 0, different: 1, unknown: 2 } as const;

export function run(args: readonly string[]): Outcome {
  const { values, patterns } = withPatterns(args, ['--dialect']);
  const [dialect, [before, after, another]] = [dialectIn(values), patterns];
  if (before === undefined || after === undefined || another !== undefined)
    throw new UsageError(`compare takes two regexes, each in quotes: regexwright compare ${EXAMPLES[dialect].compare}`);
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
