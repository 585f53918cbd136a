// Chooses the text for one run of characters.
import { CharSet, DIGITS, LOWER_CASE, UPPER_CASE } from '../chars/char-set';
import { readableCharacter } from '../chars/readable';
import { LETTERS } from '../shape/members';
import { isWildcard } from '../shape/run-words';
import type { Run } from '../shape/shape';
import { STOCK, type Surroundings, WORDS } from './values';

const ALPHANUMERIC = LETTERS.union(DIGITS);
const HEX_DIGITS = DIGITS.union(CharSet.ofText('abcdefABCDEF'));
const MAX_LENGTH = 200;
/** The marks that part things, the commonest first. */
const SEPARATORS = ['-', '/', ' ', '.', ':', ',', '_', '?'];

export function fitsRun({ members, min, max, first, isEnclosed }: Run, text: string): boolean {
  const codes = Array.from(text, (character) => character.codePointAt(0) ?? 0);
  const ends = isEnclosed ? [codes[0], codes.at(-1)] : [codes[0]];
  return (
    codes.length >= min &&
    codes.length <= max &&
    codes.every((code) => members.set.has(code)) &&
    (!first || ends.every((code) => first.set.has(code ?? 0)))
  );
}

/** A value as it is, or else in the case that the run asks for. */
export function fitted(run: Run, value: string): string | undefined {
  const { members, min, max } = run;
  // A class with letters is there for words and codes, and a short number is neither.
  const isMisplaced = /^\d+$/.test(value) && members.set.overlaps(LETTERS) && (value.length < 5 || min === max);
  const forms = [value, value.toLowerCase(), value.toUpperCase(), value.charAt(0).toUpperCase() + value.slice(1)];
  return isMisplaced ? undefined : forms.find((form) => fitsRun(run, form));
}

/** For white space, quotes, marks and the filler between fixed texts. Undefined for a run that stands for a value. */
export function connectiveFor(
  run: Run,
  { before, after }: Surroundings,
  isCaptured: boolean,
  turn: number,
): string | undefined {
  const { members, min, max } = run;
  const { set } = members;
  const first = (...texts: string[]): string | undefined => texts.find((text) => fitsRun(run, text));
  const isBetweenWords = /[a-z\d]$/i.test(before) && /^[a-z\d]/i.test(after);
  if (members.isNegated && max === 1) {
    if (min === 0) return '';
    // A bare dot was most likely meant for a dot.
    return isWildcard(members) && before !== '' && after !== '' && (isBetweenWords || /^\w/.test(after))
      ? first('.', 'x')
      : first(...(before === '' || after === '' ? [' '] : []), /[a-z]{3}$/i.test(before) ? 's' : 'x', 'x', ' ', '-');
  }
  const isInQuotes = (before.match(/["']/g) ?? []).length % 2 === 1;
  if (members.isNegated && !isCaptured && !isInQuotes) {
    if (/<\/?[a-z][^<>]*$/i.test(before) && !before.endsWith('='))
      return /^\/?>/.test(after)
        ? first('', ' class="note"')
        : first(/\s$/.test(before) || after.startsWith(' ') ? '' : ' ', ' class="note" ');
    if (isBetweenWords) return first(' ', '', '-');
    const holdsValue =
      /[([{<>/?&*|]$|<!--$/.test(before) || /^[./@]/.test(after) || (/[=:] ?$/.test(before) && !/^["']/.test(after));
    if (min === 0 && !holdsValue) return '';
  }
  // It would run into the word before it.
  if (members.isNegated && min === 0 && /[a-z\d]$/i.test(before)) return '';
  if (set.has(0x29) && !members.isNegated && max === 1 && /\([^)]*$/.test(before)) return ')';
  if (members.isNegated || set.overlaps(ALPHANUMERIC))
    return min === 0 && max > 1 && !isCaptured && /[a-z]{2}$/i.test(before) && set.overlaps(LETTERS) ? '' : undefined;
  if (set.has(0x22) || set.has(0x27)) {
    const quotes = before.match(/["']/g) ?? [];
    const quote = isInQuotes
      ? first(quotes.at(-1) ?? '"')
      : set.size <= 3
        ? first(turn % 2 === 0 ? '"' : "'", '"', "'")
        : undefined;
    if (quote) return quote;
  }
  if (set.has(0x20) && members.marks === '' && min === 0) {
    const isWanted =
      isBetweenWords ||
      /[,:;]$| [=+]$/.test(before) ||
      (/^[={]/.test(after) && !/<[a-z][^<>]*$/i.test(before) && /\w$|\)$/.test(before));
    return isWanted && after !== '' && !/^\s/.test(after) ? ' ' : '';
  }
  const isBetweenDigits = /(?<!\d)\d$/.test(before) && /^0(?!0)/.test(after);
  if (min === 0 && (isBetweenDigits || !/[\w)]$/.test(before) || !/^\w/.test(after))) return '';
  if (members.marks === '') return first(' '.repeat(Math.min(MAX_LENGTH, min || 1))) ?? first('\n');
  if (/\d\)$/.test(before) && fitsRun(run, ' ')) return ' ';
  // One separator goes through a whole date or number.
  const used = /\d([^\d])\d+$/.exec(before)?.[1];
  const marks = [...(used ? [used] : []), ...SEPARATORS, ...Array.from(members.marks)].filter((mark) =>
    set.has(mark.codePointAt(0) ?? 0),
  );
  const mark = marks[used ? 0 : turn % marks.length] ?? readableCharacter(set);
  return mark.repeat(Math.min(MAX_LENGTH, Math.max(min, 1)));
}

/** For a run that no known value fits. `turn` makes the runs of one text differ. */
export function madeUpFor(run: Run, turn: number): string {
  const { members, min, max, first } = run;
  const { set } = members;
  const length = Math.min(MAX_LENGTH, max, Math.max(min, set.size < 5 ? 1 : set.isSubsetOf(DIGITS) ? 2 : 5));
  const isHex = set.intersect(ALPHANUMERIC).isSubsetOf(HEX_DIGITS) && set.overlaps(DIGITS);
  const isCode =
    (set.overlaps(DIGITS) || !set.overlaps(LOWER_CASE)) &&
    !members.isNegated &&
    (isHex || min === max || min > WORDS.length);
  const word = isCode ? undefined : WORDS[length - 1];
  const cut = (stock: string): string => {
    const usable = Array.from(stock).flatMap(
      (each) => [each, each.toUpperCase(), each.toLowerCase()].find((form) => set.has(form.charCodeAt(0))) ?? [],
    );
    return Array.from({ length }, (_, index) => usable[(index + 7 * turn) % usable.length] ?? '').join('');
  };
  const hasLetters = set.overlaps(LOWER_CASE) || set.overlaps(UPPER_CASE);
  const stock = STOCK[!hasLetters ? 'digits' : isHex ? 'hex' : isCode ? 'code' : 'letters'];
  const made = [word, cut(stock)].flatMap((text) => (text ? (fitted(run, text) ?? []) : []))[0];
  return (
    made ??
    Array.from({ length }, (_, index) =>
      readableCharacter(index === 0 || index === length - 1 ? (first?.set ?? set) : set, 2 * (index + turn)),
    ).join('')
  );
}
