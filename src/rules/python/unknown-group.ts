import type { PythonSite } from '../../languages/python/python-site';
import { conditionsAt } from '../../languages/python/uses/conditions';
import type { GroupRead, Template, Unpacking } from '../../languages/python/uses/group-reads';
import type { Regex } from '../../regex/regex';
import { parseTemplate } from '../../regex/dialects/python/template';
import { holeIn } from '../../regex/syntax/holes';
import type { Valid } from '../../site/regex-site';
import { countOf, quote } from '../../text/quoting';
import { replace } from '../../text/span';
import { groupCount, groupNumber, missingName } from '../reports/missing-groups';
import { fix, type Report } from '../rule';
import { expectsError, PATTERN_ERROR } from '../../languages/python/uses/expected-errors';
import type { PythonRule } from './python-rule';

export const unknownGroup: PythonRule = {
  id: 'unknown-group',
  description:
    'Covers `m.group(4)`, `m["typo"]`, `start`, `end`, `span`, the keys of `groupdict()`, `\\3` and `\\g<typo>` in a ' +
    'replacement, and `groups()` or `findall` unpacked into the wrong number of names.',
  examples: {
    wrong: [
      'year = re.match(r"(?P<year>\\d{4})", text).group("yaer")',
      'swapped = re.sub(r"(\\w+) (\\w+)", r"\\3 \\1", text)',
    ],
    right: ['year = re.match(r"(?P<year>\\d{4})", text).group("year")'],
  },
  check(site) {
    const { regex, pattern } = site;
    if (!pattern.hasKnownGroups) return [];
    const { reads, templates, unpackings, wholeUses } = site.groupReads;
    // Keys may be added to the dictionary.
    const isDictOpen = wholeUses.some(({ kind }) => kind === 'groupdict');
    const references = templates.flatMap(({ text }) => parseTemplate(text.text, regex).parts);
    const asked = [...reads.map(({ group }) => group), ...references.map((part) => 'ref' in part && part.ref)];
    return [
      ...reads
        .filter(({ isCertain, isProbe, via }) => isCertain && !isProbe && !(via === 'groupdict' && isDictOpen))
        .flatMap((read) => readReport(read, regex, asked) ?? []),
      ...templates.flatMap((template) => (template.isCertain ? templateReports(template, regex, asked) : [])),
      ...unpackings.flatMap((unpacking) => (unpacking.isCertain ? (unpackingReport(unpacking, site) ?? []) : [])),
    ];
  },
};

function readReport(
  { group, span, via, node }: GroupRead,
  regex: Regex,
  asked: readonly unknown[],
): Report | undefined {
  const exists =
    typeof group === 'number' ? group <= regex.groups.length : regex.groups.some(({ name }) => name === group);
  if (exists || expectsError(node, /\b(?:Index|Key|Lookup)Error\b/)) return undefined;
  // The code first asks which groups there are.
  if (
    conditionsAt(node).some((check) => /\.(?:groups|groupdict|groupindex|lastindex|lastgroup)\b/.test(check.node.text))
  )
    return undefined;
  const effect = `this raises ${via === 'groupdict' || via === 'groupindex' ? 'a KeyError' : 'an IndexError'}`;
  if (typeof group === 'number') return { span, message: `${groupCount(regex)}, so ${effect}.` };
  const { message, guesses } = missingName(group, regex, effect, asked);
  return {
    span,
    message,
    fixes: () => guesses.map((guess) => fix(`Change to ${quote(guess)}`, [replace(span, guess)])),
  };
}

function templateReports({ text, node }: Template, regex: Regex, asked: readonly unknown[]): Report[] {
  return parseTemplate(text.text, regex).parts.flatMap((part) => {
    if (part.kind !== 'reference' || part.group !== undefined || holeIn(text.holes, part)) return [];
    if (expectsError(node, PATTERN_ERROR) || expectsError(node, /\bIndexError\b/)) return [];
    const span = text.toFileSpan(part);
    const changeTo = (choices: readonly string[]): Pick<Report, 'fixes'> => ({
      fixes: () => choices.map((meant) => fix(`Change to ${meant}`, text.toFileEdits([replace(part, meant)]))),
    });
    if (typeof part.ref === 'string') {
      const { message, guesses } = missingName(part.ref, regex, 'this raises an IndexError', asked);
      return { span, message, ...changeTo(guesses.map((guess) => `\\g<${guess}>`)) };
    }
    // `\10` is group 10, even where group 1 and a zero were meant.
    const [, first = '', digit = ''] = /^\\(\d)(\d)$/.exec(text.text.slice(part.start, part.end)) ?? [];
    const wholeMatch = part.ref === 1 ? '\\g<0>' : undefined;
    const meant = first && groupNumber(first, regex) ? `\\g<${first}>${digit}` : wholeMatch;
    const advice = meant === undefined ? '' : ` Did you mean ${meant}?`;
    return {
      span,
      message: `${groupCount(regex)}, so a reference to group ${part.ref} raises re.error.${advice}`,
      ...changeTo(meant === undefined ? [] : [meant]),
    };
  });
}

function unpackingReport({ node, names, hasStar }: Unpacking, site: Valid<PythonSite>): Report | undefined {
  const { length } = site.regex.groups;
  // With fewer than two groups, `findall` gives strings, whose characters can be unpacked.
  const mayBeText = length < 2 && node.parent?.type !== 'assignment';
  if (mayBeText || (hasStar ? names.length <= length : names.length === length)) return undefined;
  if (expectsError(node, /\bValueError\b/)) return undefined;
  return {
    span: site.spanOf(node),
    message: `The regex has ${countOf(length, 'group')}, so unpacking them into ${countOf(node.children.length, 'name')} raises a ValueError.`,
  };
}
