// Lines of text, cut into fields and laid side by side.
import { areEqual } from './style';
import { LEVEL, METHOD } from './words';

export interface Field {
  /** The white space before it. */
  readonly space: string;
  readonly text: string;
}

/** What the lines have at one place. Some may have nothing there. */
export type Column = readonly (Field | undefined)[];

export interface Table {
  readonly head: readonly Column[];
  /** The free text that each line has after those. */
  readonly middle: Column;
  readonly tail: readonly Column[];
}

/** Spaces in brackets or quotes part nothing. */
const FIELD = /(\s*)((?:\[[^[\]]*\]|"[^"]*"|\([^()]*\)|\S)+)/g;
const MAX_PLAIN_COLUMNS = 2;

export function fieldsOf(line: string): Field[] {
  return Array.from(line.matchAll(FIELD), ([, space = '', text = '']) => ({ space, text }));
}

function isLevel(text: string): boolean {
  return LEVEL.test(text.replace(/^\[|[\] :]+$/g, ''));
}

/** Whether the lines have a log's level here, after which a message may say anything. */
function areLevels(column: Column): boolean {
  return column.every((field) => field && isLevel(field.text) && !METHOD.test(field.text));
}

/** Whether a field is marked off as one, so that it is no chance part of a message. */
function isMarkedOff(column: Column): boolean {
  return column.every((field) => !field || /^(?:[[("=|-]|label)$/.test(sortOf(field) ?? ''));
}

/** Equal for fields of one sort. Undefined for a word of prose. */
function sortOf({ text }: Field): string | undefined {
  if (/^[[("]/.test(text)) return text.charAt(0);
  if (/^[\w.-]+=/.test(text)) return '=';
  if (/^[+-]?\d/.test(text)) return /^\d+:\d/.test(text) ? 'time' : 'number';
  if (isLevel(text) || /^[A-Z]{2,}:?$/.test(text)) return 'level';
  if (text.endsWith(':')) return 'label';
  if (/^[^\p{L}\d]+$/u.test(text)) return text;
  return text.startsWith('/')
    ? 'path'
    : text.includes('@')
      ? 'address'
      : /\p{L}\.\p{L}/u.test(text)
        ? 'dotted'
        : undefined;
}

/** Whether all lines have a field here that is more than a word of prose. */
function isLandmark(column: Column): boolean {
  const [first] = column;
  if (!first || column.includes(undefined)) return false;
  const sorts = column.map((field) => field && sortOf(field));
  return (
    (sorts[0] !== undefined && areEqual(sorts)) || (column.length > 1 && areEqual(column.map((field) => field?.text)))
  );
}

/** Columns from the start of the rows, up to the last landmark that follows closely on another. */
function leadingColumns(rows: readonly (readonly Field[])[], maxPlain: number): Column[] {
  const columns: Column[] = [];
  let next = rows.map(() => 0);
  const ahead = (distance: number): Column => rows.map((row, at) => row[(next[at] ?? 0) + distance]);
  const take = (column: Column): void => {
    columns.push(column);
    next = next.map((index, at) => index + Number(column[at] !== undefined));
  };
  for (;;) {
    const here = ahead(0);
    const distance = Array.from({ length: maxPlain + 1 }, (_, at) => at).find((at) => isLandmark(ahead(at)));
    // Some lines have a field that the others lack.
    const some = here
      .map((field) => field && sortOf(field))
      .filter((sort) => sort !== undefined)
      .map((sort) => ({ sort, column: here.map((field) => (field && sortOf(field) === sort ? field : undefined)) }))
      .find(({ sort, column }) => {
        const after = column.map((field, at) => (field ? ahead(1)[at] : here[at]));
        const isLast = after.every((field) => !field);
        return isLandmark(after) || isLast || (distance === undefined && maxPlain > 0 && '[(='.includes(sort));
      });
    if (distance !== 0 && some) take(some.column);
    else if (distance === undefined) return columns;
    else for (let left = distance; left >= 0; left--) take(ahead(0));
  }
}

/** At the first word of prose after the level, unless a field that is marked off follows that. */
function messageStart(columns: readonly Column[], level: number): number {
  const isProse = (column: Column): boolean => column.some((field) => field && sortOf(field) === undefined);
  const start = columns.findIndex((column, at) => {
    const next = columns[at + 1];
    return at > level && isProse(column) && !(next && isMarkedOff(next) && !isProse(next) && !next.includes(undefined));
  });
  return start < 0 ? columns.length : start;
}

export function tableOf(rows: readonly (readonly Field[])[]): Table {
  const without = (from: readonly (readonly Field[])[], columns: readonly Column[]): Field[][] =>
    from.map((row, at) => row.slice(columns.filter((column) => column[at]).length));
  const leading = leadingColumns(rows, MAX_PLAIN_COLUMNS);
  const level = leading.findIndex(areLevels);
  const head = level < 0 ? leading : leading.slice(0, messageStart(leading, level));
  const rests = without(rows, head);
  const count = rests[0]?.length ?? 0;
  // Words are fields where each line has as many, unless they read as a message after other fields.
  if (
    areEqual(rests.map(({ length }) => length)) &&
    (level < 0 ? count < 2 || (head.length < 2 && count <= 3) : count === 0)
  )
    return {
      head: [...head, ...Array.from({ length: count }, (_, at) => rests.map((row) => row[at]))],
      middle: [],
      tail: [],
    };
  const backward = rests.map((row) => row.slice(1).reverse());
  const landmarks = leadingColumns(backward, 0);
  const firstGap = landmarks.findIndex((column) => column.includes(undefined) || (level >= 0 && !isMarkedOff(column)));
  const tail = firstGap < 0 ? landmarks : landmarks.slice(0, firstGap);
  const middle = rests.map((row) => {
    const [first, ...others] = row.slice(0, row.length - tail.length);
    return first && { space: first.space, text: first.text + others.map(({ space, text }) => space + text).join('') };
  });
  return { head, middle, tail: tail.reverse() };
}
