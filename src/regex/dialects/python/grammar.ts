// Python's patterns, from 3.11 on. What only some of those versions accept, such as `\z`, is accepted.
import { hex } from '../../../text/quoting';
import { propertySet } from '../../chars/unicode-properties';
import type { Grammar } from '../perl-family/grammar';
import { characterNamed } from './character-names';

const SINCE_ATOMIC_GROUPS = { major: 3, minor: 11 };

/** Three octal digits are a character, and so is whatever starts with 0. */
export const GROUP_NUMBER = /\\(?![0-7]{3})([1-9]\d?)/y;

export const GRAMMAR: Grammar = {
  name: 'Python',
  libraryName: "Python's re",
  syntax: {
    atomicGroup: { spelling: '(?>', since: SINCE_ATOMIC_GROUPS },
    possessiveCount: { spelling: '+', since: SINCE_ATOMIC_GROUPS },
    conditional: { spelling: '(?(' },
    comment: { spelling: '(?#' },
    textStart: { spelling: '\\A' },
    textEnd: { spelling: '\\Z' },
    textEndAlias: { spelling: '\\z', since: { major: 3, minor: 14 } },
  },
  namedGroups: ['(?P<'],
  references: { byNumber: GROUP_NUMBER, byName: ['(?P=', ')'] },
  groupNumberIn,
  lookbehindWidth: 'fixed',
  maxCount: 2 ** 32 - 2,
  mayOmitLeastCount: true,
  flags: {
    letters: 'aiLmsux',
    lasting: 'aLu',
    leadingSince: '3.11',
    retired: { letter: 't', removedIn: '3.13' },
    conflict: flagConflict,
  },
  escapes: {
    controls: { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 },
    hexLengths: { x: 2, u: 4, U: 8 },
    forTextOnly: 'uUN',
    equivalents: { e: '\\x1b', h: '[ \\t]', R: '(?:\\r\\n|[\\n\\r])' },
    characterNamed,
    write: hexEscape,
  },
};

/** Python's escape for any character. */
export function hexEscape(value: number): string {
  return value <= 0xff ? `\\x${hex(value, 2)}` : value <= 0xffff ? `\\u${hex(value, 4)}` : `\\U${hex(value, 8)}`;
}

function flagConflict(letters: string, isBytes: boolean): string | undefined {
  if (!isBytes && letters.includes('L')) return 'The flag L (re.LOCALE) needs a bytes pattern.';
  if (isBytes && letters.includes('u')) return 'The flag u (re.UNICODE) cannot be used with a bytes pattern.';
  const kinds = ['a', 'L', 'u'].filter((letter) => letters.includes(letter));
  return kinds.length > 1 ? `The flags ${kinds.join(' and ')} cannot be used together.` : undefined;
}

/** Python 3.11 reads it with `int`, which allows a sign, space, underscores and the digits of any script. */
export function groupNumberIn(label: string): number | undefined {
  if (!/^\+?\p{Nd}+(?:_\p{Nd}+)*$/u.test(label.trim())) return undefined;
  return Number(label.replaceAll('_', '').replace(/(?!\d)\p{Nd}/gu, (digit) => String(valueOf(digit))));
}

/** Unicode lists digits in runs from zero to nine. */
function valueOf(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  const [zero = code] = propertySet('Nd')?.ranges.find(([, last]) => code <= last) ?? [];
  return (code - zero) % 10;
}
