import { EXAMPLE_STEPS, testExample } from '../regex/examples/sample-text';
import { exampleCommentsOf } from '../site/example-comments';
import { quote } from '../text/quoting';
import { inFile } from '../text/span';
import { regexAsRun } from './reports/as-run';
import type { Report, Rule } from './rule';

export const failingExample: Rule = {
  id: 'failing-example',
  level: 'warning',
  summary: 'An example comment does not hold, or cannot be read.',
  description:
    'Examples are JSON strings in a `regex-matches` or `regex-rejects` comment, above the statement or property that ' +
    'holds the regex. Each is judged as `test` would from index 0, under a step budget, so a slow regex cannot hang the check.',
  examples: {
    wrong: ['// regex-matches: "2024-01-15", "2024-1-5"\nconst date = /^\\d{4}-\\d\\d-\\d\\d$/;'],
    right: ['// regex-matches: "2024-01-15"\n// regex-rejects: "2024-1-5"\nconst date = /^\\d{4}-\\d\\d-\\d\\d$/;'],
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
      const regex = site.isValid() ? regexAsRun(site) : undefined;
      if (!site.isComplete)
        return [
          {
            span: comment.body,
            level: 'information',
            message: 'These examples are not checked: part of the regex is known only at run time.',
          },
        ];
      const failures = examples.flatMap((example) => {
        const matches = regex && testExample(regex, example.text);
        if (!regex || matches === undefined || matches === (kind === 'matches')) return [];
        const tooSlow = `takes more than ${EXAMPLE_STEPS.toLocaleString('en-US')} steps, and was stopped`;
        const outcome =
          matches === 'too-slow' ? tooSlow : matches ? 'matches, but is listed as rejected' : 'does not match';
        return [
          {
            span: inFile(file.file, example),
            message: `${quote(example.text)} ${outcome}.`,
            input: example.text,
            site,
          },
        ];
      });
      return problem ? [...failures, { span: inFile(file.file, problem), message: problem.message }] : failures;
    });
  },
};
