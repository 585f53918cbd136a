import type { SyntaxProblem } from '../regex/regex';
import type { RegexSite } from '../site/regex-site';
import { applyEdits } from '../text/span';
import { syntaxRepairOf } from './repairs/syntax-repairs';
import { fix, type Report, type Rule } from './rule';

export const invalidRegex = {
  id: 'invalid-regex',
  level: 'error',
  summary: 'The pattern or its flags are not valid, so the regex throws a SyntaxError.',
  description:
    'Syntax is checked by ES2025 with Annex B. A pattern with parts that are known only at run time is reported only ' +
    'for an error before the first such part. In the editor, a literal that TypeScript already rejects is not marked ' +
    "twice, but the quick fix is still offered. A [schema](schemas.md)'s pattern is reported only where it fails both with and without `u`.",
  examples: {
    wrong: ["const digits = new RegExp('(\\\\d+');", 'const word = /[\\w-.]+/u;'],
    right: ["const digits = new RegExp('(\\\\d+)');", 'const word = /[\\w\\-.]+/u;'],
  },
  checkText(site): Report[] {
    const { parsed, pattern } = site;
    if (parsed.kind !== 'invalid' || site.expectsError) return [];
    const { problem } = parsed;
    if (problem.part === 'flags') return flagReports(site, problem);
    const { span, message, isFinal } = problem;
    const [firstHole] = pattern.holes;
    if (firstHole && !(isFinal && span.end < firstHole.start)) return [];
    return [{ span: pattern.toFileSpan(span), message, fixes: () => [syntaxRepairOf(site, problem)] }];
  },
} satisfies Rule;

function flagReports(site: RegexSite, { span, message, repair }: SyntaxProblem): Report[] {
  const { flags, flagText, pattern } = site;
  // With no letter to blame, the flags may only be wrong for this kind of pattern, and an unknown one may be bytes.
  if (span.start === span.end) return pattern.holes.length > 0 ? [] : [{ span: site.span, message }];
  if (flags === undefined) return [];
  const fixes: Report['fixes'] = () => [repair && fix(repair.title, site.edit([], applyEdits(flags, [repair.edit])))];
  return [{ span: flagText.toFileSpan(span), message, fixes }];
}
