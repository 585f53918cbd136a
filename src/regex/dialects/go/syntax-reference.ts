// Go's syntax, to look through and to complete.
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
import { FLAG_NOTES } from './words';

const MEMBERS: readonly Row[] = [
  ['\\d', 'a digit, 0–9'],
  ['\\w', 'a word character: a–z, A–Z, 0–9 or _'],
  ['\\s', 'a space, \\t, \\n, \\r or \\f'],
  ['\\D', 'anything but a digit'],
  ['\\W', 'anything but a word character'],
  ['\\S', 'anything but whitespace'],
  ['\\p{…}', 'a character of a Unicode category or script, such as L or Greek'],
  ['\\P{…}', 'a character outside a category or script'],
  ['\\n', 'a line feed'],
  ['\\r', 'a carriage return'],
  ['\\t', 'a tab'],
  ['\\x{…}', 'a character by its code in hex'],
];
const QUOTE: Row = ['\\Q…\\E', 'plain text, up to \\E'];
const ANCHORS: readonly Row[] = [
  ['\\b', 'a word boundary, in ASCII'],
  ['\\B', 'not a word boundary'],
  ['\\A', 'the start of the text'],
  ['\\z', 'the end of the text'],
];
const GROUPS: readonly Row[] = [
  ['(?:…)', 'a group that does not capture'],
  ['(?P<…>)', 'a named group'],
  ...FLAG_NOTES.filter(({ isRare }) => !isRare).flatMap(({ letter, brief }): Row[] => [
    [`(?${letter})`, `from here on: ${brief}`],
    [`(?${letter}:…)`, `in this group: ${brief}`],
  ]),
];

export function sections(): ReferenceSection[] {
  return [
    section('Characters', [
      ['.', 'any character but a line feed'],
      ['[…]', 'one of these characters'],
      ['[^…]', 'any character but these'],
      ['[a-z]', 'a character in a range'],
      ['[[:alpha:]]', 'a POSIX class, in ASCII'],
      ...MEMBERS,
      ['\\.', 'escape: a special character as itself'],
      QUOTE,
    ]),
    section('Quantifiers', QUANTIFIERS),
    section('Anchors', [
      ['^', 'the start of the text, or of a line with (?m)'],
      ['$', 'the end of the text, or of a line with (?m)'],
      ...ANCHORS,
    ]),
    section('Groups and flags', [...PLAIN_GROUPS.filter(([syntax]) => syntax !== '\\1'), ...GROUPS]),
  ];
}

export function suggestionsAt(before: string, _after: string, key: FlagKey): Suggestions | undefined {
  const rows = { members: MEMBERS, otherEscapes: [...ANCHORS, QUOTE], groups: GROUPS };
  return key.letters.includes('P') ? undefined : suggestedRows(before, key, rows);
}
