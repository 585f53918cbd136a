// Ways to write the members of a class in the destination dialect. Each is a guess, which characters.ts checks.
import { isInvisible } from '../../text/quoting';
import type { CharSet } from '../chars/char-set';
import type * as AST from '../syntax/ast';
import type { Destination } from './destination';

const CONTROLS: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\v': 'v', '\f': 'f', '\r': 'r' };
/** A longer list of characters is no longer readable. */
const MAX_LIST_LENGTH = 32;

export function characterText(value: number, place: 'class' | 'pattern', { printer }: Destination): string {
  const character = String.fromCodePoint(value);
  const control = CONTROLS[character];
  if (control && printer.controls.includes(control)) return `\\${control}`;
  if (character !== ' ' && (isInvisible(value) || character.normalize() !== character || /\p{M}/u.test(character)))
    return printer.escape(value);
  return printer.specials[place].includes(character) ? `\\${character}` : character;
}

/** The inside of a class that lists a set, where that is short. */
export function rangesText({ ranges }: CharSet, destination: Destination): string | undefined {
  if (ranges.length > MAX_LIST_LENGTH || ranges.length === 0) return undefined;
  const text = (value: number): string => characterText(value, 'class', destination);
  const list = ranges
    .map(([first, last]) => text(first) + (last > first + 1 ? '-' : '') + (last > first ? text(last) : ''))
    .join('');
  return list.length <= MAX_LIST_LENGTH ? list : undefined;
}

/** As it is written, but for the escapes that the destination needs. Undefined for a nested class. */
export function plainMember(node: AST.Node, destination: Destination): string | undefined {
  if (node.type === 'CharacterSet') return node.kind === 'property' ? propertyText(node, destination) : node.raw;
  if (node.type === 'CharacterClassRange')
    return [node.min, node.max].map(({ value }) => characterText(value, 'class', destination)).join('-');
  return node.type === 'Character' ? characterText(node.value, 'class', destination) : undefined;
}

/** By the names that most dialects know, whatever its own spelling is. */
function propertyText(
  { key, value, negate }: AST.UnicodePropertyCharacterSet,
  { isUnicode, printer }: Destination,
): string | undefined {
  const usual = value === null || key === 'General_Category' ? (value ?? key) : `${key}=${value}`;
  const name = printer.propertyName ? printer.propertyName(key, value) : usual;
  const hasProperties = isUnicode || printer.letters.unicode === printer.letters.ascii;
  return hasProperties && name ? `\\${negate ? 'P' : 'p'}{${name}}` : undefined;
}

/** What a printer's table has for an escape or a property. */
export function standInFor(node: AST.Node, table: Readonly<Record<string, string>> = {}): string | undefined {
  if (node.type !== 'CharacterSet' || node.kind === 'any') return undefined;
  return table[(node.negate ? '^' : '') + (node.kind === 'property' ? (node.value ?? node.key) : node.kind)];
}

/** A class around its members. */
export function classText(members: string, isNegated: boolean): string {
  // Some dialects keep a doubled &, | or ~ for set operations.
  const safe = members.replace(/([&|~])\1+/g, (_, doubled: string) => doubled);
  const ending = /(?<![\\-])(?:\\\\)*\\-$/.test(safe) ? `${safe.slice(0, -2)}-` : safe;
  return `[${isNegated ? '^' : ''}${ending}]`;
}
