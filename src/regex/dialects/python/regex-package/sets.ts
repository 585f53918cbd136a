// What the escapes and properties of the package `regex` match. It follows Unicode's definitions, where `re` has its own.
import { withAllCases } from '../../../chars/case-folding';
import { ASCII, CharSet, DIGITS, MAX_CODE_POINT } from '../../../chars/char-set';
import { anyOf, COMPATIBILITY_PROPERTIES } from '../../../chars/compatibility-properties';
import { propertySet } from '../../../chars/unicode-properties';
import type { Sets } from '../../perl-family/class-contents';
import type { Property } from '../../perl-family/grammar';
import { unicodePropertyNamed } from '../../perl-family/property-names';
import { withPythonCases } from '../case-folding';

/** The properties that JavaScript lacks. */
const OWN: Readonly<Record<string, () => CharSet>> = {
  ...COMPATIBILITY_PROPERTIES,
  PosixAlnum: () => anyOf('Alphabetic').union(DIGITS),
  PosixDigit: () => DIGITS,
  PosixPunct: () => anyOf('P', 'S').subtract(anyOf('Alphabetic')),
  PosixXDigit: () => anyOf('ASCII_Hex_Digit'),
};
const ESCAPES = { digit: 'Nd', space: 'White_Space', word: 'Word' } as const;
/** What ignoring case adds to the dotted and the dotless i, and to their plain forms. */
const CASES_OF_I = { i: 'İ', I: 'ı', İ: 'i', ı: 'I' };

export function propertyNamed(name: string, isPosix: boolean): Property | undefined {
  const plain = name.replace(/[ _-]/g, '').toLowerCase();
  const ownNamed = (wanted: string): string | undefined => Object.keys(OWN).find((key) => key.toLowerCase() === wanted);
  const key = (isPosix ? ownNamed(`posix${plain}`) : undefined) ?? ownNamed(plain);
  return key ? { key, value: null } : unicodePropertyNamed(name);
}

const known = new Map<string, CharSet | undefined>();

function membersOf(name: string, isAscii = false): CharSet | undefined {
  const key = `${name} ${isAscii}`;
  if (!known.has(key)) known.set(key, isAscii ? inAscii(membersOf(name)) : (OWN[name]?.() ?? propertySet(name)));
  return known.get(key);
}

/** Under `ASCII`, every other character counts as unassigned. */
function inAscii(set: CharSet | undefined): CharSet | undefined {
  return set?.has(MAX_CODE_POINT) ? set.union(ASCII.complement(MAX_CODE_POINT)) : set?.intersect(ASCII);
}

export const SETS: Sets = {
  escapeSet: (kind, { ascii }) => membersOf(ESCAPES[kind], ascii) ?? CharSet.empty,
  propertySet: ({ key, value }, { ascii }) => membersOf(value === null ? key : `${key}=${value}`, ascii),
  withCases(set, isAscii) {
    if (isAscii) return withPythonCases(set, true);
    const added = Object.entries(CASES_OF_I).map(([from, to]) => (set.has(from.charCodeAt(0)) ? to : ''));
    return withAllCases(set, true).union(CharSet.ofText(added.join('')));
  },
};
