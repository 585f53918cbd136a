// Adds the causes that only JavaScript has: a stray comma in `RegExp(…)`, and a missing or unsuitable u flag.
import { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { unicodeRepair } from '../../languages/javascript/unicode-flag';
import { tryParse } from '../../regex/parse';
import { meantProperty } from '../../regex/dialects/javascript/property-names';
import { editsForUnicodeMode } from '../../regex/dialects/javascript/unicode-mode';
import type { SyntaxProblem } from '../../regex/regex';
import type { RegexSite } from '../../site/regex-site';
import { applyEdits, type Edit, replace } from '../../text/span';
import { invalidRegex as shared } from '../invalid-regex';
import { syntaxRepairOf } from '../repairs/syntax-repairs';
import { type Fix, fix, type Rule } from '../rule';
import { strayCommaReport } from './stray-comma';

export const invalidRegex: Rule = {
  ...shared,
  checkText(site) {
    if (site.parsed.kind !== 'invalid') return [];
    const ofComma = site instanceof JavaScriptSite ? strayCommaReport(site) : undefined;
    if (ofComma) return [ofComma];
    const { problem } = site.parsed;
    const reports = shared.checkText(site);
    if (problem.part === 'flags' || site.dialect.id !== 'javascript') return reports;
    const message = wantsUnicodeFlag(site)
      ? 'This needs the u flag. Without it, an emoji, \\u{…} or \\p{…} is read in pieces, which make no valid pattern here.'
      : problem.message + (site.isInSchema ? " A schema's pattern is a JavaScript regex." : '');
    return reports.map((report) => ({ ...report, message, fixes: () => patternFixes(site, problem) }));
  },
};

/** `/[😀-😎]/` and `/[\u{1F600}-\u{1F64F}]/` are fine with u. */
function wantsUnicodeFlag({ pattern, flags }: RegexSite): boolean {
  if (flags === undefined || /[uv]/.test(flags) || !/\\[pPu]\{|[\u{10000}-\u{10ffff}]/u.test(pattern.text))
    return false;
  return editsForUnicodeMode(pattern.text) !== undefined;
}

function patternFixes(site: RegexSite, problem: SyntaxProblem): (Fix | undefined)[] {
  const { repair, span } = problem;
  const { pattern, certainFlags } = site;
  const property = meantProperty(pattern.text.slice(span.start, span.end));
  if (property !== undefined && property !== pattern.text.slice(span.start, span.end))
    return [fix(`Change to ${property}`, site.edit([replace(span, property)]))];
  const respelled = editsForUnicodeMode(pattern.text);
  if (site instanceof JavaScriptSite && wantsUnicodeFlag(site)) {
    const { title, edits } = unicodeRepair(site);
    return [fix(title, edits)];
  }
  const isValidAfter = (edits: readonly Edit[]): boolean =>
    tryParse(applyEdits(pattern.text, edits), certainFlags) !== undefined;
  // `\3` with no third group was meant as a reference, not as the octal escape that it would be without the flag.
  const canRespell =
    respelled &&
    !(repair && isValidAfter([repair.edit])) &&
    /[uv]/.test(certainFlags) &&
    isValidAfter(respelled) &&
    !respelled.some(({ start }) => /^\\[1-9a-zA-Z]/.test(pattern.text.slice(start)));
  if (canRespell) return [fix('Rewrite what Unicode mode forbids', site.edit(respelled))];
  return [syntaxRepairOf(site, problem)];
}
