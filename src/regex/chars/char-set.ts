export const MAX_CODE_UNIT = 0xffff;
export const MAX_CODE_POINT = 0x10ffff;

export function lastCharacter({ unicode, isBytes }: { readonly unicode: boolean; readonly isBytes?: boolean }): number {
  return unicode ? MAX_CODE_POINT : isBytes ? 0xff : MAX_CODE_UNIT;
}

/** First and last character, both included. */
export type CharRange = readonly [first: number, last: number];

/** An immutable set of code points, or of UTF-16 units where the pattern has no u or v flag. */
export class CharSet {
  static readonly empty = new CharSet([]);

  private static readonly ascii: CharSet[] = [];

  private cachedKey: string | undefined;

  /** `ranges` are sorted, and neither overlap nor touch. */
  private constructor(readonly ranges: readonly CharRange[]) {}

  static of(ranges: readonly CharRange[]): CharSet {
    const only = ranges.length === 1 ? ranges[0] : undefined;
    if (only) return CharSet.range(only[0], only[1]);
    const merged: CharRange[] = [];
    for (const range of ranges.toSorted((a, b) => a[0] - b[0])) {
      const previous = merged.at(-1);
      if (!previous || range[0] > previous[1] + 1) merged.push(range);
      else if (range[1] > previous[1]) merged[merged.length - 1] = [previous[0], range[1]];
    }
    return new CharSet(merged);
  }

  static range(first: number, last = first): CharSet {
    // Most sets are one ASCII character. Sharing them shares their keys and tables too.
    return first === last && first < 0x80
      ? (CharSet.ascii[first] ??= new CharSet([[first, last]]))
      : new CharSet([[first, last]]);
  }

  static ofText(characters: string): CharSet {
    return CharSet.of(Array.from(characters, (text) => [text.codePointAt(0) ?? 0, text.codePointAt(0) ?? 0]));
  }

  static unionOf(sets: readonly CharSet[]): CharSet {
    return sets.length === 1 && sets[0] ? sets[0] : CharSet.of(sets.flatMap((set) => set.ranges));
  }

  get isEmpty(): boolean {
    return this.ranges.length === 0;
  }

  get size(): number {
    return this.ranges.reduce((sum, range) => sum + range[1] - range[0] + 1, 0);
  }

  /** Equal for equal sets. */
  get key(): string {
    return (this.cachedKey ??= this.ranges.join(';'));
  }

  has(character: number): boolean {
    let low = 0;
    let high = this.ranges.length - 1;
    while (low <= high) {
      const middle = (low + high) >> 1;
      const range = this.ranges[middle];
      if (!range || character < range[0]) high = middle - 1;
      else if (character > range[1]) low = middle + 1;
      else return true;
    }
    return false;
  }

  union(other: CharSet): CharSet {
    return CharSet.unionOf([this, other]);
  }

  intersect(other: CharSet): CharSet {
    const shared: CharRange[] = [];
    for (let i = 0, j = 0; ;) {
      const mine = this.ranges[i];
      const theirs = other.ranges[j];
      if (!mine || !theirs) return new CharSet(shared);
      const first = Math.max(mine[0], theirs[0]);
      const last = Math.min(mine[1], theirs[1]);
      if (first <= last) shared.push([first, last]);
      if (mine[1] < theirs[1]) i++;
      else j++;
    }
  }

  /** Every character up to `max` that is not in this set. */
  complement(max: number): CharSet {
    const gaps: CharRange[] = [];
    let next = 0;
    for (const [first, last] of this.ranges) {
      if (first > next && next <= max) gaps.push([next, Math.min(first - 1, max)]);
      next = last + 1;
    }
    if (next <= max) gaps.push([next, max]);
    return new CharSet(gaps);
  }

  subtract(other: CharSet): CharSet {
    return this.intersect(other.complement(MAX_CODE_POINT));
  }

  overlaps(other: CharSet): boolean {
    for (let i = 0, j = 0; ;) {
      const mine = this.ranges[i];
      const theirs = other.ranges[j];
      if (!mine || !theirs) return false;
      if (mine[1] < theirs[0]) i++;
      else if (theirs[1] < mine[0]) j++;
      else return true;
    }
  }

  isSubsetOf(other: CharSet): boolean {
    for (let i = 0, j = 0; ;) {
      const mine = this.ranges[i];
      const theirs = other.ranges[j];
      if (!mine || !theirs) return !mine;
      if (theirs[1] < mine[0]) j++;
      else if (theirs[0] <= mine[0] && mine[1] <= theirs[1]) i++;
      else return false;
    }
  }
}

export const ASCII = CharSet.range(0, 0x7f);
export const DIGITS = CharSet.range(0x30, 0x39);
export const LOWER_CASE = CharSet.range(0x61, 0x7a);
export const UPPER_CASE = CharSet.range(0x41, 0x5a);
export const WORD_CHARACTERS = CharSet.unionOf([DIGITS, LOWER_CASE, UPPER_CASE, CharSet.ofText('_')]);
export const LINE_BREAKS = CharSet.ofText('\n\r\u2028\u2029');
export const NEWLINE = CharSet.range(0x0a);
export const CARRIAGE_RETURN = CharSet.range(0x0d);
export const SURROGATES = CharSet.range(0xd800, 0xdfff);
export const WHITESPACE = CharSet.unionOf([
  LINE_BREAKS,
  CharSet.ofText('\t\v\f \u00a0\u1680\u202f\u205f\u3000\ufeff'),
  CharSet.range(0x2000, 0x200a),
]);
