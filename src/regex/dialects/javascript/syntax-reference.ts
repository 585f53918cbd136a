// All of the syntax, to look through. What completion offers comes from its own tables, so the two cannot differ.
import { PLAIN_GROUPS, QUANTIFIERS, type ReferenceSection, type Row, section } from '../../syntax/reference';
import { FLAG_NOTES } from './flags';
import { ESCAPES, GROUPS, NAMED_REFERENCE, properties } from './suggestions';

/** These start with no character after which completion could offer them. */
const CLASSES: readonly Row[] = [
  ['.', 'any character but a line break'],
  ['[…]', 'one of these characters'],
  ['[^…]', 'any character but these'],
  ['[a-z]', 'a character in a range'],
  ['[\\w--\\d]', 'difference: in the first set and not in the second (needs the v flag)'],
  ['[\\w&&\\D]', 'intersection: in both sets (needs the v flag)'],
];
const ANCHORS: readonly Row[] = [
  ['^', 'the start of the text, or of a line with the m flag'],
  ['$', 'the end of the text, or of a line with the m flag'],
];

export function sections(): ReferenceSection[] {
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
