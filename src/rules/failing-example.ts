import { EXAMPLE_STEPS, testExample } from '../regex/examples/sample-text';
import { unknownGroupIn, wrongCaptures } from '../regex/fit/captures';
import { firstMatch } from '../regex/fit/judge';
import { whereItStops } from '../regex/fit/stop';
import { isBlank } from '../regex/fit/suggest';
import type { Regex } from '../regex/regex';
import { type ExampleComment, exampleCommentsOf } from '../site/example-comments';
import type { WrittenExample } from '../site/example-lists';
import type { RegexSite, Valid } from '../site/regex-site';
import type { SourceFile } from '../site/source-file';
import { listOf, quote, withCommas } from '../text/quoting';
import { inFile } from '../text/span';
import { fitFixes, whyNothingFits } from './repairs/example-fits';
import { regexAsRun } from './reports/as-run';
import type { Report, Rule } from './rule';

export const failingExample: Rule = {
  id: 'failing-example',
  level: 'warning',
  summary: 'An example comment does not hold, or cannot be read.',
  description:
    'Examples are JSON strings in a `regex-matches` or `regex-rejects` comment, above the statement or property that ' +
    'holds the regex. A `regex-captures` comment also says what the groups hold. Each is judged as `test` would from ' +
    'index 0, under a step budget, so a slow regex cannot hang the check. The quick fixes are the smallest edits that ' +
    'satisfy all the examples, or whole patterns where the regex is empty.',
  examples: {
    wrong: [
      '// regex-matches: "2024-01-15", "2024-1-5"\nconst date = /^\\d{4}-\\d\\d-\\d\\d$/;',
      '// regex-captures: "v12" => ["12"]\nconst version = /^v(\\d)+$/;',
    ],
    right: [
      '// regex-matches: "2024-01-15"\n// regex-rejects: "2024-1-5"\nconst date = /^\\d{4}-\\d\\d-\\d\\d$/;',
      '// regex-captures: "2024-03" => { "year": "2024" }\nconst month = /^(?<year>\\d{4})-\\d\\d$/;',
    ],
  },
  checkFile(file) {
    return exampleCommentsOf(file).flatMap(({ comment, kind, examples, problem, site }): Report[] => {
      if (!site)
        return [
          {
            span: comment.body,
            message:
              'No regex follows these examples. Put them directly above the statement or property that holds one.',
          },
        ];
      if (!site.isComplete)
        return [
          {
            span: comment.body,
            level: 'information',
            message: 'These examples are not checked: part of the regex is known only at run time.',
          },
        ];
      const failures = site.isValid() ? examples.flatMap((example) => reportsOn(example, kind, site, file)) : [];
      return problem ? [...failures, { span: inFile(file.file, problem), message: problem.message }] : failures;
    });
  },
};

function reportsOn(
  example: WrittenExample,
  kind: ExampleComment['kind'],
  site: Valid<RegexSite>,
  file: SourceFile,
): Report[] {
  const regex = regexAsRun(site);
  const { captures, text } = example;
  const unknown = captures && unknownGroupIn(regex, captures.groups);
  if (captures && unknown) return [{ span: inFile(file.file, captures), message: unknown, site }];
  const failure = failureOf(example, kind, regex);
  // An empty pattern has a match in any text, so its examples would never ask for a better one.
  const isPlaceholder = kind === 'matches' && isBlank(regex) && text !== '';
  const outcome = failure ?? (isPlaceholder ? 'matches only because the pattern is still empty.' : undefined);
  if (outcome === undefined) return [];
  return [
    {
      span: inFile(file.file, example),
      message: `${quote(text)} ${outcome}`,
      ...(failure === undefined && { level: 'information' }),
      input: text,
      site,
      fixes: () => fitFixes(site, file),
      changesBehaviour: true,
      withoutFix: () => whyNothingFits(site, file),
    },
  ];
}

/** What follows the text in the message. */
function failureOf({ text, captures }: WrittenExample, kind: ExampleComment['kind'], regex: Regex): string | undefined {
  const matches = testExample(regex, text);
  if (matches === undefined) return undefined;
  if (matches === 'too-slow') return `takes more than ${withCommas(EXAMPLE_STEPS)} steps, and was stopped.`;
  if (kind === 'rejects') return matches ? 'matches, but is listed as rejected.' : undefined;
  if (!matches) return `does not match. ${whereItStops(regex, text)?.words ?? ''}`.trimEnd();
  const wrong = captures ? wrongCaptures(regex, captures.groups, firstMatch(regex, text) ?? []) : [];
  const clauses = wrong.map(({ label, actual, text: wanted }) => {
    if (wanted === null) return `${label} holds ${quote(actual ?? '')} where it should take no part`;
    return `${label} ${actual === null ? 'takes no part' : `holds ${quote(actual)}`} where it should hold ${quote(wanted)}`;
  });
  return clauses.length > 0 ? `matches, but ${listOf(clauses, 'and')}.` : undefined;
}
