import { CharSet, WHITESPACE, WORD_CHARACTERS } from '../chars/char-set';
import { rowOf, type Shape } from './shape';

/** Beyond these, dialects differ on what a word character is. */
const NO_LETTERS = CharSet.range(0, 0xa0).union(WHITESPACE);

/** Whether the part at an index is a `\b` between a word character and another, where it always holds. */
export function isEvidentBoundary(parts: readonly Shape[], at: number): boolean {
  const part = parts[at];
  if (part?.kind !== 'boundary' || part.negate) return false;
  const [before, after] = [outerCharacters(parts[at - 1], -1), outerCharacters(parts[at + 1], 0)];
  const isEdge = (word: CharSet | undefined, other: CharSet | undefined): boolean =>
    !!word?.isSubsetOf(WORD_CHARACTERS) && other?.overlaps(WORD_CHARACTERS) === false && other.isSubsetOf(NO_LETTERS);
  return isEdge(before, after) || isEdge(after, before);
}

/** What a shape's first or last character can be. Undefined where it may have none. */
function outerCharacters(shape: Shape | undefined, side: 0 | -1): CharSet | undefined {
  switch (shape?.kind) {
    case 'literal':
      return CharSet.ofText(Array.from(shape.text).at(side) ?? '');
    case 'run':
      return shape.min > 0 ? shape.members.set : undefined;
    case 'capture':
      return outerCharacters(shape.body, side);
    case 'sequence':
      return outerCharacters(rowOf(shape).at(side), side);
    case 'choice': {
      const sets = shape.options.map((option) => outerCharacters(option, side));
      return sets.every((set) => set !== undefined) ? CharSet.unionOf(sets) : undefined;
    }
    default:
      return undefined;
  }
}
