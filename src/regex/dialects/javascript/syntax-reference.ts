// All of the syntax, to look through. What completion offers comes from its own tables, so the two cannot differ.
import { FLAG_NOTES } from './flags';
import { ESCAPES, GROUPS, NAMED_REFERENCE, properties } from './suggestions';

export interface ReferenceEntry {
  /** With "…" where more is to be written. */
  readonly syntax: string;
  readonly help: string;
  readonly target: 'pattern' | 'flags';
}

export interface ReferenceSection {
  readonly title: string;
  readonly entries: readonly ReferenceEntry[];
}

export type Row = readonly [syntax: string, help: string];

/** These start with no character after which completion could offer them. */
const CLASSES: readonly Row[] = [
  ['.', 'any character but a line break'],
  ['[…]', 'one of these characters'],
  ['[^…]', 'any character but these'],
  ['[a-z]', 'a character in a range'],
  ['[\\w--\\d]', 'difference: in the first set and not in the second (needs the v flag)'],
  ['[\\w&&\\D]', 'intersection: in both sets (needs the v flag)'],
];
export const QUANTIFIERS: readonly Row[] = [
  ['?', 'optional: zero times or once'],
  ['*', 'repeat zero or more times'],
  ['+', 'repeat one or more times'],
  ['{3}', 'repeat exactly 3 times'],
  ['{3,}', 'repeat at least 3 times'],
  ['{3,5}', 'repeat 3 to 5 times'],
  ['*?', 'lazy, or non-greedy: as few times as possible. Also +?, ?? and {3,5}?'],
];
const ANCHORS: readonly Row[] = [
  ['^', 'the start of the text, or of a line with the m flag'],
  ['$', 'the end of the text, or of a line with the m flag'],
];
export const PLAIN_GROUPS: readonly Row[] = [
  ['(…)', 'a group that captures'],
  ['|', 'or: either alternative'],
  ['\\1', 'backreference: the same text as group 1'],
];

export function section(
  title: string,
  rows: readonly Row[],
  target: ReferenceEntry['target'] = 'pattern',
): ReferenceSection {
  return { title, entries: rows.map(([syntax, help]) => ({ syntax, help, target })) };
}

function sections(): ReferenceSection[] {
  const escapes = (isPosition: boolean): Row[] =>
    ESCAPES.filter(([, , place]) => (place === 'outside') === isPosition).map(([text, help, place]) =>
      place === 'unicode' ? [`${text}…}`, `${help} (needs the u flag)`] : [text === '\\x' ? '\\x…' : text, help],
    );
  const groups = GROUPS.map(([text, help]): Row => [
    text === '(?<' ? '(?<name>…)' : `${text}…)`,
    help.replace(/: \(.*/, ''),
  ]);
  return [
    section('Characters', [...CLASSES, ...escapes(false), ['\\.', 'escape: a special character as itself']]),
    section('Quantifiers', QUANTIFIERS),
    section('Anchors', [...ANCHORS, ...escapes(true)]),
    section('Groups', [
      ...PLAIN_GROUPS,
      [`${NAMED_REFERENCE.text}…>`, `backreference: ${NAMED_REFERENCE.help}`],
      ...groups,
    ]),
    section(
      'Flags',
      FLAG_NOTES.map(({ letter, name, brief }) => [letter, `${name}: ${brief}`]),
      'flags',
    ),
    section(
      'Unicode properties, with the u flag',
      properties('u').map(([name, help]) => [`\\p{${name}}`, help]),
    ),
  ];
}

/** The entries that have every word of a query in their syntax, their help or their section's title. */
export function searchReference(query: string, all = sections()): ReferenceSection[] {
  const words = query.split(/\s+/).filter(Boolean);
  const fits = ({ syntax, help }: ReferenceEntry, title: string): boolean =>
    words.every((word) => syntax.includes(word) || `${title} ${help}`.toLowerCase().includes(word.toLowerCase()));
  return all
    .map(({ title, entries }) => ({ title, entries: entries.filter((entry) => fits(entry, title)) }))
    .filter(({ entries }) => entries.length > 0);
}
