// The shape of the texts that a pattern matches: what is fixed in them and what varies, without the pattern's spelling.
import type { CharSet } from '../chars/char-set';
import type { Subject } from '../explain/readings/reading';
import type { NumberRange } from '../meaning/number-ranges';
import type { Hole } from '../syntax/holes';
import type { Phrase } from './phrase';

export type Shape =
  | { readonly kind: 'literal'; readonly text: string }
  | Run
  | { readonly kind: 'idiom'; readonly idiom: Idiom }
  | { readonly kind: 'sequence'; readonly parts: readonly Shape[] }
  | { readonly kind: 'choice'; readonly options: readonly Shape[] }
  | (Count & { readonly kind: 'repeat'; readonly body: Shape; readonly separator?: Shape })
  | { readonly kind: 'capture'; readonly body: Shape; readonly number: number; readonly name?: string }
  /** Modifiers, a branch of a conditional, or a count that is known only at run time. */
  | { readonly kind: 'qualified'; readonly body: Shape; readonly label: string; readonly isCount?: boolean }
  /** A format that goes by its name, with its parts given once below. */
  | { readonly kind: 'format'; readonly body: Shape; readonly name: string }
  /** `label` is the group's name or number. */
  | {
      readonly kind: 'reference';
      readonly groups: readonly number[];
      readonly label: string;
      readonly isQuote: boolean;
    }
  /** What only words can tell, such as a part that is known only at run time. */
  | { readonly kind: 'opaque'; readonly words: Phrase; readonly hole?: Hole }
  /** What stands in the place of a part that is told on another line. */
  | { readonly kind: 'sign'; readonly phrase: Phrase }
  | { readonly kind: 'edge'; readonly side: 'start' | 'end'; readonly unit: Unit }
  | { readonly kind: 'boundary'; readonly negate: boolean }
  | {
      readonly kind: 'look';
      readonly body: Shape;
      readonly behind: boolean;
      readonly negate: boolean;
      readonly rule?: Rule;
    };

export type ShapeOf<Kind extends Shape['kind']> = Extract<Shape, { kind: Kind }>;

export type Unit = 'text' | 'line';

export interface Count {
  readonly min: number;
  readonly max: number;
}

/** Some characters of one class. */
export interface Run extends Count {
  readonly kind: 'run';
  readonly members: Members;
  /** Where its first character is of fewer kinds than the rest. With `isEnclosed`, its last is too. */
  readonly first?: Members;
  readonly isEnclosed?: boolean;
  /** Where it ends: at the first character that it leaves out, which follows it, or with the line or the text. */
  readonly until?: 'delimiter' | Unit;
}

export interface Members {
  readonly set: CharSet;
  /** Whether it is told by what it leaves out. `kinds` and `marks` are then those. */
  readonly isNegated: boolean;
  readonly kinds: readonly Kind[];
  /** The characters that are shown as they are. */
  readonly marks: string;
}

/** A kind of character, without an article. */
export interface Kind {
  readonly one: string;
  readonly many: string;
  /** In place of `many`, beside other kinds. */
  readonly listed?: string;
}

/** Several parts that people know as one thing. */
export type Idiom =
  | { readonly kind: 'number'; readonly range: NumberRange }
  /** With no greatest value, and no leading zeros. */
  | { readonly kind: 'number-from'; readonly first: number }
  | { readonly kind: 'decimal'; readonly examples: readonly string[] }
  | { readonly kind: 'line-break' }
  /** A run with one of a few lengths. */
  | { readonly kind: 'counts'; readonly members: Members; readonly counts: readonly number[] }
  | { readonly kind: 'any-case'; readonly text: string }
  /** One character, several times in a row. */
  | (Count & { readonly kind: 'repetition'; readonly members: Members })
  /** Text in which `stops` occur only after a backslash. That takes any character with it, unless `escapes` lists them. */
  | {
      readonly kind: 'escaped';
      readonly stops: Members;
      readonly canBeEmpty: boolean;
      readonly escapes?: readonly string[];
      readonly isClosed?: boolean;
    }
  | {
      readonly kind: 'string';
      readonly quotes: readonly string[];
      readonly escape: 'backslash' | 'doubling' | undefined;
    }
  | { readonly kind: 'avoiding'; readonly run: Run; readonly avoided: Shape; readonly isClosed?: boolean };

/** What a lookaround asks of a whole text or line, or of the rest of one. */
export interface Rule {
  readonly subject: Subject;
  readonly negate: boolean;
  readonly isOneLine: boolean;
  readonly verb: 'contain' | 'start with' | 'end with' | 'be' | 'have' | 'consist only of';
  readonly object: Shape;
  /** Whether the characters of a run are counted wherever they stand, and not in a row. */
  readonly isCount?: boolean;
}

export const NOTHING: Shape = { kind: 'sequence', parts: [] };

/** A shape as a row of parts. */
export function rowOf(shape: Shape): readonly Shape[] {
  return shape.kind === 'sequence' ? shape.parts : [shape];
}

export function shapeOfRow(parts: readonly Shape[]): Shape {
  return parts.length === 1 && parts[0] ? parts[0] : { kind: 'sequence', parts };
}

export function isNothing(shape: Shape): boolean {
  return rowOf(shape).length === 0;
}

export function isAssertion(shape: Shape): shape is ShapeOf<'edge' | 'boundary' | 'look'> {
  return shape.kind === 'edge' || shape.kind === 'boundary' || shape.kind === 'look';
}

export function mapParts(shape: Shape, change: (part: Shape) => Shape): Shape {
  if (shape.kind === 'sequence') return { ...shape, parts: shape.parts.map(change) };
  if (shape.kind === 'choice') return { ...shape, options: shape.options.map(change) };
  if (shape.kind === 'repeat')
    return { ...shape, body: change(shape.body), separator: shape.separator && change(shape.separator) };
  if (shape.kind === 'look' && shape.rule)
    return { ...shape, rule: { ...shape.rule, object: change(shape.rule.object) } };
  if (shape.kind === 'idiom' && shape.idiom.kind === 'avoiding')
    return { ...shape, idiom: { ...shape.idiom, avoided: change(shape.idiom.avoided) } };
  return 'body' in shape ? { ...shape, body: change(shape.body) } : shape;
}

/** A shape and everything in it, in the order of the pattern. */
export function allShapes(root: Shape): Shape[] {
  const all: Shape[] = [];
  const visit = (shape: Shape): Shape => {
    all.push(shape);
    return mapParts(shape, visit);
  };
  visit(root);
  return all;
}
