// Other values for the parts of an example that vary.
import { DIGITS } from '../chars/char-set';
import { STOCK } from '../examples/values';
import { type Change, change, nameOf, quoted } from './change';
import type { Example, Piece } from './pieces';
import type { ChangeKind } from './weights';

/** What names often have in them, and what follows it there. */
const IN_NAMES: readonly (readonly [ChangeKind, noun: string, mark: string, rest: string])[] = [
  ['hyphen', 'a hyphen', '-', 'new'],
  ['underscore', 'an underscore', '_', 'old'],
  ['dot', 'a dot', '.', 'dev'],
  ['digit', 'a digit', '2', ''],
  ['space', 'a space', ' ', 'two'],
  ['slash', 'a slash', '/', 'more'],
  ['colon', 'a colon', ':', 'main'],
  ['rare mark', 'a plus', '+', 'news'],
  ['rare mark', 'an apostrophe', "'", 's'],
  ['rare mark', 'a percent escape', '%20', 'two'],
];

/** The same for a text that is more than a name. */
const IN_TEXTS: readonly (readonly [ChangeKind, noun: string, ending: string])[] = [
  ['line break', 'a line break', '\nmore'],
  ['brackets', 'brackets', '(2)'],
  ['quotes', 'quotes', ' "hi"'],
  ['query', 'a query', '?v=2'],
];

const ACCENTS: Readonly<Record<string, string>> = { e: 'é', o: 'ö', a: 'ä', u: 'ü', i: 'í' };
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{', '>': '<' };
const KIN = ['1234567890', 'abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** The commonest first. */
const MARKS = "-_./:#(@'$|\\+ ";
const MAX_COUNT = 40;
const MAX_ADDED = 5;
/** A class of more characters than this is one that leaves a few out. */
const MAX_LISTED = 200;

/** A format says itself what its values may have in them. */
const IN_FORMATS: readonly ChangeKind[] = ['too short', 'empty', 'case', 'accent', 'underscore', 'long'];

/** `isInFormat` where the piece is a field of a date, a host name or the like. */
export function valueChanges(piece: Piece, example: Example, isInFormat: boolean): Change[] {
  if (piece.isFixed || piece.text.trim() === '') return [];
  if (piece.max === 1) return characterChanges(piece, example);
  const isNumber = piece.set.overlaps(DIGITS) && !piece.set.has(0x61) && !piece.set.has(0x41);
  const isWord = /[\p{L}\d]/u.test(piece.text);
  return [
    ...lengthChanges(piece),
    ...(isNumber ? numberChanges(piece, example) : isWord ? nameChanges(piece, example) : []),
    ...(isWord && piece.set.size > MAX_LISTED ? textChanges(piece, example) : []),
  ].filter(({ kind }) => !isInFormat || IN_FORMATS.includes(kind));
}

function lengthChanges(piece: Piece): Change[] {
  const { text, min, max } = piece;
  const characters = Array.from(text);
  const filler = DIGITS.isSubsetOf(piece.set) && /^\d+$/.test(text) ? STOCK.digits : text;
  const cut = (length: number): string =>
    Array.from({ length }, (_, index) => characters[index] ?? filler.charAt(index % filler.length)).join('');
  const unit = /^\d+$/.test(text) ? 'digit' : 'character';
  const sized = (kind: ChangeKind, length: number): Change =>
    change(kind, `${length} ${unit}${length === 1 ? '' : 's'} for ${nameOf(piece)}`, piece, cut(length));
  return [
    ...(min <= 1 ? [change('empty', `nothing for ${nameOf(piece)}`, piece, '')] : [sized('too short', min - 1)]),
    ...(min <= 1 ? [sized('one character', 1)] : min < max ? [sized('shortest', min)] : []),
    ...(max < MAX_COUNT ? [sized('too long', max + 1)] : []),
    ...(max === Infinity && (unit === 'digit' || !/[\p{L}\d]/u.test(text))
      ? [sized('long', characters.length + 4)]
      : []),
  ];
}

function numberChanges(piece: Piece, { text: whole }: Example): Change[] {
  const { text, start, end, min, max } = piece;
  const name = nameOf(piece);
  // Inside a longer number, a sign or a fraction would be noise. So would a sign in a code such as `v2`.
  const [starts, ends] = [!/[a-z\d.:-]/i.test(whole.charAt(start - 1)), !/^[.:-]?\d/.test(whole.slice(end))];
  return [
    ...(starts && min < max ? [change('negative', `a minus before ${name}`, piece, `-${text}`)] : []),
    ...(ends && min < max ? [change('fraction', `a fraction after ${name}`, piece, `${text}.5`)] : []),
    ...(ends && min < max ? [change('suffix', `a letter after ${name}`, piece, `${text}b`)] : []),
    ...(/\d/.test(whole.charAt(start - 1))
      ? []
      : [change('zero', `a leading zero in ${name}`, piece, `0${text.slice(text.length < max ? 0 : 1)}`)]),
  ];
}

function nameChanges(piece: Piece, { text: whole }: Example): Change[] {
  const { text, max } = piece;
  const name = nameOf(piece);
  const isUpper = text === text.toUpperCase();
  // A short field or a code has no marks in it, and a longer text would be a second change.
  const isName = text.length > 2 && max >= text.length + MAX_ADDED && piece.set.has(isUpper ? 0x5a : 0x7a);
  const hasInitial = /[A-Z]/.test(whole.charAt(piece.start - 1)) && !piece.set.has(0x41);
  const fitting = IN_NAMES.filter(([, , mark]) => isName && (!hasInitial || "-' ".includes(mark)));
  const vowel = Object.keys(ACCENTS).find((each) => text.includes(each)) ?? '';
  const otherCase = isUpper ? text.toLowerCase() : text.replace(/[a-z]/, (letter) => letter.toUpperCase());
  return [
    ...fitting.map(([kind, noun, mark, rest]) =>
      change(kind, `${noun} in ${name}`, piece, text + mark + (isUpper ? rest.toUpperCase() : rest)),
    ),
    ...(isName && text.length > 3
      ? [change('accent', `a letter outside ASCII in ${name}`, piece, text.replace(vowel, ACCENTS[vowel] ?? ''))]
      : []),
    change('case', `${isUpper ? 'lowercase' : 'a capital'} in ${name}`, piece, otherCase),
    ...(max === Infinity ? [change('number', `a number for ${name}`, piece, '2024')] : []),
  ];
}

function textChanges(piece: Piece, { text: whole }: Example): Change[] {
  const { text, end } = piece;
  const name = nameOf(piece);
  const closer = /^[^\p{L}\d\s]/u.exec(whole.slice(end))?.[0];
  const isPaired = closer !== undefined && /["'`*_$]/.test(closer) && !whole.startsWith('*/', end);
  const opener = closer && (isPaired ? closer : OPENERS[closer]);
  return [
    ...IN_TEXTS.filter(([kind]) => kind !== 'quotes' || closer !== '"').map(([kind, noun, ending]) =>
      change(kind, `${noun} in ${name}`, piece, text + ending),
    ),
    change('padding', `spaces around ${name}`, piece, ` ${text} `),
    ...(closer && !isPaired
      ? [change('delimiter', `${quoted(closer)} inside ${name}`, piece, `${text}${closer}more`)]
      : []),
    ...(opener ? [change('nested', `a nested ${opener}…${closer}`, piece, `${text} ${opener}a${closer} b`)] : []),
    ...(opener ? [change('escaped', `an escaped ${quoted(closer)}`, piece, `${text}\\${closer}s`)] : []),
  ];
}

/** For a class that takes one character: its neighbours of the same kind. */
function characterChanges(piece: Piece, { text: whole }: Example): Change[] {
  const { text, set, node, start } = piece;
  const instead = (kind: ChangeKind, other: string | undefined): Change[] =>
    other === undefined ? [] : [change(kind, `${quoted(other)} for ${quoted(text)}`, piece, other)];
  if (node.raw === '.')
    return instead('bare dot', text === '.' ? (/\d/.test(whole.charAt(start - 1)) ? ',' : '-') : undefined);
  const kin = KIN.find((family) => family.includes(text));
  const isTaken = (each: string): boolean => set.has(each.charCodeAt(0));
  const family = Array.from(kin ?? MARKS).filter((each) => each !== text);
  const [inside, outside] = [family.filter(isTaken), family.filter((each) => !isTaken(each))];
  // In a longer text, most marks would be noise.
  const outsiders = kin ? [outside[0], outside.at(-1)] : outside.slice(0, whole.length > 2 ? 2 : 8);
  return [
    ...outsiders.flatMap((other) => instead(kin ? 'outsider' : 'other mark', other)),
    ...instead('insider', outside.length > 0 && !/[a-z]/i.test(text) ? inside.at(-1) : undefined),
    ...(kin && /\D/.test(text)
      ? [change('digit first', `a digit before ${nameOf(piece)}`, piece, `2${text}`), ...instead('case', swapped(text))]
      : []),
    ...(/^\d(?!\d)/.test(whole.slice(start))
      ? [change('doubled', `one more digit after ${nameOf(piece)}`, piece, `${text}2`)]
      : []),
  ];
}

function swapped(letter: string): string {
  return letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
}
