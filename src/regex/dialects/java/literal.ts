// A pattern or a text as Java code.
import { hex, isInvisible } from '../../../text/quoting';
import type { FlagKey } from '../../flag-key';
import type { Mode } from '../../syntax/flags';
import { isLayout } from '../../syntax/token';
import { dialectNamed } from '../registry';
import { FLAG_NOTES } from './flags';

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\f': '\\f' };
const UNESCAPED: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', s: ' ' };

const isHidden = (character: string): boolean => character !== ' ' && isInvisible(character.codePointAt(0) ?? 0);

/** A pattern's escape for any character. */
export function patternEscape(value: number): string {
  const short = SHORT_ESCAPES[String.fromCodePoint(value)];
  return (
    short ?? (value <= 0xff ? `\\x${hex(value, 2)}` : value <= 0xffff ? `\\u${hex(value, 4)}` : `\\x{${hex(value, 1)}}`)
  );
}

/** A pattern with the same meaning, its invisible characters written as escapes. A verbose one keeps its layout. */
export function visiblePattern(source: string, key: FlagKey): string {
  if (key.letters.includes('L')) return source;
  const visible = (text: string): string => {
    const [character = ' ', more] = text.replace(/^\\/, '');
    return !more && isHidden(character) ? patternEscape(character.codePointAt(0) ?? 0) : text;
  };
  const tokens = dialectNamed(key.dialect).tokens(source, key);
  return tokens.map((token) => (isLayout(token) ? token.text : visible(token.text))).join('');
}

/** A string with this value. The compiler reads `\u000a` before the string, so a line break has its short escape. */
export function javaString(text: string): string {
  const units = (character: string): string => character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
  const body = Array.from(text, (character) =>
    isHidden(character) ? (SHORT_ESCAPES[character] ?? units(character)) : character.replace(/["\\]/, '\\$&'),
  );
  return `"${body.join('')}"`;
}

/** What one string in quotes holds. Undefined for other code, and so for `"\d"`, which is a pattern with quotes in it. */
export function stringIn(code: string): { source: string; isBytes: false } | undefined {
  const body = /^"((?:[^"\\\n]|\\(?:[btnfrs"'\\0-7]|u+[\da-fA-F]{4}))+)"$/.exec(code)?.[1];
  const source = body?.replace(
    /\\(?:u+(.{4})|([0-3]?[0-7]{1,2})|(.))/g,
    (_, digits: string | undefined, octal: string | undefined, letter: string) =>
      (digits ?? octal)
        ? String.fromCharCode(parseInt(digits ?? octal ?? '', digits ? 16 : 8))
        : (UNESCAPED[letter] ?? letter),
  );
  return source === undefined ? undefined : { source, isBytes: false };
}

/** `Pattern.CASE_INSENSITIVE | Pattern.DOTALL`. */
export function flagExpression({ letters }: FlagKey): string {
  return FLAG_NOTES.flatMap(({ letter, name }) => (letters.includes(letter) ? name : [])).join(' | ');
}

export function compileCall(source: string, key: FlagKey): string {
  return `Pattern.compile(${[javaString(source), flagExpression(key)].filter(Boolean).join(', ')})`;
}

/** The pattern with its flags at its start, as in `(?i)a`, for a place that takes a string alone. */
export function withInlineFlags(source: string, { letters }: FlagKey): string {
  const inline = letters.replace('L', '');
  const body = inline === letters ? source : `\\Q${source.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  return inline === '' ? body : `(?${inline})${body}`;
}

/** A space and a `#` are escaped too, where verbose mode would skip them. */
export function classMember(codePoint: number, { verbose }: Mode): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint > 0x7e || isHidden(character)) return patternEscape(codePoint);
  return (verbose ? '\\[]^-& #' : '\\[]^-&').includes(character) ? `\\${character}` : character;
}
