// PCRE2's syntax, to look through and to complete.
import type { FlagKey } from '../../flag-key';
import {
  PLAIN_GROUPS,
  QUANTIFIERS,
  type ReferenceSection,
  type Row,
  section,
  type Suggestions,
} from '../../syntax/reference';
import { suggestedRows } from '../perl-family/suggestions';
import { FLAG_NOTES } from './flags';

const MEMBERS: readonly Row[] = [
  ['\\d', 'a digit: 0–9, or with u one of any script'],
  ['\\w', 'a word character: a–z, A–Z, 0–9 or _, or with u one of any script'],
  ['\\s', 'a whitespace character'],
  ['\\h', 'horizontal whitespace, such as a space or a tab'],
  ['\\v', 'vertical whitespace, such as a line feed'],
  ['\\D', 'anything but a digit'],
  ['\\W', 'anything but a word character'],
  ['\\S', 'anything but whitespace'],
  ['\\p{…}', 'a character with a Unicode property, such as L or Greek. Use it with u'],
  ['\\P{…}', 'a character without that property'],
  ['\\n', 'a line feed'],
  ['\\r', 'a carriage return'],
  ['\\t', 'a tab'],
  ['\\x{…}', 'a byte by its code in hex, or with u a character'],
  ['\\Q…\\E', 'plain text, up to \\E'],
];
const RUNS: readonly Row[] = [
  ['\\R', 'a line break of any kind'],
  ['\\N', 'any character but a line feed, even with s'],
  ['\\X', 'a character with its combining marks'],
];
const ANCHORS: readonly Row[] = [
  ['\\b', 'a word boundary'],
  ['\\B', 'not a word boundary'],
  ['\\A', 'the start of the text'],
  ['\\z', 'the very end of the text'],
  ['\\Z', 'the end of the text, or before its last line feed'],
  ['\\G', 'where the search starts, or the last match ended'],
  ['\\K', 'the match starts here, without what came before'],
];
const BY_NAME: Row = ['\\k<…>', 'backreference: the same text as a named group'];
const GROUPS: readonly Row[] = [
  ['(?:…)', 'a group that does not capture'],
  ['(?<…>)', 'a named group'],
  ['(?=…)', 'lookahead: only if this follows'],
  ['(?!…)', 'negative lookahead: only if this does not follow'],
  ['(?<=…)', 'lookbehind: only if this comes before. Its length must have a limit'],
  ['(?<!…)', 'negative lookbehind: only if this does not come before'],
  ['(?>…)', 'an atomic group, which gives nothing back'],
  ['(?|…)', 'branch reset: each alternative uses the same group numbers'],
  ['(?i:…)', 'a group that ignores case. Also m, s, x and U'],
  ['(?(1)…|)', 'conditional: the first part if group 1 has matched, and else the second'],
  ['(?R)', 'recursion: the whole pattern again'],
  ['(?&…)', "a named group's pattern again"],
  ['(?#…)', 'a comment'],
];

export function suggestionsAt(before: string, _after: string, key: FlagKey): Suggestions | undefined {
  return suggestedRows(before, key, { members: MEMBERS, otherEscapes: [...ANCHORS, ...RUNS, BY_NAME], groups: GROUPS });
}

export function sections(): ReferenceSection[] {
  return [
    section('Characters', [
      ['.', 'any byte but a line feed, or with u any such character'],
      ['[…]', 'one of these characters'],
      ['[^…]', 'any character but these'],
      ['[a-z]', 'a character in a range'],
      ['[[:alpha:]]', 'a POSIX class'],
      ...MEMBERS,
      ...RUNS,
      ['\\.', 'escape: a special character as itself'],
    ]),
    section('Quantifiers', [...QUANTIFIERS, ['*+', 'possessive: gives nothing back. Also ++, ?+ and {3,5}+']]),
    section('Anchors', [
      ['^', 'the start of the text, or of a line with m'],
      ['$', 'the end of the text or before its last line feed. With D the very end, and with m the end of a line'],
      ...ANCHORS,
    ]),
    section('Groups', [
      ...PLAIN_GROUPS,
      BY_NAME,
      ...GROUPS,
      ['(*SKIP)(*FAIL)', 'no match here, and the search goes on after this part'],
    ]),
    section(
      'Modifiers',
      FLAG_NOTES.map(({ letter, brief }) => [letter, brief]),
      'flags',
    ),
  ];
}
