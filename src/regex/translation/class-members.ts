// Ways to write the members of a class in the other dialect. Each is a guess, which characters.ts checks.
import { hex, isInvisible } from '../../text/quoting';
import type { CharSet } from '../chars/char-set';
import { hexEscape } from '../dialects/python/grammar';
import type * as AST from '../syntax/ast';
import type { Target } from './target';

const raw = String.raw;
const CONTROLS: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\v': 'v', '\f': 'f', '\r': 'r' };
/** A longer list of characters is no longer readable. */
const MAX_LIST_LENGTH = 32;

const EQUIVALENTS: Readonly<Record<Target['dialect'], Readonly<Record<string, string>>>> = {
  javascript: { '\\d': raw`\p{Nd}`, '\\D': raw`\P{Nd}`, '\\w': raw`\p{L}\p{N}_`, '\\s': raw`\p{White_Space}\x1C-\x1F` },
  python: { '\\p{Nd}': raw`\d`, '\\P{Nd}': raw`\D`, '\\p{White_Space}': raw`\s` },
};

/** Latin, Greek and Cyrillic. */
const CASED = 'A-Za-zÀ-ÖØ-öø-ʯΆ-ӿḀ-ῼ';
/** Whole blocks of scripts, and so their marks and digits too. */
const CASELESS = raw`\u05D0-\u1DFF\u3041-\uD7A3`;
const LETTERS = CASED + CASELESS;

/** Python has no properties. These cover the common scripts. */
const NEAR_PROPERTIES: Readonly<Record<string, string>> = {
  L: LETTERS,
  Letter: LETTERS,
  Alphabetic: LETTERS,
  ID_Start: LETTERS,
  ID_Continue: raw`${LETTERS}\u0300-\u036F0-9_`,
  LC: CASED,
  Ll: raw`a-zß-öø-ÿ\u03AC-\u03CE\u0430-\u045F`,
  Lu: raw`A-ZÀ-ÖØ-Þ\u0388-\u03AB\u0400-\u042F`,
  Lo: CASELESS,
  Lm: raw`\u02B0-\u02C1\u3005`,
  M: raw`\u0300-\u036F`,
  N: raw`\d`,
  P: raw`!-#%-*,-/:;?@\[-\]_{}¡¿\u2010-\u2027`,
  S: raw`$+<->\^${'`'}\|\~¢-¥\u20A0-\u20BF`,
};

export function characterText(value: number, place: 'class' | 'pattern', { dialect }: Target): string {
  const character = String.fromCodePoint(value);
  const isPython = dialect === 'python';
  const control = CONTROLS[character];
  if (control) return `\\${control}`;
  if (character !== ' ' && (isInvisible(value) || character.normalize() !== character || /\p{M}/u.test(character)))
    return isPython || value <= 0xffff ? hexEscape(value) : `\\u{${hex(value, 1)}}`;
  const special = place === 'class' ? (isPython ? '\\[]^-' : '\\]^-') : `\\^$.*+?()[]{}|${isPython ? '' : '/'}`;
  return special.includes(character) ? `\\${character}` : character;
}

/** The inside of a class that lists a set, where that is short. */
export function rangesText({ ranges }: CharSet, target: Target): string | undefined {
  if (ranges.length > MAX_LIST_LENGTH || ranges.length === 0) return undefined;
  const text = (value: number): string => characterText(value, 'class', target);
  const list = ranges
    .map(([first, last]) => text(first) + (last > first + 1 ? '-' : '') + (last > first ? text(last) : ''))
    .join('');
  return list.length <= MAX_LIST_LENGTH ? list : undefined;
}

/** As it is written, but for the escapes that the other dialect needs. Undefined for a nested class. */
export function plainMember(node: AST.Node, target: Target): string | undefined {
  if (node.type === 'CharacterSet') return node.raw;
  if (node.type === 'CharacterClassRange')
    return [node.min, node.max].map(({ value }) => characterText(value, 'class', target)).join('-');
  return node.type === 'Character' ? characterText(node.value, 'class', target) : undefined;
}

export function equivalentMember({ raw: written }: AST.Node, target: Target): string | undefined {
  return EQUIVALENTS[target.dialect][written];
}

export function nearMember(node: AST.Node): string | undefined {
  return node.type === 'CharacterSet' && node.kind === 'property' ? NEAR_PROPERTIES[node.raw.slice(3, -1)] : undefined;
}

/** A class around its members. */
export function classText(members: string, isNegated: boolean): string {
  // Python warns of a doubled &, | or ~, which it keeps for set operations.
  const safe = members.replace(/([&|~])\1+/g, (_, doubled: string) => doubled);
  const ending = /(?<![\\-])(?:\\\\)*\\-$/.test(safe) ? `${safe.slice(0, -2)}-` : safe;
  return `[${isNegated ? '^' : ''}${ending}]`;
}
