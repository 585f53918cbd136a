// What a character, an escape or a class matches in Python, under the flags in force.
import { escapeSequence, isInvisible } from '../../../text/quoting';
import { CharSet, DIGITS, lastCharacter, NEWLINE, WORD_CHARACTERS } from '../../chars/char-set';
import { propertySet } from '../../chars/unicode-properties';
import type { EscapeKind } from '../../dialect';
import type { Flags, Mode } from '../../syntax/flags';
import type { ClassPart } from '../../syntax/class-contents';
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

export function contentsOf(node: ClassPart, flags: Flags, mode: Mode): CharSet {
  const folded = (set: CharSet): CharSet => (mode.ignoreCase ? withPythonCases(set, mode.ascii ?? false) : set);
  const negatedIf = (negate: boolean, set: CharSet): CharSet => (negate ? set.complement(lastCharacter(flags)) : set);
  if (node.type === 'Character') return folded(CharSet.range(node.value));
  if (node.type === 'CharacterClassRange') return folded(CharSet.range(node.min.value, node.max.value));
  if (node.type === 'CharacterClass')
    return negatedIf(node.negate, CharSet.unionOf(node.elements.map((element) => contentsOf(element, flags, mode))));
  if (node.type !== 'CharacterSet' || node.kind === 'property') throw new Error(`Python has no ${node.raw}.`);
  return node.kind === 'any'
    ? negatedIf(true, mode.dotAll ? CharSet.empty : NEWLINE)
    : negatedIf(node.negate, escapeSet(node.kind, mode));
}

export function classMember(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint > 0x7e) return hexEscape(codePoint);
  if (character !== ' ' && isInvisible(codePoint)) return escapeSequence(character);
  // Python warns that it may one day take a bare `[` for a nested class.
  return '\\[]^-'.includes(character) ? `\\${character}` : character;
}
