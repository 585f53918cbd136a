// What a character, an escape or a class matches, under the flags in force.
import type { AST } from '@eslint-community/regexpp';
import { withAllCases } from '../chars/case-folding';
import {
  CharSet,
  DIGITS,
  lastCharacter,
  LINE_BREAKS,
  MAX_CODE_POINT,
  WHITESPACE,
  WORD_CHARACTERS,
} from '../chars/char-set';
import { propertySet } from '../chars/unicode-properties';
import { type Flags, type Mode, modeAt } from './flags';
import { isCharacterLike } from './tree';
import { python } from '../dialects/python/load';

export type ClassPart =
  AST.CharacterClassElement | AST.CharacterSet | AST.CharacterClass | AST.ClassIntersection | AST.ClassSubtraction;

export interface ClassContents {
  /** Under i, this holds every case. */
  readonly characters: CharSet;
  /** What `\q{…}` adds that is not one character long: a set for each position. */
  readonly strings: readonly (readonly CharSet[])[];
}

/** What `\w` matches and `\b` looks for. */
export function wordCharacters(flags: Flags, mode: Mode): CharSet {
  if (flags.python) return python().wordSet(mode);
  return flags.unicode && mode.ignoreCase ? withAllCases(WORD_CHARACTERS, true) : WORD_CHARACTERS;
}

const MAX_REMEMBERED = 5_000;
/** For each combination of flags, by a character's code or a class's text. Null stands for contents that are not known. */
const remembered: Map<number | string, ClassContents | null>[] = [];

/** Undefined where the contents cannot be listed: a property of strings, or one that this engine lacks. */
export function classContents(node: ClassPart, flags: Flags, mode: Mode): ClassContents | undefined {
  if (node.type === 'Character' && !mode.ignoreCase) return { characters: CharSet.range(node.value), strings: [] };
  // The same few classes come up again and again, in one pattern and across a project.
  const key = node.type === 'Character' ? node.value : node.raw;
  const known = (remembered[variantOf(node, flags, mode)] ??= new Map());
  let contents = known.get(key);
  if (contents === undefined) {
    if (known.size >= MAX_REMEMBERED) known.clear();
    known.set(key, (contents = computeContents(node, flags, mode) ?? null));
  }
  return contents ?? undefined;
}

/** A number for all that decides what a part matches, besides its text. */
function variantOf({ type }: ClassPart, flags: Flags, mode: Mode): number {
  const dialect = flags.python ? (mode.ascii ? 2 : 1) : 0;
  const isRange = type === 'CharacterClassRange';
  return (
    +flags.unicode + 2 * +flags.unicodeSets + 4 * +mode.ignoreCase + 8 * +mode.dotAll + 16 * +isRange + 32 * dialect
  );
}

/** What a node matches where that is one character, under the modifiers around it. */
export function charactersOf(node: AST.Node | undefined, flags: Flags): CharSet | undefined {
  const contents = node && isCharacterLike(node) ? classContents(node, flags, modeAt(node, flags)) : undefined;
  return contents?.strings.length === 0 ? contents.characters : undefined;
}

function computeContents(node: ClassPart, flags: Flags, mode: Mode): ClassContents | undefined {
  if (flags.python) return { characters: python().contentsOf(node, flags, mode), strings: [] };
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
      if (node.kind === 'word') return only(wordCharacters(flags, mode), node.negate);
      if (node.kind !== 'property') return only(node.kind === 'digit' ? DIGITS : WHITESPACE, node.negate);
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
