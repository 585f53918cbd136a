// Words for literal characters.
import { codePointLabel, hex, isInvisible } from '../../text/quoting';

/** A thing that can be counted: "a digit", and what follows the number in "4 digits". */
export interface Noun {
  readonly one: string;
  readonly many: string;
}

/** "4 digits", and "4 characters of whitespace" for what has no plural. */
export function counted(amount: string, { many }: Noun): string {
  return `${amount} ${/^(?:whitespace|ASCII punctuation)(?! character)/.test(many) ? 'characters of ' : ''}${many}`;
}

const PLAIN_NAMES: Readonly<Record<string, Noun>> = {
  ' ': { one: 'a space', many: 'spaces' },
  '"': { one: 'a double quote', many: 'double quotes' },
  "'": { one: 'a single quote', many: 'single quotes' },
  '\\': { one: 'a backslash', many: 'backslashes' },
};

const INVISIBLE_NAMES: Readonly<Record<number, string>> = {
  0x00: 'null character',
  0x07: 'bell character',
  0x08: 'backspace',
  0x09: 'tab',
  0x0a: 'line feed',
  0x0b: 'vertical tab',
  0x0c: 'form feed',
  0x0d: 'carriage return',
  0x1b: 'escape character',
  0x7f: 'delete character',
  0xa0: 'no-break space',
  0xad: 'soft hyphen',
  0x200b: 'zero-width space',
  0x200c: 'zero-width non-joiner',
  0x200d: 'zero-width joiner',
  0x200e: 'left-to-right mark',
  0x200f: 'right-to-left mark',
  0x2028: 'line separator',
  0x2029: 'paragraph separator',
  0x202e: 'right-to-left override',
  0x202f: 'narrow no-break space',
  0x3000: 'ideographic space',
  0xfe0e: 'text variation selector',
  0xfe0f: 'emoji variation selector',
  0xfeff: 'byte order mark',
};

/** Whether a character reads well between quotes, beside others. */
export function isPrintable(codePoint: number): boolean {
  return codePoint === 0x20 || !isInvisible(codePoint);
}

/** Quotes without escapes: in an explanation, a backslash is a backslash. */
export function quoted(text: string): string {
  if (!text.includes('"')) return `"${text}"`;
  return text.includes("'") ? `“${text}”` : `'${text}'`;
}

export function codeLabel(value: number, isBytes = false): string {
  return isBytes ? `0x${hex(value, 2)}` : codePointLabel(value);
}

export function characterNoun(codePoint: number, isBytes = false): Noun {
  const character = String.fromCodePoint(codePoint);
  const label = codeLabel(codePoint, isBytes);
  if (isBytes && codePoint > 0x7f) return { one: `the byte ${label}`, many: `bytes ${label}` };
  const plain = PLAIN_NAMES[character];
  if (plain) return plain;
  const name = invisibleName(codePoint);
  if (name) return { one: `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name} (${label})`, many: `${name}s (${label})` };
  if (!standsAlone(codePoint)) return { one: label, many: `of ${label}` };
  const text = codePoint < 0x80 ? quoted(character) : `${quoted(character)} (${label})`;
  return { one: text, many: `of ${text}` };
}

export function rangeText(first: number, last: number, isBytes = false): string {
  const ends = String.fromCodePoint(first, last);
  const labels = `${codeLabel(first, isBytes)}–${codeLabel(last, isBytes)}`;
  if (/^[a-zA-Z\d]{2}$/.test(ends)) return `${ends.charAt(0)}–${ends.charAt(1)}`;
  if (!standsAlone(first) || !standsAlone(last) || (isBytes && last > 0x7f)) return labels;
  return `${quoted(String.fromCodePoint(first))}–${quoted(String.fromCodePoint(last))} (${labels})`;
}

/** A combining mark would attach itself to the quote before it. */
export function standsAlone(codePoint: number): boolean {
  return isPrintable(codePoint) && !/\p{M}/u.test(String.fromCodePoint(codePoint));
}

export function invisibleName(codePoint: number): string | undefined {
  if (codePoint < 0xd800 || codePoint > 0xdfff) return INVISIBLE_NAMES[codePoint];
  return codePoint < 0xdc00 ? 'high surrogate' : 'low surrogate';
}
