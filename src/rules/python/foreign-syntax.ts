import type { PythonSite } from '../../languages/python/python-site';
import type { Template } from '../../languages/python/uses/group-reads';
import { foreignConstructs } from '../../regex/inspections/foreign-constructs';
import { tryParse } from '../../regex/parse';
import { parseTemplate } from '../../regex/dialects/python/template';
import { missedExample, quotedRegex } from '../../regex/inspections/pattern-likeness';
import { accepts } from '../../regex/matcher/match';
import { nodeAt } from '../../regex/syntax/tree';
import type { Valid } from '../../site/regex-site';
import { quote } from '../../text/quoting';
import { replace } from '../../text/span';
import { foreignReferenceReport, foreignReport, keyOf, meantRegex } from '../reports/foreign-references';
import { fix, type Report } from '../rule';
import { expectsError, PATTERN_ERROR } from '../../languages/python/uses/expected-errors';
import type { PythonRule } from './python-rule';

export const foreignSyntax: PythonRule = {
  id: 'foreign-syntax',
  description:
    '`re` reads these as plain characters: `[[:alpha:]]`, `[a-z&&[^b]]`, `{2, 4}`, the slashes and flags of `/…/i`, and ' +
    'in a replacement `$1`, `${name}` and `$&`. There, `\\0` is a null character and not the whole match.',
  examples: {
    wrong: [
      'WORD = re.compile(r"[[:alpha:]]+")',
      'WORD = re.compile(r"/^[a-z]+$/i")',
      'swapped = re.sub(r"(\\w+) (\\w+)", "$2 $1", text)',
    ],
    right: ['PIN = re.compile(r"\\A\\d{,4}\\Z")', 'price = re.sub(r"(\\d+) USD", r"$\\1", text)'],
  },
  supersedes: [
    'unanchored-validator',
    'loose-host-check',
    'never-matches',
    'suspicious-class',
    'shadowed-alternative',
    'unescaped-dot',
  ],
  check: (site) =>
    [
      slashesReport(site) ?? patternReport(site),
      ...site.groupReads.templates.flatMap((each) => templateReport(each, site)),
    ].filter((report) => report !== undefined),
};

function patternReport(site: Valid<PythonSite>): Report | undefined {
  const { regex, pattern } = site;
  // Python rejects an unknown escape, reads `{,4}` as a count, and may have any of this in a comment.
  const found = foreignConstructs(regex, pattern.holes).filter(({ start, end }) => {
    if (/^\{,[^ ]*$/.test(regex.source.slice(start, end))) return false;
    const node = nodeAt(regex.pattern, start);
    return node.start === start && regex.source[start] !== '\\' && /^Character(?:Class)?$/.test(node.type);
  });
  if (found.length === 0 || expectsError(site.origin.call, PATTERN_ERROR)) return undefined;
  const worded = found.map((each) => ({ ...each, reading: each.reading.replace('no minimum', 'a space in it') }));
  return foreignReport(site, worded, meantRegex(regex, found));
}

function slashesReport(site: Valid<PythonSite>): Report | undefined {
  const { regex, pattern, letters } = site;
  const { source } = regex;
  if (!source.startsWith('/') || !site.isComplete) return undefined;
  // `/\d+$/` cannot be a path, but `/\d+/i` can be one in a route.
  const meant = quotedRegex(source, true, false, (inner, flags) =>
    tryParse(inner, { ...regex.flags.key, letters: letters + flags }),
  );
  const input = meant && missedExample(meant, (text) => accepts(regex, text) === false);
  if (!meant || input === undefined) return undefined;
  const closer = { start: source.lastIndexOf('/'), end: source.length };
  const edits = [replace({ start: 0, end: 1 }, ''), replace(closer, '')];
  return {
    span: pattern.toFileSpan({ start: 0, end: source.length }),
    message: `In Python the slashes${source.endsWith('/') ? '' : ' and flags'} are part of the pattern, so ${quote(input)} does not match.`,
    input,
    fixes: () => [fix('Take the slashes out of the pattern', site.edit(edits, meant.flags.text))],
  };
}

/** A price such as `$1.50` is left out. */
const FOREIGN_REFERENCE = /\\\\|\$([1-9])(?![.,]?\d)|\$\{(\w+)\}|\$<(\w+)>|(\$&|\\0(?!\w))/g;

function templateReport({ text, isCertain }: Template, site: Valid<PythonSite>): Report[] {
  // A lone `\0` is a null character on purpose.
  if (!isCertain || text.text === '\\0' || !/\$|\\0/.test(text.text)) return [];
  const candidates = [...text.text.matchAll(FOREIGN_REFERENCE)].flatMap(
    ({ 0: written, 1: number, 2: braced, 3: name, 4: whole, index }) => {
      const key = whole ? '0' : (number ?? braced ?? name);
      const reading = written === '\\0' ? 'a null character' : undefined;
      if (key === undefined) return [];
      const own = number ? `\\${number}` : `\\g<${key}>`;
      return { start: index, end: index + written.length, written, key: keyOf(key), own, reading };
    },
  );
  const references = parseTemplate(text.text, site.regex).parts.filter((part) => part.kind === 'reference');
  return foreignReferenceReport(site, { text, references, isPlain: !text.text.includes('\\') }, candidates);
}
