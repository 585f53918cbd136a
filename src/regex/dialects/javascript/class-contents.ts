// What a character, an escape or a class matches in JavaScript, and how a class's member is written.
import { escapeSequence, hex, isInvisible } from '../../../text/quoting';
import { withAllCases } from '../../chars/case-folding';
import {
  CharSet,
  DIGITS,
  lastCharacter,
  LINE_BREAKS,
  MAX_CODE_POINT,
  WHITESPACE,
  WORD_CHARACTERS,
} from '../../chars/char-set';
import { propertySet } from '../../chars/unicode-properties';
import type { EscapeKind } from '../../dialect';
import { classContents, type ClassContents, type ClassPart } from '../../syntax/class-contents';
import type { Flags, Mode } from '../../syntax/flags';

export function escapeSet(kind: EscapeKind, mode: Mode, flags: Flags): CharSet {
  if (kind !== 'word') return kind === 'digit' ? DIGITS : WHITESPACE;
  return flags.unicode && mode.ignoreCase ? withAllCases(WORD_CHARACTERS, true) : WORD_CHARACTERS;
}

export function contentsOf(node: ClassPart, flags: Flags, mode: Mode): ClassContents | undefined {
  const folded = (set: CharSet): CharSet => (mode.ignoreCase ? withAllCases(set, flags.unicode) : set);
  const only = (set: CharSet, negate = false): ClassContents => ({
    characters: negate ? set.complement(lastCharacter(flags)) : set,
    strings: [],
  });
  switch (node.type) {
    case 'Character':
      return only(folded(CharSet.range(node.value)));
    case 'CharacterClassRange':
      return only(folded(CharSet.range(node.min.value, node.max.value)));
    case 'CharacterSet': {
      if (node.kind === 'any') return only(mode.dotAll ? CharSet.empty : LINE_BREAKS, true);
      if (node.kind !== 'property') return only(escapeSet(node.kind, mode, flags), node.negate);
      const set = node.strings ? undefined : propertySet(node.raw.slice(3, -1));
      if (!set) return undefined;
      // With u, \P{…} is negated before cases are added; with v, after.
      if (node.negate && !flags.unicodeSets) return only(folded(set.complement(MAX_CODE_POINT)));
      return only(folded(set), node.negate);
    }
    case 'ClassStringDisjunction': {
      const all = node.alternatives.map(({ elements }) => elements.map(({ value }) => folded(CharSet.range(value))));
      return {
        characters: CharSet.unionOf(all.filter((string) => string.length === 1).flat()),
        strings: all.filter((string) => string.length !== 1),
      };
    }
    case 'CharacterClass': {
      const members = node.elements.map((element) => classContents(element, flags, mode));
      if (!members.every((member) => member !== undefined)) return undefined;
      const characters = CharSet.unionOf(members.map((member) => member.characters));
      return node.negate
        ? only(characters, true)
        : { characters, strings: members.flatMap((member) => member.strings) };
    }
    case 'ExpressionCharacterClass': {
      const inner = classContents(node.expression, flags, mode);
      return inner && node.negate ? only(inner.characters, true) : inner;
    }
    case 'ClassIntersection':
    case 'ClassSubtraction': {
      const left = classContents(node.left, flags, mode);
      const right = classContents(node.right, flags, mode);
      if (!left || !right) return undefined;
      const keepShared = node.type === 'ClassIntersection';
      const rightStrings = new Set(right.strings.map(stringKey));
      return {
        characters: left.characters[keepShared ? 'intersect' : 'subtract'](right.characters),
        strings: left.strings.filter((string) => rightStrings.has(stringKey(string)) === keepShared),
      };
    }
  }
}

export function stringKey(string: readonly CharSet[]): string {
  return string.map((set) => set.key).join('|');
}

export function classMember(codePoint: number, flags: Flags): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint > 0xffff) return `\\u{${hex(codePoint, 1)}}`;
  if (character !== ' ' && isInvisible(codePoint)) return escapeSequence(character);
  return (flags.unicodeSets ? '\\]^-[(){}/|' : '\\]^-').includes(character) ? `\\${character}` : character;
}
