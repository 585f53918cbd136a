// Which characters `re.IGNORECASE` treats as equal. Unlike JavaScript's, `i` equals `İ` and `ı`.
import { withAllCases } from '../../chars/case-folding';
import { type CharRange, CharSet, LOWER_CASE, UPPER_CASE } from '../../chars/char-set';
import type { Mode } from '../../syntax/flags';
import type { CaseRule } from '../../terms/term';

const ASCII_LETTERS = LOWER_CASE.union(UPPER_CASE);
const LIKE_I = CharSet.ofText('iIİı');

export function withPythonCases(set: CharSet, isAscii: boolean): CharSet {
  if (isAscii) return set.union(withAllCases(set.intersect(ASCII_LETTERS), false));
  const ranges: readonly CharRange[] = set.overlaps(LIKE_I) ? LIKE_I.ranges : [];
  return CharSet.of([...withAllCases(set, true).ranges, ...ranges]);
}

/** A backreference compares lower cases alone, so there `s` does not equal `ſ`. */
const UNICODE_REFERENCES: CaseRule = {
  name: 'lower case',
  keyOf: (character) => String.fromCodePoint(character).toLowerCase().codePointAt(0) ?? character,
  widen: (set) => withPythonCases(set, false),
};

const ASCII_REFERENCES: CaseRule = {
  name: 'ASCII',
  keyOf: (character) => (UPPER_CASE.has(character) ? character + 32 : character),
  widen: (set) => withPythonCases(set, true),
};

export function referenceCases({ ascii }: Mode): CaseRule {
  return ascii ? ASCII_REFERENCES : UNICODE_REFERENCES;
}
