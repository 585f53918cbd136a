import ts from 'typescript';
import type { JavaScriptSite } from '../../languages/javascript/javascript-site';
import { spanOf } from '../../languages/javascript/syntax';
import { isShorthand } from '../../languages/javascript/flow/destructuring';
import {
  groupReadsOf,
  mayReadGroups,
  type NamedRead,
  type NumberedRead,
  type Replacement,
} from '../../languages/javascript/groups/group-reads';
import { presumingStrings } from '../../languages/javascript/uses/regex-uses';
import type { Regex } from '../../regex/regex';
import type { Substitution } from '../../regex/dialects/javascript/replacement';
import { excerpt, quote } from '../../text/quoting';
import { type FileEdit, insertBefore, replace } from '../../text/span';
import { groupCount, missingName, namesOf } from '../reports/missing-groups';
import { type Fix, fix } from '../rule';
import { backreferenceReports } from './missing-groups/backreference-reports';
import { distantReadReports, type MissingRead } from './missing-groups/distant-reads';
import { globalMatchReports } from './missing-groups/global-match-reports';
import type { JavaScriptRule } from './javascript-rule';

const ID = 'unknown-group';

export const unknownGroup: JavaScriptRule = {
  id: ID,
  language: 'javascript',
  level: 'warning',
  summary: 'The code reads a group that the regex does not have.',
  description:
    'Covers `m[4]`, destructuring, `m.groups.typo`, and `$3` or `$<typo>` in a replacement. It fires only where the ' +
    'match certainly comes from this regex. A price such as `$5`, or a placeholder of SQL, is left alone. It also covers groups ' +
    'read from `match` with `g`, which gives none, and a backreference whose group is missing or cannot have matched yet. ' +
    'In the editor, a read in a closed file is reported at the regex. The fix offers the nearest name, or ' +
    'else the groups that nothing reads.',
  examples: {
    wrong: [
      'const year = /(?<year>\\d{4})/.exec(text).groups.yaer;',
      "const swapped = text.replace(/(\\w+) (\\w+)/, '$3 $1');",
    ],
    right: ['const year = /(?<year>\\d{4})/.exec(text).groups.year;'],
  },
  judgesUses: true,
  check(site) {
    const { regex } = site;
    if (!site.pattern.hasKnownGroups) return [];
    // These two show an input, which a hole would be part of.
    const hasHoles = site.pattern.holes.length > 0;
    const inPattern = hasHoles ? [] : backreferenceReports(site);
    return [
      ...inPattern,
      ...(hasHoles || !mayReadGroups(site) ? [] : globalMatchReports(site)),
      ...missingReadsIn(site, regex),
      ...distantReadReports(ID, site, (view) => missingReadsIn(view, regex)),
    ];
  },
};

function missingReadsIn(site: JavaScriptSite, regex: Regex): MissingRead[] {
  if (!mayReadGroups(site)) return [];
  const { numbered, named, replacements } = groupReadsOf(site, regex, presumingStrings(site.usage));
  const asked = [...named, ...replacements.flatMap(({ substitutions }) => substitutions)].map(
    (each) => 'name' in each && each.name,
  );
  return [
    ...numbered
      .filter(({ group, isCertain }) => isCertain && group > regex.groups.length)
      .map((read) => numberReport(read, regex)),
    ...named
      .filter(({ isProbe }) => !isProbe)
      .filter(({ name, isCertain }) => isCertain && name !== '' && !namesOf(regex).includes(name))
      .map((read) => nameReport(read, regex, asked)),
    ...replacements.flatMap((replacement) =>
      replacement.isCertain
        ? replacement.substitutions.flatMap((each) => substitutionReport(each, replacement, regex, asked) ?? [])
        : [],
    ),
  ];
}

function numberReport({ node, group }: NumberedRead, regex: Regex): MissingRead {
  return {
    group: `group ${group}`,
    span: spanOf(node),
    message: `${groupCount(regex)}, so group ${group} is always undefined.`,
  };
}

function nameReport({ name, node }: NamedRead, regex: Regex, asked: readonly unknown[]): MissingRead {
  const { message, guesses } = missingName(
    name,
    regex,
    namesOf(regex).length > 0 ? 'this is always undefined' : '"groups" is undefined',
    asked,
  );
  const span = spanOf(node);
  const inner = ts.isStringLiteralLike(node) ? { ...span, start: span.start + 1, end: span.end - 1 } : span;
  const edit = (text: string): FileEdit => (isShorthand(node) ? insertBefore(span, `${text}: `) : replace(inner, text));
  const respellings = new Map(guesses.map((guess) => [guess, [edit(guess)]]));
  const fixes = (): (Fix | undefined)[] => [...respellings].map(([to, edits]) => fix(`Change to ${quote(to)}`, edits));
  return { group: `the group ${quote(name)}`, span, message, respellings, fixes };
}

function substitutionReport(
  each: Substitution,
  { text }: Replacement,
  regex: Regex,
  asked: readonly unknown[],
): MissingRead | undefined {
  if (text.holes.some((hole) => hole.start <= each.end && each.start < hole.end)) return undefined;
  const span = text.toFileSpan(each);
  if (each.kind !== 'number') {
    const { name } = each;
    if (name === undefined || namesOf(regex).includes(name) || (each.kind === 'inert' && !/^[a-z]\w*$/i.test(name)))
      return undefined;
    // `$<b>…</b>` is a dollar sign before a tag.
    if (each.kind === 'inert' && (regex.groups.length === 0 || text.text.includes(`</${name}>`))) return undefined;
    const { message, guesses } = missingName(
      name,
      regex,
      each.kind === 'name' ? 'this inserts nothing' : 'this stays as plain text',
      asked,
    );
    const respellings = new Map(guesses.map((guess) => [guess, text.toFileEdits([replace(each, `$<${guess}>`)])]));
    const fixes = (): (Fix | undefined)[] => [...respellings].map(([to, edits]) => fix(`Change to $<${to}>`, edits));
    return { group: `the group ${quote(name)}`, span, message, respellings, fixes };
  }
  const isPrice =
    /^(?:\d|[.,]\d)/.test(text.text.slice(each.end, each.end + 2)) || each.group > regex.groups.length + 2;
  if (each.exists || isPrice || writesPlaceholders(text.text, regex)) return undefined;
  const written = excerpt(text.text.slice(each.start, each.end));
  const meansWholeMatch = each.group === 0 || (each.group === 1 && regex.groups.length === 0);
  const cause = each.group === 0 ? 'JavaScript has no group 0 in a replacement' : groupCount(regex);
  return {
    group: `group ${each.group}`,
    span,
    message: `${cause}, so ${written} stays in the result as plain text.${meansWholeMatch ? ' Did you mean $&, the whole match?' : ''}`,
    fixes: () => (meansWholeMatch ? [fix('Change to $&', text.toFileEdits([replace(each, '$&')]))] : []),
  };
}

/** Fixed text that gives way to `$1` alone, or to `$1` and `$2`, is a marker for a parameter of SQL or of a shell. */
function writesPlaceholders(replacement: string, { pattern }: Regex): boolean {
  const isFixedText = pattern.alternatives.every(({ elements }) => elements.every(({ type }) => type === 'Character'));
  return isFixedText && /^\$[1-9]$|\$2/.test(replacement);
}
