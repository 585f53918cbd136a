import { edgeCaseReportsOf } from '../service/edge-case-reports';
import { jsonText, type Outcome } from './command';
import { dialectIn, formatIn, withPatterns } from './options';
import { onlyPattern, calledRegexOf } from './regex-argument';

export function run(args: readonly string[]): Outcome {
  const { values, patterns } = withPatterns(args, ['--dialect', '--format', '--call', '--name']);
  const [dialect, format] = [dialectIn(values), formatIn(values)];
  const regex = calledRegexOf(
    onlyPattern('edge-cases', patterns, dialect),
    { dialect, call: values.get('--call') },
    'No edge cases',
  );
  const cases = edgeCaseReportsOf(regex, values.get('--name'));
  if (format === 'json') return { text: jsonText(cases) };
  const lines = cases.map(({ summary }) => summary).join('\n');
  return { text: `${lines || 'No edge cases: no short text that matches was found.'}\n` };
}
