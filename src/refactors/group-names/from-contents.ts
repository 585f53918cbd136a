// Names for what a group itself accepts.
import { CharSet, DIGITS, WHITESPACE, WORD_CHARACTERS } from '../../regex/chars/char-set';
import type { Outline } from './outline';
import { LETTERS, listed, type Part } from './part';
import { VOCABULARIES } from './typical-values';
import { joined, namesByText, wordsAsWritten } from './words';

/** How much of a group's list has to be in a vocabulary. */
const VOCABULARY_SHARE = 0.6;

const MARKS = namesByText({
  dot: '.',
  comma: ',',
  colon: ':',
  semicolon: ';',
  slash: '/',
  backslash: '\\',
  dash: '-',
  underscore: '_',
  plus: '+',
  star: '*',
  hash: '#',
  atSign: '@',
  dollar: '$',
  percentSign: '%',
  ampersand: '&',
  pipe: '|',
  caret: '^',
  tilde: '~',
  backtick: '`',
  bang: '!',
  questionMark: '?',
  equalsSign: '=',
  quote: '" \' """ \'\'\'',
  escapedQuote: '"" \'\' \\" \\\'',
  parens: '()',
  brackets: '[]',
  openParen: '(',
  closeParen: ')',
  openBracket: '[ [[',
  closeBracket: '] ]]',
  openBrace: '{ {{ ${',
  closeBrace: '} }}',
  lessThan: '<',
  greaterThan: '>',
  arrow: '=> ->',
  ellipsis: '...',
  doubleColon: '::',
  slashes: '//',
  commentStart: '/* /** <!--',
  commentEnd: '*/ -->',
  fence: '``` ~~~',
  equal: '== ===',
  notEqual: '!= !== <>',
  lessOrEqual: '<=',
  greaterOrEqual: '>=',
  shiftLeft: '<<',
  shiftRight: '>>',
  and: '&&',
  or: '||',
});

/** Each tests the text of the group's outline, where `…` is a value. */
const FORMS: readonly (readonly [RegExp, string, ((part: Part) => boolean)?])[] = [
  [/^e[-+±]?…$/, 'exponent', (part) => !part.isWildcard && part.acceptsAny('e1', 'E1', 'e+1', 'E+1')],
  [/^\.…$/, 'fraction', (part) => part.isMadeOf(DIGITS, '._')],
  [/^\.…⊣$/, 'extension'],
  [/^https?:\/\/.*…/, 'url'],
  [/^\?…$/, 'query'],
  [/^%…$/, 'escape', (part) => part.accepts('%20') && !part.isWildcard],
  [/^<!--.*-->$|^\/\*.*\*\/$/, 'comment'],
  [/^<\/.*>$/, 'closingTag'],
  [/^<([a-z…]+).*>.*<\/.*>/, 'element'],
  [/^<[a-z…/].*>$/, 'tag'],
  [/^<[a-z]+(?: ?…)?$/, 'tagStart'],
  [/^&.*;$/, 'entity'],
  [/^".*"$/, 'string'],
  [/^\(.*\)$/, 'parenthesized'],
  [/^\[.*\]$/, 'bracketed'],
  [/^\$?\{.*\}$/, 'braced'],
  [/^\\./, 'escape'],
  [/^\$…$/, 'variable', (part) => part.acceptsAny('$abc', '$ABC')],
  [/^\/…/, 'path', (part) => part.accepts('/a/b')],
  [/^\/…$|^…\/$/, 'segment', (part) => part.acceptsAny('/abc', 'abc/')],
];

/** Whether a group holds only spaces and punctuation, which no label or format is about. */
export function isPunctuation(part: Part): boolean {
  return (
    !part.isWildcard &&
    part.characters.intersect(LETTERS.union(DIGITS)).isEmpty &&
    part.characters.size < 64 &&
    !hasLetter(part)
  );
}

function hasLetter({ characters }: Part): boolean {
  return characters.ranges.some(([first]) => /\p{L}/u.test(String.fromCodePoint(first)));
}

/** For a list of words, by what they are: months, units, protocols. */
export function nameOfVocabulary({ texts }: Part, { before }: Outline): string | undefined {
  const words = [
    ...new Set(texts?.map((text) => text.replace(/^[^a-z\d%]+|[^a-z\d%]+$/g, '').replaceAll('.', ''))),
  ].filter(Boolean);
  // Single letters are in many vocabularies by chance, and are units only after an amount.
  const isAfterValue = /… ?$/.test(before);
  return [...VOCABULARIES].find(([name, vocabulary]) => {
    const known = words.filter((word) => vocabulary.includes(word));
    const isTelling = known.filter(({ length }) => length > 1).length > 1 || (name === 'unit' && isAfterValue);
    return known.length > 1 && known.length >= VOCABULARY_SHARE * words.length && isTelling;
  })?.[0];
}

/** For the one word that a group spells, or starts with: `(async )?`, `(width=\d+)`. */
export function nameOfWord({ texts }: Part, { inside }: Outline, source: string): string | undefined {
  // A mark in the word's place, as in `(@|acct:)`, is another word.
  const [only, other] = new Set(
    texts?.map((text) => text.replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, '') || text.trim()).filter(Boolean),
  );
  const word = other === undefined ? (only ?? /^[⊢ ]*([a-z][a-z_-]+) ?[=:( ]/.exec(inside)?.[1]) : undefined;
  if (!word || !/^[a-z][a-z _-]{1,30}$/.test(word) || inside.includes('<')) return undefined;
  const words = wordsAsWritten(word, source);
  return words.length <= 3 ? joined(...words) : undefined;
}

export function nameOfForm(part: Part, { before, inside }: Outline): string | undefined {
  if (/^⊢?$/.test(before) && isCountryCode(part)) return 'countryCode';
  const text = inside.replace(/^[⊢ ]+| $/g, '');
  return FORMS.find(([form, , fits]) => form.test(text) && (fits?.(part) ?? true))?.[1];
}

/** `\+\d{1,3}`, or one code with what may stand in its place: `\+?44|0`. */
function isCountryCode(part: Part): boolean {
  if (!part.isMadeOf(DIGITS, WHITESPACE, '+-') || part.acceptsAny('+12345', '-1')) return false;
  return part.texts?.some((text) => /^\+\d{1,3}[- ]?$/.test(text)) ?? part.acceptsAny('+1', '+44', '+1 ', '+44 ');
}

export function nameOfPunctuation(part: Part, { before, inside, after }: Outline): string | undefined {
  if (part.characters.isEmpty) return { '⊢': 'start', '⊣': 'end' }[inside];
  const marks = part.characters.subtract(WHITESPACE);
  if (marks.isEmpty) {
    if (!part.acceptsAny(' ', '\t', '  ', '    '))
      return part.acceptsAny('\n', '\r\n', ' \n', '\n\n') ? 'newline' : 'space';
    return before + inside === '⊢ ' && after !== '⊣' ? 'indent' : 'space';
  }
  const texts = [...new Set(part.texts?.map((text) => text.replaceAll(' ', '')).filter(Boolean))];
  const [name, another] = new Set(texts.map((text) => MARKS.get(text)));
  if (name === 'dash' && /^⊢?$/.test(before) && part.maxLength === 1 && after.startsWith('…')) return 'sign';
  if (name && !another && texts.every((text) => MARKS.has(text))) return name;
  const [mark = '', otherMark] = listed(marks) ?? [];
  const single = otherMark === undefined ? MARKS.get(mark) : undefined;
  if (single && !part.texts)
    return part.acceptsAny(mark.repeat(2), mark.repeat(3)) ? single.replace(/(?<=[sh])$/, 'e') + 's' : single;
  const isAmong = (characters: string): boolean => marks.isSubsetOf(CharSet.ofText(characters));
  if (isAmong('"\'`“”‘’')) return 'quote';
  if (isAmong('+-−')) return 'sign';
  if (isAmong('`~')) return 'fence';
  if (isAmong('*+-') && before.length <= 2 && (inside + after).includes(' ')) return 'bullet';
  if (isAmong('()[]{}<>') && !isAmong('<>')) return 'bracket';
  if (isAmong('$€£¥')) return 'currency';
  if (isAmong('-_.,:;/\\|') || isAmong('?&')) return 'separator';
  if (isAmong('*_~')) return 'marker';
  if (isAmong('+-*/%=<>!&|^~?:.@') && marks.overlaps(CharSet.ofText('+*=<>'))) return 'operator';
  if (part.accepts('\\', '*', '(')) return 'specialChar';
  return 'punctuation';
}

const HEX_NUMBERS = [1, 2, 3, 4, 6, 8].flatMap((length) => ['f'.repeat(length), 'F'.repeat(length)]);

/** By the kind of character that it is made of. The last resort. */
export function nameOfCharacters(part: Part): string | undefined {
  const isOne = part.maxLength === 1;
  if (part.isInteger) return isOne ? 'digit' : part.maxLength < Infinity ? 'digits' : 'number';
  if (part.isNumber && part.acceptsAny('1', '12', '1.5', '.5', '-1')) return 'number';
  if (part.isMadeOf(DIGITS, WHITESPACE, '-')) return 'digits';
  if (part.isMadeOf(DIGITS, 'abcdefABCDEFxX_') && part.acceptsAny(...HEX_NUMBERS) && part.characters.overlaps(DIGITS))
    return 'hex';
  if (part.isMadeOf(DIGITS, 'bBoOxXabcdefABCDEF_.+-') && part.acceptsAny('0b1', '0o1', '0x1')) return 'number';

  if (isOne) return part.isMadeOf(LETTERS) || (part.accepts('é') && !part.accepts('5')) ? 'letter' : 'char';
  const isMostly = (form: RegExp): boolean => {
    const texts = part.texts?.filter(Boolean) ?? [];
    return texts.length > 0 && texts.filter((text) => form.test(text)).length >= VOCABULARY_SHARE * texts.length;
  };
  if (isMostly(/^[^\p{L}\d]?\p{L}{2}[\p{L}\p{M}\d .:_-]*(?<!\d\d)$/u)) return 'keyword';
  if (isMostly(/^[-+*/%=<>!&|^]+$/)) return 'operator';
  if (part.isMadeOf(LETTERS)) return part.maxLength > 4 ? 'word' : 'letters';
  const isWord = part.acceptsAny('abc', 'Abc', 'ABC');
  if (isWord && !part.isWildcard && part.isMadeOf(WORD_CHARACTERS, '$-.:'))
    return part.accepts('1a') || part.accepts('1A') ? 'word' : 'identifier';
  if (part.isWildcard && isWord) return part.accepts('a b') ? 'text' : 'token';
  return undefined;
}

/** Also in the plural. */
export function isNameOfMark(name: string): boolean {
  return [...MARKS.values()].some((mark) => name === mark || name === `${mark}s`);
}
