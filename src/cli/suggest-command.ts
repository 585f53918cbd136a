import { dialectNamed } from '../regex/dialects/registry';
import { testExample } from '../regex/examples/sample-text';
import { effectsText } from '../regex/fit/effects';
import type { Regex } from '../regex/regex';
import type { SuggestionReport } from '../service/report-types';
import { problemWithExamples, suggestionReportsOf } from '../service/suggestion-reports';
import { quote } from '../text/quoting';
import { jsonText, type Outcome } from './command';
import { dialectIn, formatIn, withPatterns } from './options';
import { regexOfArgument } from './regex-argument';
import { UsageError } from './usage-error';

/** Without a regex, it starts from nothing. */
export function run(args: readonly string[]): Outcome {
  const { values, repeated, patterns, strays } = withPatterns(args, [
    '--dialect',
    '--format',
    '--name',
    '--match',
    '--reject',
  ]);
  const [dialect, format, [literal, another]] = [dialectIn(values), formatIn(values), patterns];
  if (another !== undefined) {
    const [unknown] = strays;
    throw new UsageError(
      unknown
        ? `suggest has no option ${quote(unknown)}. See regexwright --help.`
        : 'suggest takes at most one regex. Put --match or --reject before each text.',
    );
  }
  const wanted = { accepts: repeated('--match'), rejects: repeated('--reject') };
  const isNone =
    literal === undefined || literal === '' || (literal === '//' && dialectNamed(dialect).code.hasLiterals);
  const blank = dialectNamed(dialect).code.hasLiterals ? '/(?:)/' : '';
  const regex = regexOfArgument(isNone ? blank : literal, dialect, 'No suggestions');
  const problem = problemWithExamples(regex, wanted);
  if (problem) throw new UsageError(`${problem} Put --match or --reject before each text.`);
  const suggestions = suggestionReportsOf(regex, wanted, values.get('--name'));
  const holds =
    wanted.accepts.every((text) => testExample(regex, text) === true) &&
    wanted.rejects.every((text) => testExample(regex, text) === false);
  const status = suggestions.length > 0 || holds ? 0 : 1;
  if (format === 'json') return { text: jsonText(suggestions), status };
  const none = holds
    ? 'The regex satisfies all the examples already.'
    : 'No small edit fits all the examples without making the regex slower.';
  return { text: `${suggestions.map((each) => paragraphOf(each, regex)).join('\n\n') || none}\n`, status };
}

function paragraphOf(suggestion: SuggestionReport, { flags: { dialect, key } }: Regex): string {
  const { source, flags: letters, title } = suggestion;
  const code = dialect.code.regex(dialect.code.visiblePattern(source, key), { ...key, letters });
  return [code, title, effectsText(suggestion)].filter(Boolean).join('\n  ');
}
