import ts from 'typescript';
import { JavaScriptSite } from '../languages/javascript/javascript-site';
import { keyText, lastName } from '../languages/javascript/syntax';
import { groupReadsOf, type Replacement } from '../languages/javascript/groups/group-reads';
import { presumingStrings } from '../languages/javascript/uses/regex-uses';
import { type ForeignConstruct, foreignConstructs } from './regex/inspections/foreign-constructs';
import type { Regex } from './regex/regex';
import { matchesEveryText } from './regex/inspections/universality';
import { isCharacterLike } from './regex/syntax/tree';
import { numberOf } from '../site/group-reads';
import type { RegexSite, Valid } from '../site/regex-site';
import { foreignReferenceReport, foreignReport, keyOf, meantRegex } from './reports/foreign-references';
import type { Report, Rule } from './rule';

export const foreignSyntax: Rule = {
  id: 'foreign-syntax',
  level: 'warning',
  summary: "Another dialect's syntax is valid here, and means something else.",
  description:
    'JavaScript reads these as plain characters: `\\A`, `\\z`, `\\Z`, `\\h`, `\\R`, `\\K`, `\\G`, `\\e`, `\\Q…\\E`, `\\x{41}`, ' +
    '`\\pL`, `[[:alpha:]]`, `[a-z&&[^b]]`, `{,4}` and `{2, 4}`, and in a replacement `\\1`, `\\g<name>` and `${name}`. Beside a `$1`, those count only for a group that nothing else there refers to. ' +
    "The fix rewrites all of them at once, and gives a POSIX class its ASCII members. A regex for MongoDB's `$regex` " +
    'or for RE2 is left alone, since another engine runs it. So is `/\\A/`, which would be pointless as an anchor.',
  examples: {
    wrong: ['const pin = /\\A\\d{4}\\z/;', "const swapped = text.replace(/(\\w+) (\\w+)/, '\\\\2 \\\\1');"],
    right: ['const pin = /^\\d{4}$/;', 'const placeholder = /{{\\s*name\\s*}}/;'],
  },
  supersedes: ['unanchored-validator', 'loose-host-check', 'never-matches', 'suspicious-class', 'shadowed-alternative'],
  judgesChoices: true,
  check(site) {
    const inPattern = patternReport(site);
    return [
      ...(inPattern ? [inPattern] : []),
      ...(site instanceof JavaScriptSite ? replacementsOf(site) : []).flatMap((each) => replacementReport(each, site)),
    ];
  },
};

function patternReport(site: Valid<RegexSite>): Report | undefined {
  const { regex, pattern } = site;
  const found = foreignConstructs(regex, pattern.holes);
  if (found.length === 0 || (site instanceof JavaScriptSite && site.usage.stops.some(goesToAnotherEngine)))
    return undefined;
  const meant = meantRegex(regex, found);
  if (meant && meansLetters(found, meant, site)) return undefined;
  return foreignReport(site, found, meant);
}

/** Whether anchors would make the regex pointless, as in `/\A/` and a test of `\A\d*`, so that the letters were meant. */
function meansLetters(found: readonly ForeignConstruct[], meant: Regex, site: Valid<RegexSite>): boolean {
  const written = found.map(({ start, end }) => site.regex.source.slice(start, end));
  if (site.pattern.holes.length > 0 || !written.every((text) => /^\\[AzZ]$/.test(text))) return false;
  if (found.length === 1 && !meant.nodes.some(isCharacterLike)) return true;
  return matchesEveryText(meant) && site.facts.yesNoUse !== undefined;
}

function goesToAnotherEngine({ parent }: ts.Node): boolean {
  if (ts.isPropertyAssignment(parent)) return keyText(parent.name) === '$regex';
  const isArgument = ts.isCallExpression(parent) || ts.isNewExpression(parent);
  return isArgument && /^(?:RE2|Onig)/.test(lastName(parent.expression) ?? '');
}

function replacementsOf(site: Valid<JavaScriptSite>): Replacement[] {
  if (site.regex.groups.length === 0 || !site.script.scopes.mentionsAny('replace', 'replaceAll')) return [];
  if (!site.usage.calls.some(({ method }) => method.startsWith('replace'))) return [];
  return groupReadsOf(site, site.regex, presumingStrings(site.usage)).replacements.filter(({ isCertain }) => isCertain);
}

/** `\1`, `\g<1>`, `\k<name>`, `${name}`, and the control character that a string makes of an undoubled `\1`. */
// eslint-disable-next-line no-control-regex -- '\1' in a string is U+0001.
const FOREIGN_REFERENCE = /\\\\|\\([1-9])(?!\d)|\\[gk]<(\w+)>|\$\{(\w+)\}|([\x01-\x07])/g;

function replacementReport({ text, substitutions }: Replacement, site: Valid<RegexSite>): Report[] {
  const { regex } = site;
  const candidates = [...text.text.matchAll(FOREIGN_REFERENCE)].flatMap((found) => {
    const span = { start: found.index, end: found.index + found[0].length };
    const written = found[4] === undefined ? found[0] : text.writtenText(span);
    const key = found[1] ?? found[2] ?? found[3] ?? /^\\([1-7])$/.exec(written)?.[1];
    if (key === undefined) return [];
    // `$1` before a digit could be read as a group of two digits.
    const digits = /\d/.test(text.text.charAt(span.end)) ? key.padStart(2, '0') : key;
    const own = keyOf(key) === 0 ? '$&' : /^\d/.test(key) ? `$${digits}` : `$<${key}>`;
    // A dollar sign just before a reference would pair up with the new one.
    const escape = /(?<!\$)(?:\$\$)*\$$/.test(text.text.slice(0, span.start)) ? '$' : '';
    return { ...span, written, key: keyOf(key), own, escape };
  });
  const references = substitutions.map((each) => ({
    ...each,
    group: numberOf(each.kind === 'number' ? each.group : (each.name ?? ''), regex),
  }));
  return foreignReferenceReport(site, { text, references, isPlain: !/\$[$&`']/.test(text.text) }, candidates);
}
