// Which characters the i flag treats as equal. Without u or v that goes by upper case, with them by case folding.
import { type CharRange, CharSet, MAX_CODE_UNIT } from './char-set';
import { casedCharacters } from './unicode-properties';

/** Maps a character to all that equal it, itself included. Characters that equal only themselves are left out. */
type Families = ReadonlyMap<number, readonly number[]>;

const LONG_S = 0x17f;
const KELVIN_SIGN = 0x212a;
const familiesByMode = new Map<boolean, Families>();

/** The set with every other case of its members. */
export function withAllCases(set: CharSet, unicode: boolean): CharSet {
  const ranges: CharRange[] = [...set.ranges];
  if ((set.ranges.at(-1)?.[1] ?? 0) < 0x80) {
    // Most sets are ASCII, and the tables take milliseconds to build.
    for (const [first, last] of set.ranges) {
      if (first <= 0x5a && last >= 0x41) ranges.push([Math.max(first, 0x41) + 32, Math.min(last, 0x5a) + 32]);
      if (first <= 0x7a && last >= 0x61) ranges.push([Math.max(first, 0x61) - 32, Math.min(last, 0x7a) - 32]);
    }
    if (unicode && (set.has(0x53) || set.has(0x73))) ranges.push([LONG_S, LONG_S]);
    if (unicode && (set.has(0x4b) || set.has(0x6b))) ranges.push([KELVIN_SIGN, KELVIN_SIGN]);
    return CharSet.of(ranges);
  }
  const families = familiesFor(unicode);
  const only = set.size === 1 ? set.ranges[0]?.[0] : undefined;
  for (const character of only === undefined ? families.keys() : [only]) {
    if (!set.has(character)) continue;
    for (const other of families.get(character) ?? []) if (!set.has(other)) ranges.push([other, other]);
  }
  return CharSet.of(ranges);
}

export function equalIgnoringCase(a: number, b: number, unicode: boolean): boolean {
  if (a === b) return true;
  if (a < 0x80 && b < 0x80) return (a | 32) === (b | 32) && (a | 32) >= 0x61 && (a | 32) <= 0x7a;
  return familiesFor(unicode).get(a)?.includes(b) ?? false;
}

function familiesFor(unicode: boolean): Families {
  let families = familiesByMode.get(unicode);
  if (!families) familiesByMode.set(unicode, (families = buildFamilies(unicode)));
  return families;
}

function buildFamilies(unicode: boolean): Families {
  const byKey = new Map<string, number[]>();
  const families = new Map<number, number[]>();
  for (const [first, last] of casedCharacters().ranges) {
    for (let character = first; character <= (unicode ? last : Math.min(last, MAX_CODE_UNIT)); character++) {
      const text = String.fromCodePoint(character);
      const key = unicode ? foldingKey(text) : upperCaseKey(text);
      const family = byKey.get(key) ?? [];
      family.push(character);
      byKey.set(key, family);
      families.set(character, family);
    }
  }
  return families;
}

function upperCaseKey(text: string): string {
  const upper = text.toUpperCase();
  return upper.length > 1 || (text > '\x7f' && upper <= '\x7f') ? text : upper;
}

function foldingKey(text: string): string {
  // The dotless i has I as its upper case, yet folds to itself.
  return text === 'ı' ? text : text.toLowerCase().toUpperCase().toLowerCase();
}
