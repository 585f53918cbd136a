// A reading says what several neighbouring elements mean together: "a number from 0 to 255".
import type { Span } from '../../../text/span';
import type { CharSet } from '../../chars/char-set';
import type { NumberRange } from '../../meaning/number-ranges';
import type { StringContents } from '../../meaning/familiar-languages';
import type * as AST from '../../syntax/ast';

export type Elements = readonly AST.Element[];

/** What a condition is about: the whole text, the line that starts here, or what follows this place. */
export type Subject = 'text' | 'line' | 'rest';

export type Requirement =
  | { readonly kind: 'count'; readonly set: CharSet; readonly count: number }
  | { readonly kind: 'length'; readonly min: number; readonly max: number }
  | { readonly kind: 'only'; readonly set: CharSet }
  | { readonly kind: 'contains' | 'starts' | 'ends' | 'is'; readonly what: Elements };

export type Meaning =
  | { readonly kind: 'number'; readonly range: NumberRange }
  /** A number with no greatest value, and no leading zeros. */
  | { readonly kind: 'number-from'; readonly first: number }
  | { readonly kind: 'decimal'; readonly examples: readonly string[] }
  | { readonly kind: 'repetition'; readonly set: CharSet; readonly min: number; readonly max: number }
  | { readonly kind: 'count'; readonly set: CharSet; readonly count: number }
  | { readonly kind: 'string'; readonly openings: readonly string[]; readonly contents: StringContents }
  /** A set stands for a run of its characters as an item, and for one of them as a separator. */
  | {
      readonly kind: 'list';
      readonly item: Elements | CharSet;
      readonly separator: Elements | CharSet;
      readonly min: number;
      readonly max: number;
    }
  | { readonly kind: 'rest'; readonly isOneLine: boolean }
  | {
      readonly kind: 'condition';
      readonly subject: Subject;
      readonly negate: boolean;
      /** Whether it looks no further than a line break, where the subject may have one. */
      readonly isOneLine: boolean;
      readonly requirement: Requirement;
    };

export interface Reading extends Span {
  readonly elements: Elements;
  readonly meaning: Meaning;
}

export function readingOf(elements: Elements, meaning: Meaning): Reading {
  return { ...spanOfAll(elements), elements, meaning };
}

export function spanOfAll(nodes: readonly AST.Node[]): Span {
  return { start: nodes[0]?.start ?? 0, end: nodes.at(-1)?.end ?? 0 };
}
