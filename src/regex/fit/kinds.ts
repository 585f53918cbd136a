// The kinds of character that people add to a class, or take out of it, all at once.
import { ASCII, type CharSet, DIGITS, LOWER_CASE, UPPER_CASE } from '../chars/char-set';
import { codeOf } from './spelling';

export interface Kind {
  readonly name: string;
  readonly set: CharSet;
  /** As a member of a class. */
  readonly source: string;
}

export const KINDS: readonly Kind[] = [
  { name: 'digits', set: DIGITS, source: '\\d' },
  { name: 'lower-case letters', set: LOWER_CASE, source: 'a-z' },
  { name: 'capitals', set: UPPER_CASE, source: 'A-Z' },
];

export function kindOf(character: string): Kind | undefined {
  return KINDS.find(({ set }) => set.has(codeOf(character)));
}

export function isForeignLetter(character: string): boolean {
  return codeOf(character) > 0x7f && /[\p{L}\p{M}]/u.test(character);
}

export function isAlphanumeric(character: string | undefined): boolean {
  return character !== undefined && /^[\p{L}\p{M}\d]+$/u.test(character);
}

export function isSpace(text: string | undefined): boolean {
  return text !== undefined && /^\s+$/.test(text);
}

export function isDigitsOnly(set: CharSet): boolean {
  return set.overlaps(DIGITS) && set.intersect(ASCII).isSubsetOf(DIGITS);
}
