// What completion and the tester's list of syntax offer, in any dialect.

export interface Suggestion {
  /** Pattern text that takes the place of `typed`. */
  readonly text: string;
  readonly help: string;
  /** Whether it ends where a name is to be typed, so that more suggestions follow. */
  readonly continues?: boolean;
}

export interface Suggestions {
  /** The end of the text before the cursor that the suggestions replace. */
  readonly typed: string;
  readonly items: readonly Suggestion[];
}

export interface ReferenceEntry {
  /** With "…" where more is to be written. */
  readonly syntax: string;
  readonly help: string;
  readonly target: 'pattern' | 'flags';
}

export interface ReferenceSection {
  readonly title: string;
  readonly entries: readonly ReferenceEntry[];
}

export type Row = readonly [syntax: string, help: string];

export const QUANTIFIERS: readonly Row[] = [
  ['?', 'optional: zero times or once'],
  ['*', 'repeat zero or more times'],
  ['+', 'repeat one or more times'],
  ['{3}', 'repeat exactly 3 times'],
  ['{3,}', 'repeat at least 3 times'],
  ['{3,5}', 'repeat 3 to 5 times'],
  ['*?', 'lazy, or non-greedy: as few times as possible. Also +?, ?? and {3,5}?'],
];

export const PLAIN_GROUPS: readonly Row[] = [
  ['(…)', 'a group that captures'],
  ['|', 'or: either alternative'],
  ['\\1', 'backreference: the same text as group 1'],
];

export function section(
  title: string,
  rows: readonly Row[],
  target: ReferenceEntry['target'] = 'pattern',
): ReferenceSection {
  return { title, entries: rows.map(([syntax, help]) => ({ syntax, help, target })) };
}

/** The entries that have every word of a query in their syntax, their help or their section's title. */
export function searchReference(query: string, all: readonly ReferenceSection[]): ReferenceSection[] {
  const words = query.split(/\s+/).filter(Boolean);
  const fits = ({ syntax, help }: ReferenceEntry, title: string): boolean =>
    words.every((word) => syntax.includes(word) || `${title} ${help}`.toLowerCase().includes(word.toLowerCase()));
  return all
    .map(({ title, entries }) => ({ title, entries: entries.filter((entry) => fits(entry, title)) }))
    .filter(({ entries }) => entries.length > 0);
}
