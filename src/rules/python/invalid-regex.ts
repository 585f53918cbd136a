import type { PythonSite } from '../../languages/python/python-site';
import { parseTemplate } from '../../regex/dialects/python/template';
import type { Valid } from '../../site/regex-site';
import { invalidRegex as shared } from '../invalid-regex';
import { fix, type Report } from '../rule';
import { expectsError, PATTERN_ERROR } from '../../languages/python/uses/expected-errors';
import type { PythonRule } from './python-rule';
import { strayCommaReport } from './stray-comma';

export const invalidRegex: PythonRule = {
  id: 'invalid-regex',
  description:
    'Syntax is that of 3.11 and later, and the error is `re.error`. A bad escape in a replacement counts too, and so does a string in the place of flags, as a stray comma makes one. Nothing is ' +
    'reported inside `pytest.raises`, `assertRaises`, or a `try` that catches the error.',
  examples: {
    wrong: ['YEAR = re.compile(r"(?<year>\\d{4})")', 'path = re.sub(r"^~", r"C:\\Users", path)'],
    right: ['YEAR = re.compile(r"(?P<year>\\d{4})")'],
  },
  checkText(site) {
    const ofComma = strayCommaReport(site);
    if (!ofComma) return shared.checkText(site);
    return site.expectsError || expectsError(site.maker.call, /\bTypeError\b/) ? [] : [ofComma];
  },
  check: templateReports,
};

function templateReports({ regex, groupReads }: Valid<PythonSite>): Report[] {
  return groupReads.templates.flatMap(({ text, node }) => {
    const { parts, problems } = parseTemplate(text.text, regex);
    const end = text.holes[0]?.start ?? Infinity;
    // A missing group is for `unknown-group`.
    const faults = problems.filter(
      ({ span }) => span.end < end && !parts.some(({ kind, start }) => kind === 'reference' && start === span.start),
    );
    const [first] = faults;
    if (!first || expectsError(node, PATTERN_ERROR)) return [];
    const edits = faults.flatMap(({ repair }) => repair?.edit ?? []);
    // In a path, `\n` and `\t` are as little meant as `\U` is, and mending only the one would hide the others.
    const hasOtherEscapes = parts.some(({ kind, start }) => kind === 'text' && /^\\[a-z]/.test(text.text.slice(start)));
    return {
      span: text.toFileSpan(first.span),
      message: first.message,
      fixes: () => (first.repair && !hasOtherEscapes ? [fix(first.repair.title, text.toFileEdits(edits))] : []),
    };
  });
}
