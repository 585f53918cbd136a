// What a character, an escape or a class matches in Python, under the flags in force.
import { escapeSequence, isInvisible } from '../../../text/quoting';
import { CharSet, DIGITS, WORD_CHARACTERS } from '../../chars/char-set';
import { propertySet } from '../../chars/unicode-properties';
import type { EscapeKind } from '../../dialect';
import type { Mode } from '../../syntax/flags';
import type { Sets } from '../perl-family/class-contents';
import { withPythonCases } from './case-folding';
import { hexEscape } from './grammar';

const ASCII_SPACE = CharSet.ofText(' \t\n\r\f\v');
const UNICODE_SPACE = CharSet.unionOf([
  ASCII_SPACE,
  CharSet.ofText('\x1c\x1d\x1e\x1f\x85\xa0\u1680\u2028\u2029\u202f\u205f\u3000'),
  CharSet.range(0x2000, 0x200a),
]);

let unicodeWord: CharSet | undefined;

function category(name: string): CharSet {
  return propertySet(name) ?? CharSet.empty;
}

/** `str.isalnum`, and `_`. Combining marks are not among them. */
export function wordSet({ ascii }: Mode): CharSet {
  return ascii ? WORD_CHARACTERS : (unicodeWord ??= CharSet.unionOf([WORD_CHARACTERS, category('L'), category('N')]));
}

export function escapeSet(kind: EscapeKind, mode: Mode): CharSet {
  if (kind === 'word') return wordSet(mode);
  if (kind === 'digit') return mode.ascii ? DIGITS : category('Nd');
  return mode.ascii ? ASCII_SPACE : UNICODE_SPACE;
}

export const SETS: Sets = { escapeSet, withCases: withPythonCases };

export function classMember(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint > 0x7e) return hexEscape(codePoint);
  if (character !== ' ' && isInvisible(codePoint)) return escapeSequence(character);
  // Python warns that it may one day take a bare `[` for a nested class.
  return '\\[]^-'.includes(character) ? `\\${character}` : character;
}
