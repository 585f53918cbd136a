import { wordsOf } from '../regex/examples/realistic-text';
import { hasMarksOfFormat, type MissedValue, namesFormat, narrownessOf } from '../regex/inspections/narrow-formats';
import { wholeTextFits } from '../regex/fit/whole-texts';
import type { Regex } from '../regex/regex';
import type { RegexSite } from '../site/regex-site';
import { excerpt, listOf, quotePlainly } from '../text/quoting';
import { applyEdits, type Edit, replace } from '../text/span';
import { regexAsRun } from './reports/as-run';
import { type Fix, fix, type Rule } from './rule';

const MAX_NAMED = 2;
/** Of a pattern that is looked at for its name alone. */
const MAX_NAMED_LENGTH = 80;
const MAX_TITLE = 70;

export const narrowFormat: Rule = {
  id: 'narrow-format',
  level: 'information',
  summary: 'A regex for a well-known format rejects an everyday value of it, or cuts one short.',
  description:
    'Email addresses, URLs, IPv4 addresses and versions of three parts are known by what the regex matches. Host names, ' +
    "file names, cookies, media types, people's names and versions of two parts also need a word for them in the code or " +
    'the pattern. A regex that spells a domain is for that one site, and is left alone. Rarer values are [edge cases](edge-cases.md).',
  examples: {
    wrong: ['const isEmail = (s) => /^[\\w.-]+@[\\w.-]+\\.[a-z]{2,4}$/.test(s);'],
    right: ['const isEmail = (s) => /^[\\w.+-]+@[\\w.-]+\\.[a-z]{2,}$/.test(s);'],
  },
  needs: ['no-holes', 'known-flags'],
  check(site) {
    const { facts, pattern } = site;
    const inWords = (names: readonly string[]): string => names.map(wordsOf).join(' ');
    const { source } = site.regex;
    const isNamed = (): boolean => /[+*}]/.test(source) && namesFormat(inWords(facts.names));
    if (!hasMarksOfFormat(site.regex) && (source.length > MAX_NAMED_LENGTH || !isNamed())) return [];
    if (facts.isInTest || facts.isFragment) return [];
    const regex = regexAsRun(site);
    const narrowness = narrownessOf(regex, inWords([...facts.names, ...facts.subjectNames]));
    if (!narrowness) return [];
    // Where the code only asks for a match, a part of the value is as good as the whole.
    const missed = narrowness.missed.filter(({ part }) => part === undefined || facts.usedGroups.length > 0);
    if (missed.length === 0) return [];
    return [
      {
        span: pattern.toFileSpan({ start: 0, end: source.length }),
        input: missed[0]?.text,
        message: `This seems to be for ${narrowness.format.noun}, but it ${listOf(missed.slice(0, MAX_NAMED).map(told), 'and')}.`,
        fixes: () => [fixOf(site, regex, narrowness.plain, missed)],
      },
    ];
  },
};

function fixOf(site: RegexSite, regex: Regex, plain: string, missed: readonly MissedValue[]): Fix | undefined {
  const separators = missed.flatMap(({ separator }) => separator ?? []);
  // An optional separator would let a longer name or a part of the value through.
  const orEdge = ({ side, ...span }: (typeof separators)[number]): Edit => {
    const written = regex.source.slice(span.start, span.end);
    return replace(span, side === 'start' ? `(?:^|${written})` : `(?:${written}|$)`);
  };
  if (separators.length > 0)
    return fix(
      `Also allow the ${separators.map(({ side }) => side).join(' and the ')} of the text there`,
      site.edit(separators.map(orEdge)),
    );
  const [best] = wholeTextFits(regex, [plain, ...missed.map(({ text }) => text)]);
  if (!best) return undefined;
  const title =
    best.title.length <= MAX_TITLE
      ? best.title
      : `Widen it to ${excerpt(applyEdits(regex.source, best.edits), MAX_TITLE)}`;
  return fix(title, site.edit(best.edits, best.letters === regex.flags.text ? undefined : best.letters));
}

function told({ text, why, part }: MissedValue): string {
  return `${part === undefined ? 'rejects' : `takes only ${quotePlainly(part)} of`} ${quotePlainly(text)} (${why})`;
}
