// A language finds the searches, and has the fixes. Whether a result can be missing where it is read is decided here.
import { type MatchCode, type UncheckedRead, uncheckedReadOf } from '../flow/checks/unchecked-reads';
import { possibleTexts } from '../flow/texts/possible-texts';
import { accepts } from '../regex/matcher/match';
import { edited } from '../regex/parse';
import { nodeAt } from '../regex/syntax/tree';
import type { Regex } from '../regex/regex';
import type { RegexSite, Valid } from '../site/regex-site';
import { excerpt, quote } from '../text/quoting';
import { replace } from '../text/span';
import type { Fix, Report, Rule } from './rule';

export const UNCHECKED_MATCH: Rule = {
  id: 'unchecked-match',
  level: 'hint',
  summary: 'The result of a search is read with no check, and the regex can fail.',
  description:
    'Without a match the result is `null`, even with `g`. A read is left alone in a `try`, in a test, behind a ' +
    'condition on the text that may ensure a match, and where the text comes from an earlier match or a filter. It is ' +
    'silent where TypeScript reports it already, under `strictNullChecks` or with no configuration, and after a `!`.',
  examples: {
    wrong: ['const count = (text) => text.match(/\\w+/g).length;'],
    right: ['const count = (text) => (text.match(/\\w+/g) ?? []).length;', 'const indent = (s) => /^ */.exec(s)[0];'],
  },
  needs: ['known-flags'],
  judgesUses: true,
};

const SAMPLES = ['abc', '123', '-', 'no such text', ''];

/** A call that gives a match or nothing. */
export interface MatchCall<Node> {
  readonly call: Node;
  readonly subject: Node | undefined;
  /** As this call runs it. */
  readonly regex: Regex;
  writtenSubjects(): readonly string[];
  /** What a read of nothing does, as in "throws a TypeError". */
  failure(read: UncheckedRead<Node>): string;
  fallback?(read: UncheckedRead<Node>): Fix | undefined;
}

export function reportOnMatch<Node>(search: MatchCall<Node>, site: Valid<RegexSite>, code: MatchCode<Node>): Report[] {
  const { call, subject } = search;
  const read = uncheckedReadOf(call, code);
  const regex = read && withAnyHoles(search.regex, site);
  if (!subject || !read || !regex || site.facts.isInTest) return [];
  const input = possibleTexts(subject, read.value, SAMPLES, search.writtenSubjects(), code).find(
    (text) => accepts(regex, text) === false,
  );
  if (input === undefined) return [];
  const taker = excerpt(code.sourceOf(read.taker).replace(/\s+/g, ' '));
  return [
    {
      span: code.spanOf(read.value),
      message: `On ${quote(input)} there is no match, so ${read.value === call ? 'reading the result' : taker} ${search.failure(read)}.`,
      input,
      fixes: () => [search.fallback?.(read)],
    },
  ];
}

/** What fails with any text in each hole fails whatever they hold. */
function withAnyHoles(regex: Regex, { pattern: { holes } }: RegexSite): Regex | undefined {
  const standsAlone = holes.every(({ start }) =>
    /^(?:Alternative|Quantifier)$/.test(nodeAt(regex.pattern, start).parent?.type ?? ''),
  );
  if (holes.length === 0 || !standsAlone) return standsAlone ? regex : undefined;
  return edited(
    regex,
    holes.map((hole) => replace(hole, '(?:[\\s\\S]*)')),
  );
}
