import { describeDifference } from '../regex/examples/matches';
import { matchingExamples } from '../regex/examples/sample-text';
import { type ForeignConstruct, foreignConstructs } from '../regex/inspections/foreign-constructs';
import { missedExample, quotedRegex } from '../regex/inspections/pattern-likeness';
import { matchesEveryText } from '../regex/inspections/universality';
import { accepts } from '../regex/matcher/match';
import { edited, tryParse } from '../regex/parse';
import type { Regex } from '../regex/regex';
import { isCharacterLike } from '../regex/syntax/tree';
import type { RegexSite, Valid } from '../site/regex-site';
import { excerpt, quote } from '../text/quoting';
import { replace } from '../text/span';
import { foreignReferenceReport } from './reports/foreign-references';
import { partText } from './reports/part-text';
import { fix, type Report, type Rule } from './rule';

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
  check: (site) =>
    [
      slashesReport(site) ?? patternReport(site),
      ...site.templates.map(({ text, isCertain }) => (isCertain ? foreignReferenceReport(text, site) : undefined)),
    ].filter((report) => report !== undefined),
};

function patternReport(site: Valid<RegexSite>): Report | undefined {
  const { regex, pattern, dialect } = site;
  const found = foreignConstructs(regex, pattern.holes);
  const [first] = found;
  if (!first || site.isForAnotherEngine || site.expectsError) return undefined;
  const edits = found.flatMap((each) => each.edits ?? []);
  const meant = found.every((each) => each.edits) ? edited(regex, edits) : undefined;
  if (meant && meansLetters(found, meant, site)) return undefined;
  // A space may be the very fault, also in a verbose pattern.
  const textOf = (part: ForeignConstruct): string => partText(site, part, true);
  const cause = `In ${dialect.name} ${textOf(first)} is not ${first.meaning}, but ${first.reading}.`;
  const evidence = site.isComplete ? evidenceOf(regex, meant) : undefined;
  const [, other] = new Set(found.map(textOf));
  const shown = meant && site.isComplete && meant.source.length <= 40 ? excerpt(meant.source) : undefined;
  return {
    span: pattern.toFileSpan(first),
    message: [cause, evidence, other && `${other} is not ${dialect.name}'s syntax either.`].filter(Boolean).join(' '),
    fixes: () => [
      meant && fix(shown ? `Change to ${shown}` : `Write it in ${dialect.name}'s syntax`, site.edit(edits)),
    ],
  };
}

/** Whether anchors would make the regex pointless, as in `/\A/` and a test of `\A\d*`, so that the letters were meant. */
function meansLetters(found: readonly ForeignConstruct[], meant: Regex, site: Valid<RegexSite>): boolean {
  const written = found.map(({ start, end }) => site.regex.source.slice(start, end));
  if (site.pattern.holes.length > 0 || !written.every((text) => /^\\[AzZ]$/.test(text))) return false;
  if (found.length === 1 && !meant.nodes.some(isCharacterLike)) return true;
  return matchesEveryText(meant) && site.facts.yesNoUse !== undefined;
}

function evidenceOf(regex: Regex, meant: Regex | undefined): string | undefined {
  if (meant) return describeDifference(regex, meant);
  const [example] = matchingExamples(regex, 1);
  return example && `The regex matches ${quote(example)}.`;
}

/** `/…/i` from a language with literals. In one that has them itself, this is for `string-regex-mixup`. */
function slashesReport(site: Valid<RegexSite>): Report | undefined {
  const { regex, pattern, dialect } = site;
  const { source } = regex;
  if (dialect.code.hasLiterals || !source.startsWith('/') || !site.isComplete) return undefined;
  // `/\d+$/` cannot be a path, but `/\d+/i` can be one in a route.
  const meant = quotedRegex(source, true, false, (inner, flags) =>
    tryParse(inner, { ...regex.flags.key, letters: site.certainFlags + flags }),
  );
  const input = meant && missedExample(meant, (text) => accepts(regex, text) === false);
  if (!meant || input === undefined) return undefined;
  const closer = { start: source.lastIndexOf('/'), end: source.length };
  const edits = [replace({ start: 0, end: 1 }, ''), replace(closer, '')];
  return {
    span: pattern.toFileSpan({ start: 0, end: source.length }),
    message: `In ${dialect.name} the slashes${source.endsWith('/') ? '' : ' and flags'} are part of the pattern, so ${quote(input)} does not match.`,
    input,
    fixes: () => [fix('Take the slashes out of the pattern', site.edit(edits, meant.flags.text))],
  };
}
