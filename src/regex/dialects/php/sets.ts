// What PCRE2's escapes, POSIX classes and properties match. PHP's `u` turns on both UTF and UCP.
import { withAllCases } from '../../chars/case-folding';
import { CharSet, DIGITS, LOWER_CASE, MAX_CODE_POINT, UPPER_CASE, WORD_CHARACTERS } from '../../chars/char-set';
import { propertySet } from '../../chars/unicode-properties';
import type { Mode } from '../../syntax/flags';
import type { CaseRule } from '../../terms/term';
import type { Sets } from '../perl-family/class-contents';
import type { Property } from '../perl-family/grammar';
import { unicodePropertyNamed } from '../perl-family/property-names';

const BYTES = CharSet.range(0, 0xff);
const LETTERS = LOWER_CASE.union(UPPER_CASE);
const GRAPHIC = CharSet.range(0x21, 0x7e);
const HEX = CharSet.ofText('0123456789abcdefABCDEF');
const BLANK = CharSet.ofText(' \t\xa0\u1680\u180e\u202f\u205f\u3000').union(CharSet.range(0x2000, 0x200a));
const VERTICAL = CharSet.ofText('\n\v\f\r\x85\u2028\u2029');

const anyOf = (...names: string[]): CharSet => CharSet.unionOf(names.map((name) => propertySet(name) ?? CharSet.empty));
const marking = (): CharSet => anyOf('L', 'M', 'N', 'P', 'S', 'Cf').subtract(CharSet.ofText('\u061c\u2066\u2067\u2068\u2069'));

/** By a property's key: its name as a POSIX class, and its members without `u` and with it. */
const POSIX: Readonly<Record<string, readonly [string, CharSet, () => CharSet]>> = {
  PosixAlnum: ['alnum', LETTERS.union(DIGITS), () => anyOf('L', 'N')],
  PosixAlpha: ['alpha', LETTERS, () => anyOf('L')],
  ASCII: ['ascii', CharSet.range(0, 0x7f), () => CharSet.range(0, 0x7f)],
  PosixBlank: ['blank', CharSet.ofText(' \t'), () => BLANK],
  PosixCntrl: ['cntrl', CharSet.range(0, 0x1f).union(CharSet.range(0x7f)), () => anyOf('Cc')],
  Digit: ['digit', DIGITS, () => anyOf('Nd')],
  Graph: ['graph', GRAPHIC, () => marking().subtract(BLANK)],
  PosixLower: ['lower', LOWER_CASE, () => anyOf('Ll')],
  Print: ['print', CharSet.range(0x20, 0x7e), () => marking().union(anyOf('Zs'))],
  PosixPunct: ['punct', GRAPHIC.subtract(LETTERS.union(DIGITS)), () => anyOf('P').union(anyOf('S').intersect(GRAPHIC))],
  PosixSpace: ['space', CharSet.ofText(' \t\n\v\f\r'), () => BLANK.union(VERTICAL)],
  PosixUpper: ['upper', UPPER_CASE, () => anyOf('Lu')],
  Word: ['word', WORD_CHARACTERS, () => anyOf('L', 'N', 'Mn', 'Pc')],
  HexDigit: ['xdigit', HEX, () => CharSet.of(HEX.ranges.map(([a, b]) => [a + 0xfee0, b + 0xfee0])).union(HEX)],
};
const ESCAPES = { digit: 'Digit', space: 'PosixSpace', word: 'Word' } as const;

/** The properties that JavaScript lacks. Without `u` they read a byte as a character of Latin-1. */
const OWN: Readonly<Record<string, () => CharSet>> = {
  Blank: () => BLANK,
  VerticalSpace: () => VERTICAL,
  NotNewline: () => CharSet.ofText('\n').complement(MAX_CODE_POINT),
  Xan: () => anyOf('L', 'N'),
  Xsp: () => BLANK.union(VERTICAL),
  Xps: () => BLANK.union(VERTICAL),
  Xwd: () => anyOf('L', 'N', 'Mn', 'Pc'),
};

export const POSIX_NAMES = Object.values(POSIX).map(([name]) => name);

export function propertyNamed(name: string, isPosix: boolean): Property | undefined {
  const plain = name.replace(/[\s_-]/g, '').toLowerCase();
  const key = isPosix
    ? Object.keys(POSIX).find((each) => POSIX[each]?.[0] === name)
    : plain === 'l&'
      ? 'LC'
      : Object.keys(OWN).find((each) => each.startsWith('X') && each.toLowerCase() === plain);
  if (key) return { key, value: null };
  const property = unicodePropertyNamed(name);
  // A bare script takes in the characters that it shares with others.
  const isBareScript = property?.key === 'Script' && !/[:=]/.test(name) && !/^(?:Common|Inherited|Z)/.test(property.value ?? '');
  return isBareScript ? { ...property, key: 'Script_Extensions' } : property;
}

const known = new Map<string, CharSet | undefined>();

function membersOf(name: string, { ascii = false, ignoreCase }: Mode): CharSet | undefined {
  const posix = POSIX[name];
  if (posix && ascii) return ignoreCase ? withCases(posix[1], true) : posix[1];
  if (!known.has(name)) known.set(name, posix?.[2]() ?? OWN[name]?.() ?? propertySet(name));
  return ascii ? known.get(name)?.intersect(BYTES) : known.get(name);
}

function withCases(set: CharSet, isAscii: boolean): CharSet {
  return isAscii ? set.union(withAllCases(set.intersect(LETTERS), false)) : withAllCases(set, true);
}

export const SETS: Sets = {
  escapeSet: (kind, mode) => membersOf(ESCAPES[kind], mode) ?? CharSet.empty,
  propertySet: ({ key, value }, mode) => membersOf(value === null ? key : `${key}=${value}`, mode),
  withCases,
};

const caseRule = (isAscii: boolean): CaseRule => ({
  name: isAscii ? 'ASCII' : 'case folding',
  keyOf: (character) => withCases(CharSet.range(character), isAscii).ranges[0]?.[0] ?? character,
  widen: (set) => withCases(set, isAscii),
});
const [ASCII_CASES, UNICODE_CASES] = [caseRule(true), caseRule(false)];

export function referenceCases({ ascii }: Mode): CaseRule {
  return ascii ? ASCII_CASES : UNICODE_CASES;
}
