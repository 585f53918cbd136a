// A pattern or a text as Python code.
import { hex, isInvisible } from '../../../../text/quoting';
import type { FlagKey } from '../../../flag-key';
import { isLayout } from '../../../syntax/token';
import { dialectNamed } from '../../registry';
import { moduleOf } from '../flags';

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't', '\f': 'f', '\v': 'v' };

/** One character as an escape that means the same in a string and in a pattern. */
export function pythonEscape(codePoint: number): string {
  const short = SHORT_ESCAPES[String.fromCodePoint(codePoint)];
  if (short) return `\\${short}`;
  if (codePoint <= 0xff) return `\\x${hex(codePoint, 2)}`;
  return codePoint <= 0xffff ? `\\u${hex(codePoint, 4)}` : `\\U${hex(codePoint, 8)}`;
}

function needsEscape(codePoint: number, isBytes: boolean): boolean {
  return codePoint !== 0x20 && (isInvisible(codePoint) || (isBytes && codePoint > 0x7f));
}

/** A pattern with the same meaning, its invisible characters written as escapes. A verbose one keeps its layout. */
export function visiblePythonPattern(source: string, key: FlagKey): string {
  const { isBytes = false } = key;
  const visible = (text: string): string => {
    const character = text.replace(/^\\/, '');
    const codePoint = character.codePointAt(0) ?? 0x20;
    return needsEscape(codePoint, isBytes) ? pythonEscape(codePoint) : text;
  };
  return dialectNamed(key.dialect)
    .tokens(source, key)
    .map((token) => (isLayout(token) ? token.text : visible(token.text)))
    .join('');
}

/** A raw string. A pattern reads `\"` as a quote, so one can hold any pattern. */
export function patternString(source: string, key: FlagKey): string {
  const isBytes = key.isBytes === true;
  // What is left after `visiblePythonPattern` is in comments.
  const text = visiblePythonPattern(source, key).replace(isBytes ? /[^\0-\x7f]|\0/gu : /\0/g, '?');
  const mark = text.includes('"') && !text.includes("'") ? "'" : '"';
  const quotes = /[\n\r]/.test(text) ? mark.repeat(3) : mark;
  const body = text.replace(/\\[^]|["']/g, (token, at: number) => {
    const wouldClose = (text.slice(at, at + 3) + quotes).startsWith(quotes);
    return token === mark && wouldClose ? `\\${mark}` : token;
  });
  return `r${isBytes ? 'b' : ''}${quotes}${body}${quotes}`;
}

/** What one raw string, such as `r"\d"` or `rb'a'`, holds. Undefined for any other code. */
export function rawStringOf(code: string): { source: string; isBytes: boolean } | undefined {
  const [, prefix = '', quotes = '', source] = /^(r|rb|br)("""|'''|"|')([^]+)\2$/i.exec(code) ?? [];
  if (source === undefined) return undefined;
  const unescaped = (source + quotes).replace(/\\[^]/g, '  ');
  return unescaped.indexOf(quotes) === source.length ? { source, isBytes: prefix.length > 1 } : undefined;
}

/** A plain string with this value. */
export function textString(text: string, isBytes: boolean): string {
  const body = Array.from(text, (character) => {
    const codePoint = character.codePointAt(0) ?? 0;
    return needsEscape(codePoint, isBytes) ? pythonEscape(codePoint) : character.replace(/["\\]/, '\\$&');
  });
  return `${isBytes ? 'b' : ''}"${body.join('')}"`;
}

/** `re.ASCII | re.IGNORECASE`. */
export function flagExpression({ dialect, letters }: FlagKey): string {
  return Array.from(letters, (letter) => dialectNamed(dialect).flags.find((note) => note.letter === letter)?.name).join(
    ' | ',
  );
}

export function compileCall(source: string, key: FlagKey): string {
  return `${moduleOf(key)}.compile(${[patternString(source, key), flagExpression(key)].filter(Boolean).join(', ')})`;
}

/** The pattern with its flags at its start, as in `(?i)a`, for a place that takes a string alone. */
export function withInlineFlags(source: string, { letters }: FlagKey): string {
  return letters === '' ? source : `(?${letters.replace('V', 'V1')})${source}`;
}
