// Writes a set of characters as pattern text.
import { withAllCases } from '../chars/case-folding';
import { CharSet, UPPER_CASE, lastCharacter } from '../chars/char-set';
import { type Flags, lineBreaksIn, type Mode } from '../syntax/flags';

/** The shortest of the usual spellings of a set. Under the i flag the set must hold every case of its members. */
export function classSource(set: CharSet, flags: Flags, mode: Mode): string {
  const rest = set.complement(lastCharacter(flags));
  if (rest.key === (mode.dotAll ? CharSet.empty : lineBreaksIn(mode, flags)).key) return '.';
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
    text +=
      flags.dialect.classMember(first, flags) +
      (last > first ? separator + flags.dialect.classMember(last, flags) : '');
  }
  return text;
}

function escapesFor(set: CharSet, flags: Flags, mode: Mode): (readonly [string, CharSet])[] {
  const { dialect } = flags;
  const escapes = [
    ['\\w', dialect.escapeSet('word', mode, flags)],
    ['\\d', dialect.escapeSet('digit', mode, flags)],
    ['\\s', dialect.escapeSet('space', mode, flags)],
  ] as const;
  if (!dialect.semantics.hasUnicodeEscapes) return [...escapes];
  // A part of a Unicode class is too long to list, and is written by what it lacks: `[^\W_]`.
  const opposites = escapes
    .filter(([, members]) => !members.isSubsetOf(set))
    .map(([escape, members]) => [escape.toUpperCase(), members.complement(lastCharacter(flags))] as const);
  return [...opposites.toReversed(), ...escapes];
}
