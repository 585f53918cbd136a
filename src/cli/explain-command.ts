import { explanationOf, explanationReportOf } from '../service/explanation';
import { jsonText, type Outcome } from './command';
import { dialectIn, formatIn, withPatterns } from './options';
import { onlyPattern, calledRegexOf } from './regex-argument';

export function run(args: readonly string[]): Outcome {
  const { values, patterns } = withPatterns(args, ['--dialect', '--format', '--call']);
  const [dialect, format] = [dialectIn(values), formatIn(values)];
  const regex = calledRegexOf(
    onlyPattern('explain', patterns, dialect),
    { dialect, call: values.get('--call') },
    'Not explained',
  );
  return { text: format === 'json' ? jsonText(explanationReportOf(regex)) : explanationOf(regex) };
}
