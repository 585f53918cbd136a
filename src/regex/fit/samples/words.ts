// A pattern for samples that are each one run of characters.
import { quantifierText } from '../../repairs/pattern-text';
import { isAlphanumeric, isForeignLetter, KINDS, kindOf } from '../kinds';
import { classOf, memberSource } from '../spelling';
import { areEqual, columnsOf, type Style } from './style';

const MAX_LISTED_WORDS = 6;
const MAX_LISTED_MARKS = 4;
const MAX_RUNS = 4;
/** Words of a request, and those or a log's level. Their lengths vary, whatever the samples show. */
export const METHOD = /^(?:get|post|put|patch|delete|head)$/i;
export const LEVEL = new RegExp(
  `^(?:trace|debug|info|notice|warn|warning|error|fatal|critical)$|${METHOD.source}`,
  'i',
);

/** For runs of letters and digits. */
export function wordSource(texts: readonly string[], style: Style): string {
  const { fit } = style;
  const [first = ''] = texts;
  const distinct = [...new Set(texts)];
  const all = (shape: RegExp): boolean => texts.every((text) => shape.test(text));
  if (all(/^\d+$/)) return `\\d${countOf(texts, style, true)}`;
  if (fit === 'loose' && !texts.some((text) => Array.from(text).some(isForeignLetter))) return '\\w+';
  if (all(/^\p{L}+$/u)) {
    // One sample cannot show which words are fixed, but a short one in capitals is likely to be.
    const isFixed = texts.length > 1 ? distinct.length === 1 : /^(?:[A-Z]{1,4}|v)$/.test(first);
    if (isFixed && fit !== 'kinds' && fit !== 'loose') return first;
    if (fit === 'exact' && distinct.length <= MAX_LISTED_WORDS)
      return distinct.length > 1 ? `(?:${distinct.join('|')})` : first;
    if (all(/^[A-Z][a-z]+$/)) return '[A-Z][a-z]+';
  }
  if (isHex(texts))
    return (
      classOf(['\\d', all(/^[^A-F]+$/) ? 'a-f' : all(/^[^a-f]+$/) ? 'A-F' : 'a-fA-F'], style.flags) +
      countOf(texts, style, true)
    );
  const runs = texts.map((text): string[] => text.match(/\d+|\D+/g) ?? []);
  const count = runs[0]?.length ?? 0;
  if (count > 1 && count <= MAX_RUNS && areEqual(runs.map((row) => `${row.length} ${/^\d/.test(row[0] ?? '')}`)))
    return columnsOf(runs)
      .map((column) => wordSource(column, style))
      .join('');
  return runSource(texts, style);
}

export function isHex(texts: readonly string[]): boolean {
  const joined = texts.join(' ');
  return texts.every((text) => /^[\da-f]{2,}$/i.test(text)) && /\d[a-f]/i.test(joined) && /[a-f]\d/i.test(joined);
}

/** One class for all their characters. */
export function runSource(texts: readonly string[], style: Style): string {
  const { flags, fit } = style;
  const characters = [...new Set(texts.join(''))];
  const marks = characters.filter((each) => !isAlphanumeric(each)).sort();
  const hasForeign = characters.some(isForeignLetter);
  if (marks.length > MAX_LISTED_MARKS || (fit === 'loose' && marks.length > 0) || (hasForeign && flags.isBytes))
    return marks.some((mark) => /\s/.test(mark)) ? anyText(texts) : '\\S+';
  const kinds = KINDS.filter((kind) => characters.some((each) => kindOf(each) === kind)).map(({ source }) => source);
  const { hasUnicodeEscapes } = flags.dialect.semantics;
  const isWord = hasForeign ? hasUnicodeEscapes : kinds.length > 1 && marks.includes('_');
  const letters = hasForeign
    ? ['\\p{L}', ...(characters.some((each) => /\p{M}/u.test(each)) ? ['\\p{M}'] : [])]
    : ['A-Z', 'a-z'].filter((each) => kinds.includes(each));
  const members = [
    ...(isWord ? ['\\w'] : [...letters, ...kinds.filter((each) => each === '\\d')]),
    ...marks.filter((mark) => !isWord || mark !== '_').map((mark) => memberSource(mark, flags)),
  ];
  const isCode = marks.length === 0 && !hasForeign && (!kinds.includes('a-z') || kinds.includes('\\d'));
  return classOf(members, flags) + countOf(texts, style, isCode && texts.every((text) => !LEVEL.test(text)));
}

export function anyText(texts: readonly string[]): string {
  return `${texts.some((text) => /[\n\r\u2028\u2029]/.test(text)) ? '[\\s\\S]' : '.'}${texts.includes('') ? '*' : '+'}`;
}

/** A length that all share is meant in a number or a code, and is chance in a word or a single digit. */
function countOf(texts: readonly string[], { fit }: Style, isCode: boolean): string {
  const lengths = texts.map((text) => Array.from(text).length);
  const [min, max] = [Math.min(...lengths), Math.max(...lengths)];
  if (fit === 'exact') return quantifierText(min, max);
  return fit === 'shape' && isCode && min === max && (min > 1 || !/\d/.test(texts.join('')))
    ? quantifierText(min, max)
    : '+';
}
