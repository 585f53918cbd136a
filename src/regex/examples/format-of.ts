// Tells which well-known format a regex is for, by what it matches.
import type { Format } from '../../library/formats/format';
import { FORMATS } from '../../library/formats/formats';
import type { Regex } from '../regex';
import { matchesIn } from './matches';

export interface Recognised {
  readonly format: Format;
  /** The format's plain values that the regex takes whole. */
  readonly values: readonly string[];
}

/** A regex that takes one of these whole is for any text. */
const OTHER_TEXTS = ['hello', 'Hello, world.', '42'];

/**
 * It has to hold both ways: the regex takes a plain value, and its own `examples` look like one. `name` is the
 * regex's, in words.
 */
export function formatOf(regex: Regex, examples: readonly string[], name = ''): Recognised | undefined {
  const takesWhole = (text: string): boolean => matchesIn(regex, text, 1)?.[0]?.[0] === text;
  for (const format of FORMATS) {
    const isAlike = examples.length > 0 && examples.every((text) => format.outline.test(text));
    if (!isAlike || format.onlyIfNamed?.test(name) === false) continue;
    const values = format.plain.filter(takesWhole);
    if (values.length > 0)
      return [...OTHER_TEXTS, ...(format.unlike ?? [])].some(takesWhole) ? undefined : { format, values };
  }
  return undefined;
}
