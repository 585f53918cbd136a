// Short words for a set of characters, from its members and not from how it is written.
import { listOf } from '../../text/quoting';
import { CharSet, DIGITS, lastCharacter, LOWER_CASE, UPPER_CASE, WHITESPACE, WORD_CHARACTERS } from '../chars/char-set';
import type { EscapeKind } from '../dialect';
import type { Flags } from '../syntax/flags';
import { characterNoun, type Noun, rangeText } from './characters';

const LETTERS = LOWER_CASE.union(UPPER_CASE);
const PUNCTUATION = CharSet.range(0x21, 0x7e).subtract(LETTERS).subtract(DIGITS);
const QUOTES = CharSet.ofText(`'"`);
const hexDigits = (letters: string): CharSet => DIGITS.union(CharSet.ofText(letters));

type Kinds = readonly (readonly [CharSet, Noun])[];

const WORD: Noun = { one: 'a word character', many: 'word characters' };
const DIGIT: Noun = { one: 'a digit', many: 'digits' };
const SPACE: Noun = { one: 'whitespace', many: 'whitespace' };

/** Each is taken out of a set that holds all of it, in this order. */
const KINDS: Kinds = [
  [CharSet.range(0, 0x7f), { one: 'an ASCII character', many: 'ASCII characters' }],
  [CharSet.range(0x20, 0x7e), { one: 'a printable ASCII character', many: 'printable ASCII characters' }],
  [WORD_CHARACTERS, WORD],
  [LETTERS, { one: 'a letter', many: 'letters' }],
  [LOWER_CASE, { one: 'a lowercase letter', many: 'lowercase letters' }],
  [UPPER_CASE, { one: 'an uppercase letter', many: 'uppercase letters' }],
  [hexDigits('abcdefABCDEF'), { one: 'a hex digit', many: 'hex digits' }],
  [hexDigits('abcdef'), { one: 'a lowercase hex digit', many: 'lowercase hex digits' }],
  [hexDigits('ABCDEF'), { one: 'an uppercase hex digit', many: 'uppercase hex digits' }],
  [DIGITS, DIGIT],
  [WHITESPACE, SPACE],
  [PUNCTUATION, { one: 'ASCII punctuation', many: 'ASCII punctuation' }],
  [CharSet.ofText('\n\r\u2028\u2029'), { one: 'a line break', many: 'line breaks' }],
  [CharSet.ofText('\n\r'), { one: 'a line break', many: 'line breaks' }],
];
/** A `\w`, `\d` and `\s` that know every script come first, and take their names from the smaller sets. */
function kindsFor(flags: Flags): Kinds {
  if (!flags.dialect.semantics.hasUnicodeEscapes) return KINDS;
  const setOf = (kind: EscapeKind): CharSet => flags.dialect.escapeSet(kind, flags, flags);
  const spaces = [setOf('space'), SPACE] as const;
  const others = KINDS.filter(([, noun]) => noun !== SPACE);
  if (flags.ascii)
    return others.toSpliced(
      others.findIndex(([set]) => set === PUNCTUATION),
      0,
      spaces,
    );
  return [
    [setOf('word'), WORD],
    [setOf('digit'), DIGIT],
    spaces,
    ...others.filter(([, noun]) => noun !== WORD && noun !== DIGIT),
  ];
}

/** More marks than this are written in a row, without quotes. */
const MAX_QUOTED_MARKS = 2;
const MAX_RANGES = 4;

/** Marks come in the order that `written` has them. Undefined for a set that has no short description. */
export function setNoun(set: CharSet, flags: Flags, written: string): Noun | undefined {
  const everything = CharSet.range(0, lastCharacter(flags));
  if (set.size <= everything.size / 2) return membersOf(set, flags, written);
  const excluded = everything.subtract(set);
  if (excluded.isEmpty) return { one: 'any character', many: 'characters' };
  const members = membersOf(excluded, flags, written);
  return (
    members && {
      one: `any character except ${members.one.replace('one of ', '')}`,
      many: `characters other than ${members.many.replace(/^of /, '')}`,
    }
  );
}

function membersOf(set: CharSet, flags: Flags, written: string): Noun | undefined {
  if (set.key === QUOTES.key) return { one: 'a single or double quote', many: 'single or double quotes' };
  let rest = set;
  const nouns: Noun[] = [];
  for (const [kind, noun] of kindsFor(flags))
    if (kind.isSubsetOf(rest) && !(noun.many.endsWith('hex digits') && rest.subtract(kind).overlaps(LETTERS))) {
      nouns.push(noun);
      rest = rest.subtract(kind);
    }
  if (set.overlaps(LETTERS)) rest = rest.subtract(flags.dialect.semantics.foldedLetters);
  const marks = rest.intersect(PUNCTUATION);
  const others = rest.subtract(PUNCTUATION).ranges;
  if (others.length > MAX_RANGES || set.isEmpty) return undefined;
  for (const [first, last] of others) {
    const range = rangeText(first, last, flags.isBytes);
    const noun = /^\d–/.test(range) ? 'digit' : /^[a-z]–/i.test(range) ? 'letter' : 'character';
    if (last - first > 1) nouns.push({ one: `a ${noun} ${range}`, many: `${noun}s ${range}` });
    else nouns.push(...[...new Set([first, last])].map((each) => characterNoun(each, flags.isBytes)));
  }
  const ordered = marks.ranges
    .flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, index) => String.fromCharCode(first + index)),
    )
    .sort((a, b) => written.lastIndexOf(a) - written.lastIndexOf(b));
  if (ordered.length > MAX_QUOTED_MARKS)
    nouns.push({ one: `one of ${ordered.join('')}`, many: `of ${ordered.join('')}` });
  else nouns.push(...ordered.map((mark) => characterNoun(mark.charCodeAt(0))));
  return {
    one: listOf(
      nouns.map(({ one }) => one),
      'or',
    ),
    many: listOf(
      nouns.map(({ many }, index) => (index === 0 ? many : many.replace(/^of /, ''))),
      'or',
    ),
  };
}
