// The kinds of token that hold pattern text, and how each reads and writes it.
import { decodeHTMLAttribute } from 'entities/decode';
import { escapeForLiteral } from '../../regex/dialects/javascript/literal';
import { decodeEscapes } from '../../site/escapes';
import type { Decoded, Notation } from '../../site/notation';
import { escapeSequence, visibleText } from '../../text/quoting';

/** `raw` is a template tagged with `String.raw`. */
type HostName = 'regex' | 'single' | 'double' | 'template' | 'raw' | keyof typeof ATTRIBUTE_ENDERS;

/** What would end the value of an HTML or JSX attribute. */
const ATTRIBUTE_ENDERS = {
  'attribute-double': /"/g,
  'attribute-single': /'/g,
  'attribute-bare': /[\s"'<=>`]/g,
} as const;

function isAttributeNotation(notation: HostName): notation is keyof typeof ATTRIBUTE_ENDERS {
  return notation in ATTRIBUTE_ENDERS;
}

function notationNamed(name: HostName): Notation {
  return {
    decode: (written) => decode(written, name),
    encode: (text) => encode(text, name),
    staysInside: (written) => staysInside(written, name),
    // Two slashes would start a comment.
    emptyPattern: name === 'regex' ? '(?:)' : '',
  };
}

export const NOTATIONS: Readonly<Record<HostName, Notation>> = {
  regex: notationNamed('regex'),
  single: notationNamed('single'),
  double: notationNamed('double'),
  template: notationNamed('template'),
  raw: notationNamed('raw'),
  'attribute-double': notationNamed('attribute-double'),
  'attribute-single': notationNamed('attribute-single'),
  'attribute-bare': notationNamed('attribute-bare'),
};

export function usesBackslashEscapes(notation: Notation): boolean {
  return notation === NOTATIONS.single || notation === NOTATIONS.double || notation === NOTATIONS.template;
}

const STRING_ESCAPE =
  /\\(?:u\{[\da-fA-F]+\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^])|\r\n?/g;
const CARRIAGE_RETURN = /\r\n?/g;
/** Without its semicolon, an old entity is one only where no letter, digit or = follows. */
const ENTITY = /&(?:[a-z][a-z\d]*(?:;|(?![a-z\d=]))|#\d+;?|#x[\da-f]+;?)|\r\n?/gi;
const CONTROL_ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const QUOTES = { single: "'", double: '"', template: '`' } as const;

function decode(written: string, notation: HostName): Decoded {
  if (notation === 'regex') return { text: written };
  const escapes = isAttributeNotation(notation) ? ENTITY : notation === 'raw' ? CARRIAGE_RETURN : STRING_ESCAPE;
  return decodeEscapes(written, escapes, escapeValue);
}

function escapeValue(escape: string): string {
  if (escape.startsWith('\r')) return '\n';
  if (escape.startsWith('&')) return decodeHTMLAttribute(escape);
  const body = escape.slice(1);
  if (/^[\r\n\u2028\u2029]/.test(body)) return '';
  if (/^[0-7]/.test(body)) return String.fromCharCode(parseInt(body, 8));
  if (!/^[ux]./.test(body)) return CONTROL_ESCAPES[body] ?? body;
  const codePoint = parseInt(body.replace(/[ux{}]/g, ''), 16);
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : body;
}

/** Regex literals and raw templates get an equivalent pattern. */
function encode(text: string, notation: HostName): string {
  if (notation === 'regex') return escapeForLiteral(text);
  if (isAttributeNotation(notation))
    return text
      .replace(/&(?=[a-z#])/gi, '&amp;')
      .replaceAll('\r', '&#13;')
      .replace(ATTRIBUTE_ENDERS[notation], (ender) => (ender === '"' ? '&quot;' : `&#${ender.charCodeAt(0)};`));
  if (notation === 'raw')
    return text.replace(/\\[^]|`|\$\{|\r/g, (token) => {
      if (token.startsWith('\\')) return token === '\\\r' ? '\\r' : token;
      return token === '${' ? '$\\{' : escapeSequence(token);
    });
  const special = notation === 'template' ? /[\\`]|\$(?=\{)/g : new RegExp(`[\\\\${QUOTES[notation]}]`, 'g');
  return visibleText(text.replace(special, '\\$&'));
}

function staysInside(written: string, notation: HostName): boolean {
  if (isAttributeNotation(notation)) return written !== '' && written.search(ATTRIBUTE_ENDERS[notation]) < 0;
  const unescaped = written.replace(/\\(?:\r\n|[^])/g, '_');
  if (unescaped.endsWith('\\')) return false;
  if (notation === 'regex')
    return (
      written !== '' && !written.startsWith('*') && closesEveryClass(unescaped) && encode(written, notation) === written
    );
  // `\0` before an 8 or a 9 reads as it should, but is a syntax error in a template and in strict code.
  if (notation !== 'raw' && /\\0[89]/.test(written.replaceAll('\\\\', '_'))) return false;
  if (notation === 'template' || notation === 'raw') return !/`|\$\{/.test(unescaped);
  return !unescaped.includes(QUOTES[notation]) && !/[\r\n]/.test(unescaped);
}

/** In a literal, an open class would swallow the closing slash. */
function closesEveryClass(unescaped: string): boolean {
  return unescaped.lastIndexOf('[') <= unescaped.lastIndexOf(']');
}

export function stringLiteral(text: string, notation: keyof typeof QUOTES): string {
  return QUOTES[notation] + encode(text, notation) + QUOTES[notation];
}
