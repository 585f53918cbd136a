import { explanationOf, explanationReportOf } from '../service/explanation';
import { jsonText, type Outcome } from './command';
import { dialectIn, formatIn, withPatterns } from './options';
import { onlyPattern, regexOfArgument, withCallNamed } from './regex-argument';

export function run(args: readonly string[]): Outcome {
  const { values, patterns } = withPatterns(args, ['--dialect', '--format', '--call']);
  const [dialect, format] = [dialectIn(values), formatIn(values)];
  const regex = withCallNamed(
    regexOfArgument(onlyPattern('explain', patterns, dialect), dialect, 'Not explained'),
    values.get('--call'),
  );
  return { text: format === 'json' ? jsonText(explanationReportOf(regex)) : explanationOf(regex) };
}
