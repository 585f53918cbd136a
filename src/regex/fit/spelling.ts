// Users' text as a part of a pattern, in the regex's own dialect.
import { isInvisible, escapeSequence } from '../../text/quoting';
import { type Edit, insert } from '../../text/span';
import type { CharSet } from '../chars/char-set';
import { classSource } from '../repairs/class-source';
import type * as AST from '../syntax/ast';
import { endAnchor, type Flags, type Mode, modeAt } from '../syntax/flags';

const MAX_GROWTH = 12;

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

/** A pattern for just this text. */
export function literalSource(text: string, flags: Flags, mode: Mode = flags): string {
  const { specials } = flags.dialect.printer();
  return Array.from(text, (character) => {
    const code = codeOf(character);
    if (specials.pattern.includes(character) || (mode.verbose && ' #'.includes(character))) return `\\${character}`;
    if (flags.isBytes && code > 0x7e) return flags.dialect.classMember(code, flags);
    return character !== ' ' && code <= 0xffff && isInvisible(code) ? escapeSequence(character) : character;
  }).join('');
}

/** Between the brackets of a class. */
export function memberSource(character: string, flags: Flags): string {
  const isReadable = /\p{L}/u.test(character) && !flags.isBytes && character.length === 1;
  return isReadable ? character : flags.dialect.classMember(codeOf(character), flags);
}

/** With a hyphen last, where it needs no escape. */
export function classOf(members: readonly string[], flags: Flags, negate = false): string {
  const isHyphen = (member: string): boolean => member === '-' || member === '\\-';
  const others = [...new Set(members)].filter((member) => !isHyphen(member));
  const [only = '', another] = others;
  const hasHyphen = members.some(isHyphen);
  if (!negate && !hasHyphen && another === undefined && /^\\(?:[dsw]|p\{\w+\})$/i.test(only)) return only;
  return `[${negate ? '^' : ''}${others.join('')}${hasHyphen ? (flags.unicodeSets ? '\\-' : '-') : ''}]`;
}

/** Adds members to a class, and leaves the others as they are written. */
export function membersAdded(node: AST.CharacterClass, members: readonly string[], flags: Flags): Edit {
  const last = node.elements.at(-1);
  // After a last hyphen, they would end a range.
  if (last?.raw === '-') return insert(last.start, members.join(''));
  return insert(node.end - 1, classOf([...members, ''], flags).slice(1, -1));
}

/** A set in the place of a node. Undefined where nobody would write it out. */
export function readableSource(set: CharSet, node: AST.Node, flags: Flags): string | undefined {
  const source = classSource(set, flags, modeAt(node, flags));
  return set.isEmpty || source.length > node.raw.length + MAX_GROWTH || /\\[ux]|\\[tn]-/.test(source)
    ? undefined
    : source;
}

/** What ties a pattern to the end of the text, or of a line where `^` and `$` look at lines. */
export function endSource(flags: Flags): string {
  return flags.multiline ? '$' : endAnchor(flags);
}

/** The character that a node spells out. */
export function characterOf(node: AST.Node | undefined): string | undefined {
  return node?.type === 'Character' ? String.fromCodePoint(node.value) : undefined;
}
