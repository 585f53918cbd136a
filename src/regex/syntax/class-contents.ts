// What a character, an escape or a class matches, under the flags in force.
import { CharSet } from '../chars/char-set';
import type { DialectId } from '../flag-key';
import type * as AST from './ast';
import { type Flags, type Mode, modeAt } from './flags';
import { isCharacterLike } from './tree';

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
  return flags.dialect.escapeSet('word', mode, flags);
}

const MAX_REMEMBERED = 5_000;
/** For each dialect and combination of flags, by a character's code or a class's text. Null stands for contents that are not known. */
const remembered: Partial<Record<DialectId, Map<number | string, ClassContents | null>[]>> = {};

/** Undefined where the contents cannot be listed: a property of strings, or one that this engine lacks. */
export function classContents(node: ClassPart, flags: Flags, mode: Mode): ClassContents | undefined {
  if (node.type === 'Character' && !mode.ignoreCase) return { characters: CharSet.range(node.value), strings: [] };
  // The same few classes come up again and again, in one pattern and across a project.
  const key = node.type === 'Character' ? node.value : node.raw;
  const known = ((remembered[flags.dialect.id] ??= [])[variantOf(node, flags, mode)] ??= new Map());
  let contents = known.get(key);
  if (contents === undefined) {
    if (known.size >= MAX_REMEMBERED) known.clear();
    known.set(key, (contents = flags.dialect.contentsOf(node, flags, mode) ?? null));
  }
  return contents ?? undefined;
}

/** A number for all that decides what a part matches, besides its text. */
function variantOf({ type }: ClassPart, flags: Flags, mode: Mode): number {
  // `[:word:]` is one thing inside a class and another outside, and so is `a-z`.
  const isMember = type === 'CharacterClassRange' || type === 'CharacterSet';
  return (
    +flags.unicode +
    2 * +flags.unicodeSets +
    4 * +mode.ignoreCase +
    8 * +mode.dotAll +
    16 * +isMember +
    (mode.ascii ? 32 : 0) +
    (mode.asciiCase ? 64 : 0) +
    (mode.unixLines ? 128 : 0) +
    (mode.verbose ? 256 : 0)
  );
}

/** What a node matches where that is one character, under the modifiers around it. */
export function charactersOf(node: AST.Node | undefined, flags: Flags): CharSet | undefined {
  const contents = node && isCharacterLike(node) ? classContents(node, flags, modeAt(node, flags)) : undefined;
  return contents?.strings.length === 0 ? contents.characters : undefined;
}
