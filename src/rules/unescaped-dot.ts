import ts from 'typescript';
import { quote } from '../regex/display';
import { matchingExamples } from '../regex/examples';
import { literalDots } from '../regex/literal-dots';
import { accepts } from '../regex/matcher/match';
import { applyEdits, type Edit, insert, replace } from '../regex/span';
import { type Regex, tryParse } from '../regex/syntax/parse';
import type { RegexSite } from '../source/site';
import { fix, type Rule } from './rule';

const ASSERTION =
  /\b(?:expect|assert|should|screen|page|cy|t)\b[^]*\.(?:to\w+|match|throws|rejects|contains?|\w*By\w+|locator)$/;

export const unescapedDot: Rule = {
  id: 'unescaped-dot',
  level: 'warning',
  summary: 'A `.` that evidently means a dot matches any character.',
  description:
    'Reported in host names, file endings, mail and IP addresses, versions and decimal numbers. A regex that is only ' +
    'given to a test assertion or a locator is left alone.',
  examples: {
    wrong: ['const host = /^api.example.com$/;', 'const image = /.(png|jpg)$/;'],
    right: ['const host = /^api\\.example\\.com$/;', 'const date = /^\\d{4}.\\d{2}.\\d{2}$/;'],
  },
  check(site) {
    const { regex } = site;
    const dots = regex?.source.includes('.') ? literalDots(regex) : [];
    const [first] = dots;
    if (!regex || !first || isOnlyAsserted(site)) return [];
    const edits = dots.map(({ start }) => insert(start, '\\'));
    const withText = (changed: readonly Edit[]): Regex | undefined =>
      tryParse(applyEdits(regex.source, changed), regex.flags.text);
    const escaped = withText(edits);
    const wrong = withText([replace(first, 'X'), ...edits.slice(1)]);
    const input =
      escaped &&
      wrong &&
      matchingExamples(wrong, 3).find((text) => accepts(regex, text) && accepts(escaped, text) === false);
    if (input === undefined) return [];
    const effect =
      site.pattern.holes.length > 0 ? 'an "X" is accepted in its place' : `the regex also matches ${quote(input)}`;
    return [
      {
        span: site.pattern.toFileSpan(first),
        message: `This "." matches any character, so ${effect}. Write \\. for a dot.`,
        input: site.isComplete ? input : undefined,
        fixes: () => [fix(dots.length > 1 ? `Escape the ${dots.length} dots` : 'Escape the dot', site.edit(edits))],
      },
    ];
  },
};

/** A looser match in a test costs nothing, and authors write it on purpose. */
function isOnlyAsserted({ usage: { calls, escapes } }: RegexSite): boolean {
  const isAssertion = (node: ts.Node): boolean => {
    const call = ts.findAncestor(node.parent, (outer) => ts.isCallExpression(outer) || ts.isStatement(outer));
    return call !== undefined && ts.isCallExpression(call) && ASSERTION.test(call.expression.getText());
  };
  return calls.length === 0 && escapes.length > 0 && escapes.every(isAssertion);
}
