// The text of the `regex` package's template tag: raw, with free spacing and comments, and with only named groups capturing.
import type { Decoded, Notation } from '../../../site/notation';
import { escapeSequence } from '../../../text/quoting';
import type { Span } from '../../../text/span';
import { NOTATIONS } from '../notations';

const OUTSIDE_CLASS = /\\[^]|#[^\n]*|\(\?|[^]/y;
/** With the v flag, a doubled punctuator is an operator or a mistake. */
const IN_CLASS = /\\[^]|\[\^|([&!#$%*+,.:;<=>?@^`~])\1|[^]/y;
const PUNCTUATOR = /^[&!#$%*+,.:;<=>?@^`~]$/;

/** `depth` is how many classes are open at its start. */
export function tagNotation(depth: number): Notation {
  return {
    ...NOTATIONS.raw,
    decode: (written) => readTag(written, depth),
    encode: (text) => NOTATIONS.raw.encode(text).replace(/\\[^]|[\s#]/g, escapedLayout),
  };
}

function escapedLayout(token: string): string {
  if (token.startsWith('\\')) return token;
  return token === ' ' || token === '#' ? `\\${token}` : escapeSequence(token);
}

/** The native pattern, and how many classes are open after it. */
export function readTag(written: string, startDepth: number): Decoded & { readonly depth: number } {
  const origins: Span[] = [];
  let [text, depth] = ['', startDepth];
  for (let start = 0; start < written.length;) {
    const scanner = depth > 0 || written[start] === '[' ? IN_CLASS : OUTSIDE_CLASS;
    scanner.lastIndex = start;
    const [token = ''] = scanner.exec(written) ?? [];
    const end = start + token.length;
    const value = depth > 0 ? inClass(token, written.charAt(end)) : outsideClass(token);
    for (let index = 0; index < value.length; index++)
      origins.push(value === token ? { start: start + index, end: start + index + 1 } : { start, end });
    if (token.startsWith('[')) depth++;
    else if (token === ']' && depth > 0) depth--;
    text += value;
    start = end;
  }
  return { text, origins, depth };
}

function outsideClass(token: string): string {
  if (/^[\s#]/.test(token)) return '';
  if (/^\\[\s#]$/.test(token)) return token.slice(1);
  return token === '(' ? '(?:' : nulApart(token);
}

/** Without the spaces between them, two punctuators would be an operator, and a caret would negate. */
function inClass(token: string, next: string): string {
  if (/^[ \t]$/.test(token)) return '';
  if (/^\\[ \t]$/.test(token)) return token.slice(1);
  return token === '^' || (PUNCTUATOR.test(token) && /[ \t]/.test(next)) ? `\\${token}` : nulApart(token);
}

/** A digit that comes after a space must not join it. */
function nulApart(token: string): string {
  return token === '\\0' ? '\\x00' : token;
}
