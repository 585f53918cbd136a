import type { Flags, Mode } from '../../syntax/flags';
import { literalSource } from '../spelling';

/**
 * How closely a pattern follows its samples. `exact` keeps their words and the range of their lengths, `shape` the
 * words and lengths that all share, `lengths` only the words, `kinds` only the kinds of character, and `loose` the marks.
 */
export type Fit = 'exact' | 'shape' | 'lengths' | 'kinds' | 'loose';

export interface Style {
  readonly flags: Flags;
  readonly mode: Mode;
  readonly fit: Fit;
}

export function fixed(text: string, { flags, mode }: Style): string {
  return literalSource(text, flags, mode);
}

export function optional(source: string): string {
  if (/^(?:\\?.|\[(?:[^\\\]]|\\.)*\])\+$/.test(source)) return `${source.slice(0, -1)}*`;
  return /^(?:\\?.|\[(?:[^\\\]]|\\.)*\])$/.test(source) ? `${source}?` : `(?:${source})?`;
}

export function areEqual(values: readonly unknown[]): boolean {
  return values.every((value) => value === values[0]);
}

/** The texts at each index of rows that are equally long. */
export function columnsOf(rows: readonly (readonly string[])[]): string[][] {
  return (rows[0] ?? []).map((_, at) => rows.map((row) => row[at] ?? ''));
}
