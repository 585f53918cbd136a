// All of Python's syntax, to look through. What completion offers comes from its own tables.
import type { FlagNote } from '../../../dialect';
import type { FlagKey } from '../../../flag-key';
import {
  PLAIN_GROUPS,
  QUANTIFIERS,
  type ReferenceSection,
  type Row,
  section as plainSection,
} from '../../../syntax/reference';
import { escapesFor, GROUPS, NAMED_REFERENCE } from './suggestions';

export function sections(
  { isBytes = false }: FlagKey,
  flags: readonly FlagNote[],
  reword = (help: string): string => help,
): ReferenceSection[] {
  const section: typeof plainSection = (title, rows, ...rest) =>
    plainSection(
      title,
      rows.map(([text, help]) => [text, reword(help)]),
      ...rest,
    );
  const escapes = (isPosition: boolean): Row[] =>
    escapesFor(isBytes)
      .filter(([, , place]) => (place === 'outside') === isPosition)
      .map(([text, help]) => [/[xuU]/.test(text) ? `${text}…` : text, help]);
  return [
    section('Characters', [
      ['.', 'any character but a line feed'],
      ['[…]', 'one of these characters'],
      ['[^…]', 'any character but these'],
      ['[a-z]', 'a character in a range'],
      ...escapes(false),
      ...(isBytes ? [] : [['\\N{…}', 'a character by its Unicode name'] as const]),
      ['\\.', 'escape: a special character as itself'],
    ]),
    section('Quantifiers', [
      ...QUANTIFIERS,
      ['{,5}', 'repeat up to 5 times'],
      ['*+', 'possessive: gives nothing back. Also ++, ?+ and {3,5}+ (Python 3.11)'],
    ]),
    section('Anchors', [
      ['^', 'the start of the text, or of a line with re.MULTILINE'],
      ['$', 'the end of the text or before its last line feed, or the end of a line with re.MULTILINE'],
      ...escapes(true),
    ]),
    section('Groups', [
      ...PLAIN_GROUPS,
      [`${NAMED_REFERENCE.text}…)`, `backreference: ${NAMED_REFERENCE.help}`],
      ...GROUPS.map(([text, help]): Row => [text === '(?P<' ? '(?P<name>…)' : `${text}…)`, help.replace(/: \(.*/, '')]),
      ['(?(1)…|)', 'conditional: the first part if group 1 has matched, and else the second'],
    ]),
    section(
      'Flags',
      flags
        .filter(({ needsBytes }) => isBytes || !needsBytes)
        .map(({ letter, name, brief }) => [letter, `${name}: ${brief}`]),
      'flags',
    ),
  ];
}
