import type { Regex } from '../regex/regex';
import { fileEditsOf, type GroupRead, type Miss, numberOf } from '../site/group-reads';
import type { RegexSite } from '../site/regex-site';
import { quote } from '../text/quoting';
import { distantReadReports, type MissingRead } from './reports/distant-reads';
import { groupCount, missingName } from './reports/missing-groups';
import { fix, type Rule } from './rule';

const ID = 'unknown-group';

export const unknownGroup = {
  id: ID,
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
  check(site, { file }) {
    const missingIn = (view: RegexSite): MissingRead[] => missingReadsOf(view.reads, site.regex);
    return site.pattern.hasKnownGroups ? [...missingIn(site), ...distantReadReports(ID, site, file, missingIn)] : [];
  },
} satisfies Rule;

function missingReadsOf(reads: readonly GroupRead[], regex: Regex): MissingRead[] {
  return reads.flatMap((read) => {
    const miss = read.isCertain && numberOf(read.key, regex) === undefined ? read.miss() : undefined;
    if (!miss) return [];
    const { key, span } = read;
    if (typeof key === 'number') return { group: `group ${key}`, span, ...missingNumber(miss, regex) };
    if (miss.meant) {
      const cause = `This names a group ${quote(key)}, which the regex does not have`;
      return { group: `the group ${quote(key)}`, span, ...missingNumber({ ...miss, cause }, regex) };
    }
    const asked = reads.map((each) => each.key);
    const { message, guesses } = missingName(key, regex, miss.effect, asked);
    const respellings = new Map(
      guesses.map((guess) => {
        const edit = read.respelt(guess);
        return [guess, edit && fileEditsOf([edit])];
      }),
    );
    const fixes: MissingRead['fixes'] = () =>
      [...respellings].map(([to, edits]) => fix(`Change to ${quote(to)}`, edits));
    return { group: `the group ${quote(key)}`, span, message, respellings, fixes };
  });
}

function missingNumber({ cause, effect, meant }: Miss, regex: Regex): Pick<MissingRead, 'message' | 'fixes'> {
  const advice = meant ? ` Did you mean ${[meant.edit.text, meant.explanation].filter(Boolean).join(', ')}?` : '';
  return {
    message: `${cause ?? groupCount(regex)}, so ${effect}.${advice}`,
    fixes: () => [meant && fix(`Change to ${meant.edit.text}`, fileEditsOf([meant.edit]))],
  };
}
