// What PCRE2's escapes, POSIX classes and properties match. PHP's `u` turns on both UTF and UCP.
import { quote } from '../../../text/quoting';
import { withAllCases } from '../../chars/case-folding';
import { CharSet, LOWER_CASE, MAX_CODE_POINT, NEWLINE, UPPER_CASE } from '../../chars/char-set';
import { propertySet } from '../../chars/unicode-properties';
import { MEMBER_NAMES } from '../../explain/properties';
import type { Mode } from '../../syntax/flags';
import type { CaseRule } from '../../terms/term';
import type { Sets } from '../perl-family/class-contents';
import type { Property } from '../perl-family/grammar';
import { posixClassNamed, posixClassSet } from '../perl-family/posix-classes';
import { unicodePropertyNamed } from '../perl-family/property-names';

const BYTES = CharSet.range(0, 0xff);
const LETTERS = LOWER_CASE.union(UPPER_CASE);
const GRAPHIC = CharSet.range(0x21, 0x7e);
const BLANK = CharSet.ofText(' \t\xa0\u1680\u180e\u202f\u205f\u3000').union(CharSet.range(0x2000, 0x200a));
const VERTICAL = CharSet.ofText('\n\v\f\r\x85\u2028\u2029');

const anyOf = (...names: string[]): CharSet => CharSet.unionOf(names.map((name) => propertySet(name) ?? CharSet.empty));
const marking = (): CharSet =>
  anyOf('L', 'M', 'N', 'P', 'S', 'Cf').subtract(CharSet.ofText('\u061c\u2066\u2067\u2068\u2069'));

/** The properties that JavaScript lacks. Without `u` they read a byte as a character of Latin-1. */
const OWN: Readonly<Record<string, () => CharSet>> = {
  Alnum: () => anyOf('L', 'N'),
  Blank: () => BLANK,
  Graph: marking,
  Print: () => marking().union(anyOf('Zs')),
  PosixPunct: () => anyOf('P').union(anyOf('S').intersect(GRAPHIC)),
  Space: () => BLANK.union(VERTICAL),
  Word: () => anyOf('L', 'N', 'Mn', 'Pc'),
  VerticalSpace: () => VERTICAL,
  NotNewline: () => NEWLINE.complement(MAX_CODE_POINT),
};

/** The key of each POSIX class under `u`. */
const POSIX: Readonly<Record<string, string>> = {
  alnum: 'Alnum',
  alpha: 'L',
  ascii: 'ASCII',
  blank: 'Blank',
  cntrl: 'Cc',
  digit: 'Nd',
  graph: 'Graph',
  lower: 'Ll',
  print: 'Print',
  punct: 'PosixPunct',
  space: 'Space',
  upper: 'Lu',
  word: 'Word',
  xdigit: 'Hex_Digit',
};
const ALIASES = new Map(Object.entries({ 'l&': 'LC', xan: 'Alnum', xps: 'Space', xsp: 'Space', xwd: 'Word' }));

export function propertyNamed(name: string, isPosix: boolean, letters: string): Property | string | undefined {
  if (isPosix && !Object.hasOwn(POSIX, name)) return `PHP has no POSIX class named ${quote(name)}.`;
  if (isPosix && !letters.includes('u')) return posixClassNamed(name);
  const plain = name.replace(/[\s_-]/g, '').toLowerCase();
  const key = isPosix ? POSIX[name] : ALIASES.get(plain);
  if (key) return { key, value: null };
  const property = unicodePropertyNamed(name);
  if (!property) return /^[a-z][\w&:=.]+$/.test(plain) ? undefined : `PHP has no property named ${quote(name)}.`;
  const meant = propertyName(property.key, property.value);
  const isCategory = meant !== undefined && meant.length <= 2;
  if (isCategory ? plain.length > 2 : plain.startsWith('is') && meant !== undefined)
    return `PHP has no property named ${quote(name)}. It writes \\p{${meant}}.`;
  if (meant === undefined) return undefined;
  // A bare script takes in the characters that it shares with others.
  const isBareScript = property.key === 'Script' && !/[:=]|^(?:common|inherited|zyyy|zinh)$/.test(plain);
  return isBareScript ? { ...property, key: 'Script_Extensions' } : property;
}

/** What PCRE2 calls one of JavaScript's properties. Categories have only their short names. */
export function propertyName(key: string, value: string | null): string | undefined {
  if (value !== null && /^(?:scx|Script_Extensions)$/.test(key)) return value;
  if (value !== null && /^(?:sc|Script)$/.test(key)) return `sc=${value}`;
  const name = value ?? key;
  const [short = name] = MEMBER_NAMES.map(([names]) => names.split(' ')).find((names) => names.includes(name)) ?? [];
  if (short === 'LC') return 'L&';
  if (/^[A-Z][a-z]?$/.test(short)) return short;
  return name === 'Assigned' || Object.hasOwn(OWN, name) || name.startsWith('Ascii') ? undefined : name;
}

const known = new Map<string, CharSet | undefined>();

function membersOf({ key, value }: Property, { ascii = false, ignoreCase }: Mode): CharSet | undefined {
  const posix = posixClassSet({ key, value });
  if (posix) return ignoreCase ? withCases(posix, true) : posix;
  const name = value === null ? key : `${key}=${value}`;
  if (!known.has(name)) known.set(name, OWN[name]?.() ?? propertySet(name));
  return ascii ? known.get(name)?.intersect(BYTES) : known.get(name);
}

function withCases(set: CharSet, isAscii: boolean): CharSet {
  return isAscii ? set.union(withAllCases(set.intersect(LETTERS), false)) : withAllCases(set, true);
}

export const SETS: Sets = {
  escapeSet: (kind, mode) =>
    membersOf((mode.ascii ? posixClassNamed(kind) : undefined) ?? { key: POSIX[kind] ?? '', value: null }, mode) ??
    CharSet.empty,
  propertySet: membersOf,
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
