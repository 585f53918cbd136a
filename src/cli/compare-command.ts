import { comparisonReportOf, comparisonText } from '../service/comparison-reports';
import { jsonText, type Outcome } from './command';
import { dialectIn, formatIn, withPatterns } from './options';
import { EXAMPLES, calledRegexOf } from './regex-argument';
import { UsageError } from './usage-error';

const EXIT_STATUS = { same: 0, different: 1, unknown: 2 } as const;

export function run(args: readonly string[]): Outcome {
  const { values, patterns } = withPatterns(args, ['--dialect', '--format', '--call']);
  const [dialect, format, [before, after, another]] = [dialectIn(values), formatIn(values), patterns];
  if (before === undefined || after === undefined || another !== undefined)
    throw new UsageError(`compare takes two regexes, each in quotes: regexwright compare ${EXAMPLES[dialect].compare}`);
  const asRun = { dialect, call: values.get('--call') };
  const report = comparisonReportOf(
    calledRegexOf(before, asRun, 'Not compared', 'the old regex'),
    calledRegexOf(after, asRun, 'Not compared', 'the new regex'),
  );
  return { text: format === 'json' ? jsonText(report) : comparisonText(report), status: EXIT_STATUS[report.accepts] };
}
