// A format is known by what each value accepts, and by the text between the values.
import type { Part } from '../part';

export type Fits = (part: Part) => boolean;
/** `gap` tests the fixed text between the field and the one before. */
export type Field = readonly [name: string, fits: Fits, gap?: RegExp];

export interface Format {
  /** For a group that holds all of its fields. */
  readonly name: string;
  readonly fields: readonly Field[];
  /** How many of the fields must be there. By default, all. */
  readonly required?: number;
  /** Test the outline's text before the first field, and after the last that is there. */
  readonly before?: RegExp;
  readonly after?: RegExp;
  /** For a shape that other things have too: tests the words that the code uses for the regex. */
  readonly topic?: RegExp;
}

export const any: Fits = () => true;
export const integer: Fits = (part) => part.isInteger;
export const number: Fits = (part) => part.isNumber;
export const text: Fits = (part) => !part.isNumber && part.maxLength > 1;
export const upTo =
  (length: number, sample: string): Fits =>
  (part) =>
    part.isInteger && part.maxLength <= length && part.accepts(sample);

export const NONE = /^$/;
export const SLASH = /^\/$/;
export const DOT = /^\.$/;
export const COLON = /^ ?: ?$/;

export const fieldsOf = (names: string, fits: Fits, gap: RegExp): Field[] =>
  names.split(' ').map((name) => [name, fits, gap]);
