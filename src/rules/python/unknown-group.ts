import type { PythonSite } from '../../languages/python/python-site';
import type { Unpacking } from '../../languages/python/uses/group-reads';
import type { Valid } from '../../site/regex-site';
import { countOf } from '../../text/quoting';
import type { Report } from '../rule';
import { expectsError } from '../../languages/python/uses/expected-errors';
import { unknownGroup as shared } from '../unknown-group';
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
  check(site, context) {
    const unpackings = site.pattern.hasKnownGroups ? site.groupReads.unpackings : [];
    return [
      ...shared.check(site, context),
      ...unpackings.flatMap((unpacking) => (unpacking.isCertain ? (unpackingReport(unpacking, site) ?? []) : [])),
    ];
  },
};

function unpackingReport({ node, targets, hasStar }: Unpacking, site: Valid<PythonSite>): Report | undefined {
  const { length } = site.regex.groups;
  // With fewer than two groups, `findall` gives strings, whose characters can be unpacked.
  const mayBeText = length < 2 && node.parent?.type !== 'assignment';
  if (mayBeText || (hasStar ? targets.length <= length : targets.length === length)) return undefined;
  if (expectsError(node, /\bValueError\b/)) return undefined;
  return {
    span: site.spanOf(node),
    message: `The regex has ${countOf(length, 'group')}, so unpacking them into ${countOf(node.children.length, 'name')} raises a ValueError.`,
  };
}
