// Java's syntax, to look through and to complete.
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
  ['\\d', 'a digit: 0–9, or of any script with (?U)'],
  ['\\w', 'a word character: a–z, A–Z, 0–9 or _, or of any script with (?U)'],
  ['\\s', 'a whitespace character'],
  ['\\h', 'horizontal whitespace, such as a tab or a no-break space'],
  ['\\v', 'vertical whitespace, such as a line feed'],
  ['\\D', 'anything but a digit'],
  ['\\W', 'anything but a word character'],
  ['\\S', 'anything but whitespace'],
  ['\\p{…}', 'a character of a category, script or POSIX class, such as L, IsGreek or Alpha'],
  ['\\P{…}', 'a character without such a property'],
  ['\\n', 'a line feed'],
  ['\\r', 'a carriage return'],
  ['\\t', 'a tab'],
  ['\\x{…}', 'a character by its code in hex'],
  ['\\Q…\\E', 'plain text, up to \\E'],
];
const LINE_BREAK: Row = ['\\R', 'a line break of any kind'];
const NAMED_REFERENCE: Row = ['\\k<…>', 'backreference: the same text as a named group'];
const ANCHORS: readonly Row[] = [
  ['\\b', 'a word boundary'],
  ['\\B', 'not a word boundary'],
  ['\\A', 'the start of the text'],
  ['\\z', 'the very end of the text'],
  ['\\Z', 'the end of the text, or before its last line break'],
];
const GROUPS: readonly Row[] = [
  ['(?:…)', 'a group that does not capture'],
  ['(?<…>)', 'a named group. The name has only letters and digits'],
  ['(?=…)', 'lookahead: only if this follows'],
  ['(?!…)', 'negative lookahead: only if this does not follow'],
  ['(?<=…)', 'lookbehind: only if this comes before. Its length needs a limit'],
  ['(?<!…)', 'negative lookbehind: only if this does not come before'],
  ['(?>…)', 'an atomic group, which gives nothing back'],
  ...FLAG_NOTES.filter(({ isRare }) => !isRare).map(({ letter, brief }): Row => [
    `(?${letter})`,
    `from here on: ${brief}`,
  ]),
];

export function sections(): ReferenceSection[] {
  return [
    section('Characters', [
      ['.', 'any character but a line break'],
      ['[…]', 'one of these characters'],
      ['[^…]', 'any character but these'],
      ['[a-z]', 'a character in a range'],
      ['[a-z&&[^aeiou]]', 'a character that is in both sets'],
      ...MEMBERS,
      LINE_BREAK,
      ['\\.', 'escape: a special character as itself'],
    ]),
    section('Quantifiers', [...QUANTIFIERS, ['*+', 'possessive: gives nothing back. Also ++, ?+ and {3,5}+']]),
    section('Anchors', [
      ['^', 'the start of the text, or of a line with MULTILINE'],
      ['$', 'the end of the text or before its last line break, or the end of a line with MULTILINE'],
      ...ANCHORS,
    ]),
    section('Groups', [...PLAIN_GROUPS, NAMED_REFERENCE, ...GROUPS]),
    section(
      'Flags',
      FLAG_NOTES.map(({ letter, name, brief }) => [letter, `${name}: ${brief}`]),
      'flags',
    ),
  ];
}

export function suggestionsAt(before: string, _after: string, key: FlagKey): Suggestions | undefined {
  const rows = { members: MEMBERS, otherEscapes: [...ANCHORS, LINE_BREAK, NAMED_REFERENCE], groups: GROUPS };
  return key.letters.includes('L') ? undefined : suggestedRows(before, key, rows);
}
