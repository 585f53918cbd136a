// A regex or a text as PHP code.
import { hex, isInvisible } from '../../../text/quoting';
import { decodedPieces } from '../../chars/utf8';
import type { CodeWriter } from '../../dialect';
import type { FlagKey } from '../../flag-key';
import { isLayout } from '../../syntax/token';
import { dialectNamed } from '../registry';
import { escapeDelimiter, splitDelimited } from './delimiters';

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\f': '\\f' };

/** A pattern's escape for any character, or without `u` for a byte. */
export function hexEscape(value: number): string {
  return value <= 0xff ? `\\x${hex(value, 2)}` : `\\x{${hex(value, 4)}}`;
}

function isHidden(character: string): boolean {
  return character !== ' ' && isInvisible(character.codePointAt(0) ?? 0x20);
}

export function classMember(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint > 0x7e || isHidden(character)) return SHORT_ESCAPES[character] ?? hexEscape(codePoint);
  return '\\[]^-'.includes(character) ? `\\${character}` : character;
}

function visiblePattern(source: string, key: FlagKey): string {
  const visible = (text: string): string => {
    const character = text.replace(/^\\/, '');
    // Without `u`, no one escape stands for a character outside ASCII.
    if (!isHidden(character) || (character > '\x7f' && !key.letters.includes('u'))) return text;
    return SHORT_ESCAPES[character] ?? hexEscape(character.codePointAt(0) ?? 0);
  };
  return dialectNamed(key.dialect)
    .tokens(source, key)
    .map((token) => (isLayout(token) ? token.text : visible(token.text)))
    .join('');
}

/** With its modifiers, and a delimiter that the pattern does not hold. */
export function delimited(source: string, key: FlagKey): string {
  const body = visiblePattern(source, key);
  const delimiter = ['/', '~', '#', '%', '@'].find((each) => !body.replace(/\\[^]/g, '').includes(each)) ?? '/';
  return delimiter + escapeDelimiter(body, delimiter) + delimiter + key.letters;
}

/** A string in double quotes. Bytes are shown as the characters that they are in UTF-8. */
export function textString(text: string, isBytes: boolean): string {
  const escaped = (character: string): string => {
    if (!isHidden(character)) return character;
    const value = character.codePointAt(0) ?? 0;
    return SHORT_ESCAPES[character] ?? (value < 0x80 ? hexEscape(value) : `\\u{${hex(value, 4)}}`);
  };
  const pieces = (isBytes ? decodedPieces(text) : [text]).map((piece) =>
    typeof piece === 'number'
      ? hexEscape(piece)
      : Array.from(piece.replace(/["\\]|\$(?=[a-zA-Z_{\x80-\uffff])|(?<=\{)\$/g, '\\$&'), escaped).join(''),
  );
  return `"${pieces.join('')}"`;
}

export const CODE: CodeWriter = {
  hasLiterals: false,
  regex: (source, key) => `'${delimited(source, key).replace(/\\\\|\\?'/g, (found) => found.replace(/./g, '\\$&'))}'`,
  visiblePattern,
  readString(code) {
    const quoted = /^'((?:\\[^]|[^\\'])*)'$/.exec(code)?.[1]?.replace(/\\([\\'])/g, '$1');
    // Outside a string, what could well start a bare pattern is not taken for a delimiter.
    const text = quoted ?? (/^[/~#%@!{|+*`]/.test(code) ? code : '');
    const body = splitDelimited(text);
    if ('problem' in body || !/^[a-zA-Z]*$/.test(text.slice(body.end + 1))) return undefined;
    return { source: text.slice(body.start, body.end), isBytes: false, letters: text.slice(body.end + 1) };
  },
  text: textString,
};
