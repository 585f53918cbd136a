// The strings of C-like languages, whose escapes differ only a little.
import { decodeEscapes } from '../../site/escapes';
import type { Notation } from '../../site/notation';
import { hex, isInvisible } from '../../text/quoting';

const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
  v: '\v',
};

export interface Quoting {
  /** Finds each escape, and the layout that is no part of the value. */
  readonly escapes: RegExp;
  /** Finds what needs a backslash before it. */
  readonly special: RegExp;
  /** Found in written text that would end the string, or is not allowed in it. Escaped characters are left out. */
  readonly ending: RegExp;
  /** What starts each further line. Absent in a string of one line. */
  readonly lineStart?: string;
  readonly keepsUnknownEscapes?: boolean;
  /** Whether `\351` is a character, and not a byte. */
  readonly hasNoBytes?: boolean;
}

export function quoted({ escapes, special, ending, lineStart, keepsUnknownEscapes, hasNoBytes }: Quoting): Notation {
  const escaped = (text: string): string => text.replace(special, '\\$&');
  const hasControls = '\\n'.search(escapes) === 0;
  // The string's own escape keeps the value, as a replacement needs. A raw string has only the pattern's.
  const encodeLine = (line: string): string =>
    hasControls ? escaped(line).replace(/[^ -~]/gu, controlEscape) : escaped(line.replace(/\\?[^]/gu, visible));
  return {
    emptyPattern: '',
    keepsUnknownEscapes,
    decode: (written) => decodeEscapes(written, escapes, (escape) => valueOf(escape, !hasNoBytes)),
    encode: (text) => (lineStart === undefined ? encodeLine(text) : text.split('\n').map(encodeLine).join(lineStart)),
    staysInside: (written) => !ending.test(written.replace(/\\[^]/g, '_')),
  };
}

function controlEscape(character: string): string {
  const code = character.charCodeAt(0);
  const letter = ['n', 'r', 't'].find((each) => CONTROLS[each] === character);
  return code < 0x80 ? `\\${letter ?? code.toString(8).padStart(3, '0')}` : character;
}

function visible(token: string): string {
  const codePoint = token.replace(/^\\(?=[^])/, '').codePointAt(0) ?? 0;
  if (codePoint === 0x20 || !isInvisible(codePoint)) return token;
  const letter = ['n', 'r', 't'].find((each) => CONTROLS[each]?.codePointAt(0) === codePoint);
  return letter ? `\\${letter}` : codePoint < 0x80 ? `\\x${hex(codePoint, 2)}` : token;
}

function valueOf(escape: string, hasBytes: boolean): string {
  if (!escape.startsWith('\\')) return escape.includes('\n') ? '\n' : '';
  const body = escape.replace(/^\\+(?=[^])/, '');
  if (/^[\r\n]/.test(body)) return '';
  const isOctal = /^[0-7]/.test(body);
  if (!isOctal && !/^[xuU]./.test(body)) return CONTROLS[body] ?? body;
  const code = isOctal ? parseInt(body, 8) : parseInt(body.replace(/[xuU{}]/g, ''), 16);
  // Such an escape is one byte, and no character. The pattern's own escape says the same.
  const isByte = hasBytes && code > 0x7f && !/^u/i.test(body);
  return isByte ? `\\x${hex(code & 0xff, 2)}` : String.fromCodePoint(Math.min(code, 0x10ffff));
}
