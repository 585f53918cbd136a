import { edited } from '../regex/parse';
import type { Regex } from '../regex/regex';
import { matchingExamples } from '../regex/examples/sample-text';
import { literalDots } from '../regex/inspections/literal-dots';
import type { NameKind } from '../regex/inspections/name-endings';
import { accepts } from '../regex/matcher/match';
import type { RegexSite } from '../site/regex-site';
import { quote } from '../text/quoting';
import { type Edit, insert, replace } from '../text/span';
import { wordsOf } from '../text/words';
import { regexAsRun } from './reports/as-run';
import { fix, type Rule } from './rule';

const NAME_KINDS = ['host', 'file'] as const;
const SUBJECT_WORDS: Readonly<Record<NameKind, RegExp>> = {
  host: /^(?:host|hostname|domain|origin)s?$/,
  file: /^(?:file|filename|filepath|path|basename|ext|extension)s?$/,
};

export const unescapedDot: Rule = {
  id: 'unescaped-dot',
  level: 'warning',
  summary: 'A `.` that evidently means a dot matches any character.',
  description:
    'Reported in host names, file endings, mail and IP addresses, versions and decimal numbers. Any top-level ' +
    'domain and any known file ending counts. One that is also English, as in `sign.in`, needs another sign: a scheme, ' +
    'an escaped dot in the same name, or a variable such as `host` or `file`. A regex that is only ' +
    'given to a test assertion or a locator is left alone, and elsewhere in a test the finding is a hint.',
  examples: {
    wrong: ['const host = /^api.example.com$/;', 'const image = /.(png|jpg)$/;'],
    right: ['const host = /^api\\.example\\.com$/;', 'const date = /^\\d{4}.\\d{2}.\\d{2}$/;'],
  },
  check(site) {
    const regex = regexAsRun(site);
    // Following the regex to its uses costs more than reading it, so that waits until it could matter.
    const mayHaveDots = regex.source.includes('.') && NAME_KINDS.some((kind) => literalDots(regex, kind).length > 0);
    const dots = mayHaveDots ? literalDots(regex, subjectOf(site)) : [];
    const [first] = dots;
    // A looser match in a test costs nothing, and authors write it on purpose.
    if (!first || site.facts.isOnlyAsserted) return [];
    const edits = dots.map(({ start }) => insert(start, '\\'));
    const withText = (changed: readonly Edit[]): Regex | undefined => edited(regex, changed);
    const escaped = withText(edits);
    const wrong = withText([replace(first, 'X'), ...edits.slice(1)]);
    const input =
      escaped &&
      wrong &&
      matchingExamples(wrong, 3).find((text) => accepts(regex, text) && accepts(escaped, text) === false);
    if (input === undefined) return [];
    const effect =
      site.pattern.holes.length > 0 ? 'an "X" is accepted in its place' : `the regex also matches ${quote(input)}`;
    return [
      {
        span: site.pattern.toFileSpan(first),
        message: `This "." matches any character, so ${effect}. Write \\. for a dot.`,
        level: site.facts.isInTest ? 'hint' : undefined,
        input: site.isComplete ? input : undefined,
        fixes: () => [fix(dots.length > 1 ? `Escape the ${dots.length} dots` : 'Escape the dot', site.edit(edits))],
      },
    ];
  },
};

/** What the names of the regex, and of the texts that it is run on, say those texts are. */
function subjectOf({ facts: { names, subjectNames } }: RegexSite): NameKind | undefined {
  // The last word says what a thing is: `fileName` is a file's name, and `hostOptions` no host.
  const words = [...names, ...subjectNames].flatMap(
    (name) => wordsOf(name).findLast((word) => !/^(?:name|re|regexp?|pattern)$/.test(word)) ?? [],
  );
  return NAME_KINDS.find((kind) => words.some((word) => SUBJECT_WORDS[kind].test(word)));
}
