// How a bytes pattern reads the test text. Bytes are held as a text with one character for each.
import { utf8Bytes } from '../regex/chars/utf8';
import { keyOf, type RegexFlags } from '../regex/flag-key';
import { type ParseResult, parseRegex } from '../regex/parse';
import { hex, quote } from '../text/quoting';
import { isForBytes } from './dialect';
import type { TesterState } from './state';

/** Whether the test text has to be encoded. Generated texts are bytes already, unless they come from an example. */
export function readsUtf8({ flags, text, textSource, encoding }: TesterState): boolean {
  if (!isForBytes(flags)) return false;
  if (!keyOf(flags).isBytes) return true;
  return textSource === 'user' ? encoding !== 'Latin-1' : /[^\0-\xff]/.test(text);
}

/** A typed pattern is to stand in code, where a bytes literal can hold no character outside ASCII. */
export function parseTyped(pattern: string, flags: RegexFlags): ParseResult {
  const found = keyOf(flags).isBytes ? /[^\0-\x7f]/u.exec(pattern) : null;
  if (!found) return parseRegex(pattern, flags);
  const { 0: character, index: start } = found;
  const escapes = Array.from(utf8Bytes(character), (byte) => `\\x${hex(byte.charCodeAt(0), 2)}`).join('');
  const message = `A bytes pattern is written in ASCII. In UTF-8, ${quote(character)} is ${escapes}.`;
  return { kind: 'invalid', problem: { part: 'pattern', span: { start, end: start + character.length }, message } };
}
