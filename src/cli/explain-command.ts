import { explanationOf, explanationReportOf } from '../service/explanation';
import { jsonText, type Outcome } from './command';
import { dialectIn, formatIn, withPatterns } from './options';
import { onlyPattern, regexOfArgument } from './regex-argument';

export function run(args: readonly string[]): Outcome {
  const { values, patterns } = withPatterns(args, ['--dialect', '--format']);
  const [dialect, format] = [dialectIn(values), formatIn(values)];
  const regex = regexOfArgument(onlyPattern('explain', patterns, dialect), dialect, 'Not explained');
  return { text: format === 'json' ? jsonText(explanationReportOf(regex)) : explanationOf(regex) };
}
