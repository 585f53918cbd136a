// A part with a few fixed spellings reads faster as a list of them: `jpe?g` is "jpg" or "jpeg".
import { optionsOf } from './notation';
import { isEitherSlash } from './run-words';
import type { Shape } from './shape';

/** Undefined where there are more than `most`, or the shape is no fixed text. A capture ends the search unless `seesCaptures`. */
export function spellingsOf(shape: Shape, most: number, seesCaptures = false): string[] | undefined {
  const of = (part: Shape): string[] | undefined => spellingsOf(part, most, seesCaptures);
  const capped = (words: readonly string[]): string[] | undefined =>
    words.length > most ? undefined : [...new Set(words)];
  const options = optionsOf(shape)?.map(of);
  if (options) return options.every((each) => each !== undefined) ? capped(options.flat()) : undefined;
  switch (shape.kind) {
    case 'literal':
      return [shape.text];
    case 'capture':
      return seesCaptures && shape.name === undefined ? of(shape.body) : undefined;
    case 'sequence':
      return shape.parts.reduce<string[] | undefined>(
        (words, part) => {
          const endings = words && of(part);
          return endings && capped(words.flatMap((word) => endings.map((ending) => word + ending)));
        },
        [''],
      );
    case 'repeat': {
      const words = shape.max === 1 ? of(shape.body) : undefined;
      return words && capped(['', ...words]);
    }
    case 'run': {
      const { isNegated, kinds, marks } = shape.members;
      const [mark, another] = Array.from(marks);
      if (isNegated || kinds.length > 0 || mark === undefined || isEitherSlash(shape.members)) return undefined;
      if (shape.max === 1) return capped([...(shape.min === 0 ? [''] : []), ...Array.from(marks)]);
      const counts = another === undefined && shape.max <= 3 ? shape.max - shape.min + 1 : 0;
      return counts > 0 ? Array.from({ length: counts }, (_, more) => mark.repeat(shape.min + more)) : undefined;
    }
    default:
      return undefined;
  }
}

export function widthOfList(words: readonly string[]): number {
  return words.reduce((sum, word) => sum + word.length + 2, 0);
}
