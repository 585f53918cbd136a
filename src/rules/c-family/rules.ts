// The rules that need a file's code, for every C-like language.
import type { HostFile } from '../../languages/c-family/host-file';
import type { HostSite } from '../../languages/c-family/host-site';
import { codeOf } from '../../languages/c-family/code';
import type { Valid } from '../../site/regex-site';
import { insert, replace, type Span } from '../../text/span';
import { invalidRegex } from '../invalid-regex';
import { mayMindLineEnd, reportOnLines } from '../line-ending';
import { quotesAroundHost } from '../reports/quoted-hosts';
import { type Adaptation, fix, type Report } from '../rule';
import { unknownGroup } from '../unknown-group';
import { plainTextAsRegex, regexesAsPlainText } from './mixups';
import { uncheckedMatches } from './unchecked-matches';
import { platformPaths, unescapedInputs, unescapedReplacements } from './values';

type Checks = Omit<Adaptation<HostSite>, 'checkFile'> & { checkFile?(file: HostFile): readonly Report[] };

export const C_FAMILY_RULES: readonly Checks[] = [
  { id: 'invalid-regex', checkText: invalidPatterns, check: invalidReplacements },
  { id: 'unknown-group', check: (site, context) => unknownGroup.check(site, context) },
  { id: 'unescaped-input', check: unescapedInputs },
  { id: 'unescaped-replacement', checkText: unescapedReplacements },
  {
    id: 'string-regex-mixup',
    supersedes: ['always-matches', 'likely-typo'],
    check: (site) => [...plainTextAsRegex(site), ...quotesAroundHost(site)],
    checkFile: regexesAsPlainText,
  },
  { id: 'platform-path', check: platformPaths },
  {
    id: 'line-ending',
    check: (site) =>
      mayMindLineEnd(site) ? reportOnLines(site.subjects, () => undefined, site, codeOf(site.unit)) : [],
  },
  { id: 'unchecked-match', needs: ['known-flags'], check: uncheckedMatches },
];

function invalidPatterns(site: HostSite): Report[] {
  const { problem } = site;
  if (!problem) return invalidRegex.checkText(site);
  const { span, message, repair } = problem;
  const fixes: Report['fixes'] = () => [repair && fix(repair.title, site.edit([repair.edit]))];
  return site.expectsError ? [] : [{ span: site.pattern.toFileSpan(span), message, fixes }];
}

/** A missing group is for `unknown-group`. */
function invalidReplacements(site: Valid<HostSite>): Report[] {
  const { regex, dialect } = site;
  return site.templates.flatMap(({ text }) => {
    const problem =
      text.holes.length === 0 && !site.expectsError ? dialect.template.problemIn(text.text, regex) : undefined;
    const references = dialect.template.referencesIn(text.text, regex);
    if (!problem?.throws || references.some(({ group }) => group === undefined)) return [];
    const marks = (syntax: RegExp): (Span & { group: string })[] =>
      Array.from(text.text.matchAll(syntax), ({ 0: all, 1: number, 2: name, index: start }) => ({
        start,
        end: start + all.length,
        group: number ?? name ?? '0',
      }));
    // The references of other dialects.
    const foreign = marks(/(?<!\\)\$(?:\{(\d+)\}(?!\d)|<(\w+)>|&(?!\d))/g).map(({ group, ...span }) =>
      replace(span, dialect.template.reference(/^\d/.test(group) ? Number(group) : group)),
    );
    const escapes = marks(/[$\\]/g).map(({ start }) => insert(start, '\\'));
    return {
      span: text.toFileSpan({ start: 0, end: text.text.length }),
      message: problem.message,
      fixes: () => [
        foreign[0]
          ? fix(`Change to ${foreign[0].text}`, text.toFileEdits(foreign))
          : fix('Escape it', references.length === 0 ? text.toFileEdits(escapes) : undefined),
      ],
    };
  });
}
