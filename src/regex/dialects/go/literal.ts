// A pattern or a text as Go code.
import { hex, isInvisible } from '../../../text/quoting';
import type { CodeWriter } from '../../dialect';
import type { FlagKey } from '../../flag-key';
import { dialectNamed } from '../registry';
import { hexEscape } from './grammar';

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't', '\f': 'f', '\v': 'v' };

/** The character, or its escape where it is invisible. */
function visible(character: string, escape: (value: number) => string): string {
  const value = character.codePointAt(0) ?? 0;
  const short = SHORT_ESCAPES[character];
  return short ? `\\${short}` : character !== ' ' && isInvisible(value) ? escape(value) : character;
}

export function classMember(codePoint: number): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint > 0x7e) return hexEscape(codePoint);
  return '\\[]^-'.includes(character) ? `\\${character}` : visible(character, hexEscape);
}

function visiblePattern(source: string, key: FlagKey): string {
  const shown = (text: string, before = '', after = ''): string =>
    text.replace(/[^ -~]/gu, (each) =>
      visible(each, hexEscape) === each ? each : before + visible(each, hexEscape) + after,
    );
  return dialectNamed('go')
    .tokens(source, key)
    .map(({ text }) => {
      if (text.startsWith('\\Q')) return shown(text, '\\E', '\\Q');
      return shown(/^\\\p{Cc}$/u.test(text) ? text.slice(1) : text);
    })
    .join('');
}

/** An interpreted string with this value. */
export function textString(text: string): string {
  const escape = (value: number): string => (value <= 0xffff ? `\\u${hex(value, 4)}` : `\\U${hex(value, 8)}`);
  return `"${Array.from(text, (each) => (/["\\]/.test(each) ? `\\${each}` : visible(each, escape))).join('')}"`;
}

/** A raw string where one can hold the pattern. Go has no other place for flags, so they go at its start. */
export function patternString(source: string, key: FlagKey): string {
  const letters = key.letters.includes('P') ? '' : key.letters;
  const pattern = (letters && `(?${letters})`) + visiblePattern(source, key);
  return pattern.includes('`') ? textString(pattern) : `\`${pattern}\``;
}

export const CODE = {
  hasLiterals: false,
  regex: (source, key) =>
    `regexp.MustCompile${key.letters.includes('P') ? 'POSIX' : ''}(${patternString(source, key)})`,
  visiblePattern,
  readString(code) {
    const source = /^`([^`]+)`$/.exec(code)?.[1];
    // Go drops the carriage returns of a raw string.
    return source === undefined ? undefined : { source: source.replaceAll('\r', ''), isBytes: false };
  },
  text: textString,
} satisfies CodeWriter;
