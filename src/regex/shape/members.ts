// Sorts a set of characters into the kinds that people have words for. It goes by the members, and not by the spelling.
import { hex, listOf } from '../../text/quoting';
import {
  ASCII,
  CharSet,
  type CharRange,
  DIGITS,
  lastCharacter,
  LINE_BREAKS,
  LOWER_CASE,
  SURROGATES,
  UPPER_CASE,
  WHITESPACE,
} from '../chars/char-set';
import type { EscapeKind } from '../dialect';
import { codeLabel, invisibleName, standsAlone } from '../explain/characters';
import type { Flags, Mode } from '../syntax/flags';
import { blockOf } from './unicode-blocks';
import type { Kind, Members } from './shape';

export const LETTERS = LOWER_CASE.union(UPPER_CASE);
const PUNCTUATION = CharSet.range(0x21, 0x7e).subtract(LETTERS).subtract(DIGITS);
const CONTROLS = CharSet.range(0, 0x1f);
const hexDigits = (letters: string): CharSet => DIGITS.union(CharSet.ofText(letters));

export function kindOf(one: string, many = `${one}s`, listed?: string): Kind {
  return { one, many, listed };
}

export const LETTER = kindOf('letter');
export const DIGIT = kindOf('digit');
export const SPACING = kindOf('whitespace', 'whitespace');
export const QUOTE = kindOf('quote');
export const LINE_BREAK = kindOf('line break');
const SPACE = kindOf('space');
const NEWLINE = kindOf('newline');

type Row = readonly [CharSet, Kind];

function spacingRows(spaces: CharSet): Row[] {
  const inline = kindOf('inline whitespace', 'inline whitespace');
  return [[spaces, SPACING], ...['\n', '\r\n'].map((breaks): Row => [spaces.subtract(CharSet.ofText(breaks)), inline])];
}

/** Each is taken out of a set that holds all of it, in this order. */
const ROWS: readonly Row[] = [
  [ASCII, kindOf('ASCII character', undefined, 'ASCII')],
  [CharSet.range(0x20, 0x7e), kindOf('printable ASCII character', undefined, 'printable ASCII')],
  [CharSet.range(0x21, 0x7e), kindOf('visible ASCII character', undefined, 'visible ASCII')],
  [LETTERS, LETTER],
  [LOWER_CASE, kindOf('lowercase letter', undefined, 'lowercase')],
  [UPPER_CASE, kindOf('capital')],
  [hexDigits('abcdefABCDEF'), kindOf('hex digit')],
  [hexDigits('abcdef'), kindOf('lowercase hex digit')],
  [hexDigits('ABCDEF'), kindOf('uppercase hex digit')],
  [DIGITS, DIGIT],
  ...spacingRows(WHITESPACE),
  [PUNCTUATION, kindOf('punctuation mark', undefined, 'punctuation')],
  [CONTROLS.union(CharSet.range(0x7f, 0x9f)), kindOf('control character', undefined, 'controls')],
  [CONTROLS.union(CharSet.range(0x7f)), kindOf('ASCII control character', undefined, 'ASCII controls')],
  [CONTROLS, kindOf('control character below U+0020', 'control characters below U+0020', 'controls below U+0020')],
  [CharSet.ofText(' '), SPACE],
  [CharSet.ofText('\t'), kindOf('tab')],
  [LINE_BREAKS, LINE_BREAK],
  [CharSet.ofText('\r\n'), LINE_BREAK],
  [CharSet.ofText('\n'), NEWLINE],
  [LINE_BREAKS.subtract(CharSet.ofText('\n')), kindOf('carriage return')],
];

const MAX_RANGES = 6;
/** A range of this many characters or fewer is shown one by one. */
const MAX_SPELT_OUT = 2;

/** Marks come in the order that `written` has them. */
export function membersOf(set: CharSet, flags: Flags, mode: Mode, written: string): Members {
  const everything = CharSet.range(0, lastCharacter(flags));
  const told = (isNegated: boolean): Members => ({
    set,
    isNegated,
    ...sorted(isNegated ? everything.subtract(set) : set, flags, mode, written),
  });
  const takesMostAscii = set.intersect(ASCII).size > ASCII.size * 0.7;
  // `[\w\x80-\uFFFF]` is most characters, and still a list of what it takes.
  if (!takesMostAscii && !/^\[\^|^\\[DSW]/.test(written)) return told(false);
  const [positive, negated] = [told(false), told(true)];
  const lengthOf = ({ kinds, marks }: Members): number =>
    kinds.reduce((sum, { one }) => sum + one.length, marks.length);
  return lengthOf(positive) < lengthOf(negated) && !set.isEmpty ? positive : negated;
}

/** The kinds and marks of exactly these characters. */
export function sorted(set: CharSet, flags: Flags, mode: Mode, written: string): Pick<Members, 'kinds' | 'marks'> {
  if (set.key === CharSet.ofText(`'"`).key) return { kinds: [QUOTE], marks: '' };
  let rest = set;
  const kinds: Kind[] = [];
  for (const [members, kind] of rowsFor(flags, mode))
    if (members.isSubsetOf(rest) && !(kind.one.endsWith('hex digit') && rest.subtract(members).overlaps(LETTERS))) {
      kinds.push(kind);
      rest = rest.subtract(members);
    }
  const controls = controlsIn(rest);
  if (controls) {
    kinds.push(controls[1]);
    rest = rest.subtract(controls[0]);
  }
  // Ignoring case adds a few odd letters, which nobody wrote.
  const isFolded = (range: CharRange): boolean =>
    CharSet.range(...range).isSubsetOf(flags.dialect.semantics.foldedLetters);
  if (set.overlaps(LETTERS) && mode.ignoreCase) rest = CharSet.of(rest.ranges.filter((range) => !isFolded(range)));
  // A kind that was named has its members beyond ASCII in the range too.
  const wide = set.ranges.find(
    ([first, last]) => first >= 0x7f && first <= 0xc0 && last >= Math.min(0xfffd, lastCharacter(flags)),
  );
  if (wide) rest = rest.subtract(CharSet.range(...wide));
  const marks = charactersIn(rest.intersect(PUNCTUATION).ranges);
  const isSpeltOut = ([first, last]: CharRange): boolean =>
    last - first < MAX_SPELT_OUT && standsAlone(first) && standsAlone(last) && !(flags.isBytes && last > 0x7f);
  const ranges = rest.subtract(PUNCTUATION).ranges;
  const isPlain = ([first]: CharRange): boolean => first > 0x20 && first < 0x7f;
  const isTooMany = ranges.filter((range) => !isSpeltOut(range) && !isPlain(range)).length > MAX_RANGES;
  const shown = isTooMany ? ranges.filter(isPlain) : ranges;
  marks.push(...charactersIn(shown.filter(isSpeltOut)));
  const named = shown.filter((range) => !isSpeltOut(range));
  kinds.push(...named.map((range, at) => rangeKind(range, flags, named[at + 1])));
  if (isTooMany)
    kinds.push(
      otherKind(
        ranges.filter((range) => !shown.includes(range)),
        flags,
      ),
    );
  if (wide)
    kinds.push(
      wide[0] <= 0xa1
        ? kindOf('non-ASCII character', undefined, 'non-ASCII')
        : kindOf(`character from ${codeLabel(wide[0])} up`, `characters from ${codeLabel(wide[0])} up`),
    );
  const placeOf = (mark: string): number =>
    mark === '\\' ? written.indexOf('\\\\') : written.lastIndexOf(mark, written.length - 2);
  return { kinds, marks: marks.sort((a, b) => placeOf(a) - placeOf(b)).join('') };
}

/** Nearly all control characters are told by the few that are left out. */
function controlsIn(set: CharSet): Row | undefined {
  const row = ROWS.find(
    ([members]) =>
      CONTROLS.isSubsetOf(members) && !members.has(0x20) && members.subtract(set).isSubsetOf(CharSet.range(9, 13)),
  );
  if (!row) return undefined;
  const [members, { one, many }] = row;
  const names = charactersIn(members.subtract(set).ranges).map((each) => invisibleName(each.charCodeAt(0)) ?? '');
  const but = ` (not ${listOf(names, 'or')})`;
  return [members, kindOf(one + but, many + but)];
}

/** A `\w`, `\d` and `\s` that know every script come first, and take their names from the smaller sets. */
function rowsFor(flags: Flags, mode: Mode): readonly Row[] {
  const setOf = (kind: EscapeKind): CharSet => flags.dialect.escapeSet(kind, mode, flags);
  if (!flags.dialect.semantics.hasUnicodeEscapes && mode.ascii !== false)
    return setOf('space').key === WHITESPACE.key
      ? ROWS
      : ROWS.flatMap((row) => (row[1] === SPACING ? spacingRows(setOf('space')) : [row]));
  const digits = setOf('digit');
  const letters = setOf('word').subtract(digits).subtract(CharSet.ofText('_'));
  const widened = ([set, kind]: Row): Row[] => {
    if (kind === SPACING) return spacingRows(setOf('space'));
    const wide = kind === LETTER ? letters : kind.one.endsWith('digit') ? set.union(digits) : undefined;
    return wide
      ? [
          [wide, kind],
          [set, kind],
        ]
      : [[set, kind]];
  };
  return ROWS.flatMap(widened);
}

function charactersIn(ranges: readonly CharRange[]): string[] {
  return ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)),
  );
}

/** Ranges of one block name it once, after the last of them. */
function rangeKind([first, last]: CharRange, { isBytes }: Flags, next?: CharRange): Kind {
  const code = codeLabel(first, isBytes);
  if (first === last) {
    const name = isBytes && first > 0x7f ? undefined : invisibleName(first);
    return name ? kindOf(name) : kindOf(code, `of ${code}`, code);
  }
  const ends = `${String.fromCodePoint(first)}–${String.fromCodePoint(last)}`;
  if (/^\d/.test(ends)) return kindOf(`digit ${ends}`, `digits ${ends}`, ends);
  if (/^[a-z]/i.test(ends)) return kindOf(`letter ${ends}`, `letters ${ends}`, ends);
  const isLastOfBlock = !next || next[0] === next[1] || !blockOf([[first, last], next]);
  const block = isBytes || !isLastOfBlock ? undefined : blockOf([[first, last]]);
  const isReadable = !isBytes && last < 0x530 && standsAlone(first) && standsAlone(last) && !SURROGATES.has(first);
  const range =
    (isReadable ? ends : `${code}–${hex(last, isBytes ? 2 : 4)}`) + (block && !isReadable ? ` (${block})` : '');
  return kindOf(`character ${range}`, `characters ${range}`, range);
}

function otherKind(ranges: readonly CharRange[], { isBytes }: Flags): Kind {
  const [first = 0, last = 0] = [ranges[0]?.[0], ranges.at(-1)?.[1]];
  const block = isBytes ? undefined : blockOf(ranges);
  const where = `${ranges.length} ranges from ${codeLabel(first, isBytes)} to ${codeLabel(last, isBytes)}${block ? ` (${block})` : ''}`;
  return kindOf(`character of ${where}`, `characters of ${where}`, where);
}
