import { CharSet } from '../chars/char-set';
import type { Regex } from '../regex';

/** Whether two regexes differ in their spelling alone, so that they match and capture the same, and as fast. */
export function haveSameTerms(a: Regex, b: Regex): boolean {
  const keyOf = ({ lowering, groups }: Regex): string =>
    JSON.stringify([lowering.root, groups.map(({ name }) => name)], (key, value: unknown) => {
      if (key === 'span' || key === 'groupedSpan') return undefined;
      return value instanceof CharSet ? value.key : value instanceof RegExp ? value.source : value;
    });
  return keyOf(a) === keyOf(b);
}
