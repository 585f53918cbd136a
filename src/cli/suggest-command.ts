import { dialectNamed } from '../regex/dialects/registry';
import { testExample } from '../regex/examples/sample-text';
import { effectsText } from '../regex/fit/effects';
import type { Wanted } from '../regex/fit/suggestion';
import type { DialectId } from '../regex/flag-key';
import type { Regex } from '../regex/regex';
import type { SuggestionReport } from '../service/report-types';
import { problemWithExamples, suggestionReportsOf } from '../service/suggestion-reports';
import { regexOfArgument } from './regex-argument';
import { UsageError } from './usage-error';

interface SuggestOptions {
  readonly dialect: DialectId;
  readonly format: 'text' | 'json';
  readonly name: string | undefined;
}

/** Without a `literal`, it starts from nothing. */
export function suggestForLiteral(
  literal: string | undefined,
  wanted: Wanted,
  { dialect, format, name }: SuggestOptions,
): { text: string; status: number } {
  const isNone =
    literal === undefined || literal === '' || (literal === '//' && dialectNamed(dialect).code.hasLiterals);
  const blank = dialectNamed(dialect).code.hasLiterals ? '/(?:)/' : '';
  const regex = regexOfArgument(isNone ? blank : literal, dialect, 'No suggestions');
  const problem = problemWithExamples(regex, wanted);
  if (problem) throw new UsageError(`${problem} Put --match or --reject before each text.`);
  const suggestions = suggestionReportsOf(regex, wanted, name);
  const holds =
    wanted.accepts.every((text) => testExample(regex, text) === true) &&
    wanted.rejects.every((text) => testExample(regex, text) === false);
  const status = suggestions.length > 0 || holds ? 0 : 1;
  if (format === 'json') return { text: `${JSON.stringify(suggestions, null, 2)}\n`, status };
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
