// Fixed text in a pattern, and what stands for it once it may vary.
import type { Edit } from '../../../text/span';
import { type Flags, type Mode, modeAt } from '../../syntax/flags';
import type { SelectedParts, Taken } from './selected-parts';

const MONTH = /^(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)$/;
const KINDS: readonly (readonly [RegExp, string])[] = [
  [/^\d+$/, '\\d+'],
  [/^[A-Z]+$/, '[A-Z]+'],
  [/^[A-Za-z]+$/, '[A-Za-z]+'],
];

/** For a text of digits alone, or of letters alone. */
export function kindOf(text: string): string | undefined {
  return KINDS.find(([shape]) => shape.test(text))?.[1];
}

/** Whether an offset lies between two digits or two letters. */
export function isInsideWord(line: string, offset: number): boolean {
  return offset > 0 && /^(?:\d\d|\p{L}\p{L})$/u.test(line.slice(offset - 1, offset + 1));
}

/**
 * Nobody captures what cannot change, so fixed text that is selected stands for its kind. Beside parts that vary
 * already, only numbers and months do: the year of a date, but not the `T` before its time.
 */
export function variations(parts: SelectedParts, flags: Flags): Edit[] {
  const { line, taken, selection, span } = parts;
  const [first] = taken;
  if (!first || isInsideWord(line, selection.start) || isInsideWord(line, selection.end)) return [];
  const text = line.slice(selection.start, selection.end);
  const isFixed = taken.every(({ element }) => element.type === 'Character');
  const isNumeric = /^v?[\d\W]+$|\d:\d\d/.test(text) || MONTH.test(text.split(/[-/ ]/)[1] ?? '');
  if (!isFixed || isNumeric) return wordsIn(taken, line).flatMap((word) => variedWord(word, line));
  if (!/[\p{L}\d]/u.test(text)) return [];
  return [{ ...span, text: sourceLike(text, line.charAt(selection.end), flags, modeAt(first.element, flags)) }];
}

function sourceLike(text: string, next: string, flags: Flags, mode: Mode): string {
  if (/^[A-Z]+$/.test(text) || /\w/.test(next)) return kindOf(text) ?? '\\w+';
  if (/^\w+$/.test(text)) return '\\w+';
  const isFenced = next !== '' && !text.includes(next);
  const fence = isFenced && next !== ' ' ? flags.dialect.classMember(next.charCodeAt(0), flags) : '';
  if (!/\s/.test(text)) return fence ? `[^\\s${fence}]+` : '\\S+';
  return fence ? `[^${fence}]+` : next === '' && !mode.dotAll ? '.+' : '.+?';
}

/** Rows of fixed characters that are each a whole number or word of the line. */
function wordsIn(taken: readonly Taken[], line: string): Taken[][] {
  const words: Taken[][] = [];
  for (const each of taken) {
    const last = words.at(-1);
    if (last && isInsideWord(line, each.start)) last.push(each);
    else words.push([each]);
  }
  return words.filter((word) => word.every(({ element }) => element.type === 'Character'));
}

function variedWord(word: readonly Taken[], line: string): Edit[] {
  const [first, last] = [word[0], word.at(-1)];
  if (!first || !last) return [];
  const [text, place] = [line.slice(first.start, last.end), { start: first.element.start, end: last.element.end }];
  if (MONTH.test(text)) return [{ ...place, text: '[A-Z][a-z]{2}' }];
  if (!/^\d+$/.test(text)) return [];
  // The fields of a date or a time keep their width.
  const isField = /[\da-z][-:/]$/.test(line.slice(0, first.start).slice(-2)) || /^[-:/]\w/.test(line.slice(last.end));
  const hasWidth = (isField && (text.length === 2 || /^(?:19|20)\d\d$/.test(text))) || /^0\d/.test(text);
  return [{ ...place, text: hasWidth ? `\\d{${text.length}}` : '\\d+' }];
}
