// YAML's ways to write a string. `staysInside` errs towards no, since the whole string can then be put in quotes.
import { decodeEscapes } from '../../../site/escapes';
import type { Decoded, Notation } from '../../../site/notation';
import { visibleText } from '../../../text/quoting';
import type { Span } from '../../../text/span';

const ESCAPE_VALUES: Readonly<Record<string, string>> = {
  ...{ 0: '\0', a: '\x07', b: '\b', t: '\t', n: '\n', v: '\v', f: '\f', r: '\r', e: '\x1b' },
  ...{ N: '\x85', _: '\xa0', L: '\u2028', P: '\u2029', ' ': ' ', '\t': '\t', '"': '"', '/': '/', '\\': '\\' },
};
const IN_DOUBLE_QUOTES =
  /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|(?:\r\n?|\n)[ \t]*|[^])|[ \t\r\n]+/g;
const SPACES = /[ \t\r\n]+/g;

/** One line break is a space, and each further one is kept. */
function folded(spaces: string): string {
  const breaks = spaces.split(/\r\n?|\n/).length - 1;
  return breaks === 0 ? spaces : breaks === 1 ? ' ' : '\n'.repeat(breaks - 1);
}

function escapeValue(escape: string): string {
  const body = escape.slice(1);
  if (/^[\r\n]/.test(body)) return '';
  return body.length > 1 ? String.fromCodePoint(parseInt(body.slice(1), 16)) : (ESCAPE_VALUES[body] ?? body);
}

function isPrintable(written: string): boolean {
  const withoutBreaks = written.replace(/[\r\n]/g, '');
  return visibleText(withoutBreaks) === withoutBreaks;
}

export const DOUBLE_QUOTED: Notation = {
  decode: (written) =>
    decodeEscapes(written, IN_DOUBLE_QUOTES, (each) => (each.startsWith('\\') ? escapeValue(each) : folded(each))),
  encode: (text) =>
    text.replace(/["\\]/g, '\\$&').replace(/[^ -~]/gu, (character) => {
      const visible = visibleText(character);
      // YAML has no surrogate pairs.
      const isAstral = visible !== character && character.length > 1;
      return isAstral ? `\\U${(character.codePointAt(0) ?? 0).toString(16).padStart(8, '0')}` : visible;
    }),
  staysInside: (written) => !/["\\]/.test(written.replace(/\\[^]/g, '')) && isPrintable(written),
  emptyPattern: '',
  isEscape: (written) => written.length > 2 || /[\r\n]/.test(written) || written.charAt(1) in ESCAPE_VALUES,
};

export const SINGLE_QUOTED: Notation = {
  decode: (written) => decodeEscapes(written, /''|[ \t\r\n]+/g, (each) => (each === "''" ? "'" : folded(each))),
  encode: (text) => text.replaceAll("'", "''"),
  staysInside: (written) => !written.replaceAll("''", '').includes("'") && isPrintable(written),
  emptyPattern: '',
};

/** Without quotes. Inside `{…}` or `[…]`, commas and brackets end it too. */
export function plainNotation(isInFlow: boolean): Notation {
  return {
    decode: (written) => decodeEscapes(written, SPACES, folded),
    encode: (text) => text,
    staysInside: (written) =>
      !/^[\s\-?:,[\]{}#&*!|>'"%@`]|^\.{3}|:\s|\s#|[\s:]$/.test(written) &&
      !(isInFlow && /[,[\]{}?]/.test(written)) &&
      // No number, date, boolean or null of any version of YAML has one of these.
      /[\\^$*?()[\]{}|/]/.test(written) &&
      isPrintable(written),
    emptyPattern: '',
  };
}

/** The lines below a `|` or a `>`. `resolve` gives their value, by the rules of that header. */
export function blockNotation(resolve: (lines: string) => string): Notation {
  return {
    decode: (written) => aligned(written, resolve(written)),
    encode: (text) => text,
    staysInside: isPrintable,
    emptyPattern: '',
  };
}

/** A block's value differs from its lines only in the white space between the words. */
function aligned(written: string, text: string): Decoded {
  const origins: Span[] = [];
  const spacesAt = /[ \t\r\n]*/y;
  for (const [, spaces = '', word = ''] of text.matchAll(/([ \t\r\n]*)([^ \t\r\n]*)/g)) {
    const start = (spacesAt.lastIndex = origins.at(-1)?.end ?? 0);
    const gap = spacesAt.exec(written)?.[0] ?? '';
    const end = start + gap.length;
    for (let index = 0; index < spaces.length; index++)
      origins.push(gap === spaces ? { start: start + index, end: start + index + 1 } : { start, end });
    for (let index = 0; index < word.length; index++) origins.push({ start: end + index, end: end + index + 1 });
  }
  return { text, origins };
}

export function quoted(text: string, prefersDouble: boolean): string {
  return prefersDouble || visibleText(text) !== text
    ? `"${DOUBLE_QUOTED.encode(text)}"`
    : `'${SINGLE_QUOTED.encode(text)}'`;
}
