// Writes a set of characters as pattern text.
import { escapeSequence, hex, isInvisible } from '../../text/quoting';
import { withAllCases } from '../chars/case-folding';
import { CharSet, DIGITS, LINE_BREAKS, UPPER_CASE, WHITESPACE, lastCharacter, NEWLINE } from '../chars/char-set';
import type { Flags, Mode } from '../syntax/flags';
import { python } from '../dialects/python/load';
import { wordCharacters } from '../syntax/class-contents';

/** The shortest of the usual spellings of a set. Under the i flag the set must hold every case of its members. */
export function classSource(set: CharSet, flags: Flags, mode: Mode): string {
  const rest = set.complement(lastCharacter(flags));
  if (rest.key === (mode.dotAll ? CharSet.empty : flags.python ? NEWLINE : LINE_BREAKS).key) return '.';
  if (rest.isEmpty) return '[\\s\\S]';
  const included = members(set, flags, mode);
  const excluded = members(rest, flags, mode);
  if (/^\\[dsw]$/.test(excluded)) return excluded.toUpperCase();
  if (/^(?:\\[dswnrt]|\w)$/.test(included)) return included;
  return included.length <= excluded.length + 1 ? `[${included}]` : `[^${excluded}]`;
}

function members(set: CharSet, flags: Flags, mode: Mode): string {
  let text = '';
  let rest = set;
  for (const [escape, covered] of escapesFor(set, flags, mode)) {
    if (!covered.isSubsetOf(set) || !covered.overlaps(rest)) continue;
    text += escape;
    rest = rest.subtract(covered);
  }
  if (mode.ignoreCase) {
    const letters = withAllCases(rest.intersect(UPPER_CASE), flags.unicode);
    rest = rest.subtract(letters.subtract(CharSet.range(0x61, 0x7a)));
  }
  for (const [first, last] of rest.ranges) {
    const separator = last > first + 1 ? '-' : '';
    text += member(first, flags) + (last > first ? separator + member(last, flags) : '');
  }
  return text;
}

function escapesFor(set: CharSet, flags: Flags, mode: Mode): (readonly [string, CharSet])[] {
  const word = wordCharacters(flags, mode);
  const [digit, space] = flags.python
    ? [python().escapeSet('digit', mode), python().escapeSet('space', mode)]
    : [DIGITS, WHITESPACE];
  const escapes = [
    ['\\w', word],
    ['\\d', digit],
    ['\\s', space],
  ] as const;
  if (!flags.python) return [...escapes];
  // A part of a Unicode class is too long to list, and is written by what it lacks: `[^\W_]`.
  const opposites = escapes
    .filter(([, members]) => !members.isSubsetOf(set))
    .map(([escape, members]) => [escape.toUpperCase(), members.complement(lastCharacter(flags))] as const);
  return [...opposites.toReversed(), ...escapes];
}

function member(codePoint: number, flags: Flags): string {
  const character = String.fromCodePoint(codePoint);
  if (flags.python && codePoint > 0x7e) return python().hexEscape(codePoint);
  // Python warns that it may one day take this for a nested class.
  if (flags.python && character === '[') return '\\[';
  if (codePoint > 0xffff) return `\\u{${hex(codePoint, 1)}}`;
  if (character !== ' ' && isInvisible(codePoint)) return escapeSequence(character);
  return (flags.unicodeSets ? '\\]^-[(){}/|' : '\\]^-').includes(character) ? `\\${character}` : character;
}
