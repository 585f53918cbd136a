import { dialectNamed } from '../regex/dialects/registry';
import { testExample } from '../regex/examples/sample-text';
import { effectsText } from '../regex/fit/effects';
import type { Wanted } from '../regex/fit/suggestion';
import type { DialectId } from '../regex/flag-key';
import type { Regex } from '../regex/regex';
import type { SuggestionReport } from '../service/report-types';
import { problemWithExamples, suggestionReportsOf } from '../service/suggestion-reports';
import { quote } from '../text/quoting';
import { jsonText, type Outcome } from './command';
import { dialectIn, formatIn, withPatterns } from './options';
import { regexOfArgument, withCallNamed } from './regex-argument';
import { UsageError } from './usage-error';

/** Without a regex, it starts from nothing. */
export function run(args: readonly string[]): Outcome {
  const { values, repeated, patterns, strays } = withPatterns(args, [
    '--dialect',
    '--format',
    '--call',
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
  const regex = withCallNamed(regexToFit(literal, dialect), values.get('--call'));
  const { suggestions, reason, holds } = suggested(regex, wanted, values.get('--name'));
  const status = suggestions.length > 0 || holds ? 0 : 1;
  if (format === 'json') return { text: jsonText(suggestions), status };
  return { text: `${reason ?? suggestions.map((each) => paragraphOf(each, regex)).join('\n\n')}\n`, status };
}

export function regexToFit(literal: string | undefined, dialect: DialectId): Regex {
  const { hasLiterals } = dialectNamed(dialect).code;
  const isNone = literal === undefined || literal === '' || (literal === '//' && hasLiterals);
  const blank = hasLiterals ? '/(?:)/' : '';
  return regexOfArgument(isNone ? blank : literal, dialect, 'No suggestions');
}

/** `holds` is whether the regex satisfies the examples already, and `reason` says why there are no suggestions. */
export function suggested(
  regex: Regex,
  wanted: Wanted,
  name: string | undefined,
): { suggestions: SuggestionReport[]; holds: boolean; reason?: string } {
  const problem = problemWithExamples(regex, wanted);
  if (problem) throw new UsageError(problem, { advice: 'Put --match or --reject before each text.' });
  const suggestions = suggestionReportsOf(regex, wanted, name);
  const holds =
    wanted.accepts.every((text) => testExample(regex, text) === true) &&
    wanted.rejects.every((text) => testExample(regex, text) === false);
  if (suggestions.length > 0) return { suggestions, holds };
  const reason = holds
    ? 'The regex satisfies all the examples already.'
    : 'No small edit fits all the examples without making the regex slower.';
  return { suggestions, holds, reason };
}

function paragraphOf(suggestion: SuggestionReport, { flags: { dialect, key } }: Regex): string {
  const { source, flags: letters, title } = suggestion;
  const code = dialect.code.regex(dialect.code.visiblePattern(source, key), { ...key, letters });
  return [code, title, effectsText(suggestion)].filter(Boolean).join('\n  ');
}
