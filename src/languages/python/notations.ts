// Python's kinds of string, and how each reads and writes pattern text.
import { decodeEscapes } from '../../site/escapes';
import type { Decoded, Notation } from '../../site/notation';
import { hex, isInvisible } from '../../text/quoting';

/** What a string has to write twice: braces in an f-string and before `.format`, and `%` before that operator. */
export type Doubled = '' | '{}' | '%';

const CONTROLS: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const BYTES_ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|[0-7]{1,3}|\r\n|[\\'"abfnrtv\r\n])`;
const TEXT_ESCAPE = String.raw`${BYTES_ESCAPE}|\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}`;
const DOUBLES = { '': [], '{}': [String.raw`\{\{|\}\}`], '%': ['%%'] };

/** `\N{…}` stays as it is written, since `re` reads it too. */
export class StringNotation implements Notation {
  readonly emptyPattern = '';
  readonly keepsUnknownEscapes = true;
  readonly rawPrefix = 'r';
  readonly isRaw: boolean;
  readonly isBytes: boolean;

  constructor(
    /** As it is written, such as `rb`. */
    readonly prefix: string,
    /** One quotation mark, or three. */
    readonly quote: string,
    readonly doubled: Doubled = /f/i.test(prefix) ? '{}' : '',
    /** Characters that the code around the string does not allow in it. */
    private readonly barred: readonly string[] = [],
  ) {
    this.isRaw = /r/i.test(prefix);
    this.isBytes = /b/i.test(prefix);
  }

  decode(written: string): Decoded {
    const escapes = this.isRaw ? [] : [this.isBytes ? BYTES_ESCAPE : TEXT_ESCAPE];
    const special = new RegExp([...escapes, ...DOUBLES[this.doubled], String.raw`\r\n?`].join('|'), 'g');
    return decodeEscapes(written, special, valueOf);
  }

  /** A raw string gets an equivalent pattern. */
  encode(text: string): string {
    const mark = this.quote.charAt(0);
    const isTriple = this.quote.length === 3;
    const escaped = text.replace(this.isRaw ? /\\?[^]/gu : /[^]/gu, (token, at: number) => {
      const character = token.replace(/^\\(?=[^])/, '');
      if (isTriple && /[\n\t]/.test(character)) return token;
      const codePoint = character.codePointAt(0) ?? 0;
      if ((character !== ' ' && isInvisible(codePoint)) || (this.isBytes && codePoint > 0x7f && codePoint <= 0xff))
        return escapeOf(codePoint);
      const closes = token === mark && (!isTriple || at === text.length - 1 || text[at + 1] === mark);
      return closes || (token === '\\' && !this.isRaw) ? `\\${token}` : token;
    });
    return this.doubled ? escaped.replace(new RegExp(`[${this.doubled}]`, 'g'), '$&$&') : escaped;
  }

  staysInside(written: string): boolean {
    if (this.barred.some((character) => written.includes(character))) return false;
    if (this.isBytes && /\P{ASCII}/u.test(written)) return false;
    if (this.doubled && new RegExp(`[${this.doubled}]`).test(written.replace(/([{}%])\1/g, ''))) return false;
    if (!this.isRaw && this.hasBrokenEscape(written)) return false;
    const bare = written.replace(/\\(?:\r\n|[^])/g, '_');
    if (bare.endsWith('\\') || bare.includes(this.quote)) return false;
    return this.quote.length === 3 ? !bare.endsWith(this.quote.charAt(0)) : !/[\r\n]/.test(bare);
  }

  private hasBrokenEscape(written: string): boolean {
    const rest = written.replace(new RegExp(this.isBytes ? BYTES_ESCAPE : TEXT_ESCAPE, 'g'), '_');
    return (this.isBytes ? /\\x/ : /\\(?:[xuU]|N(?!\{))/).test(rest);
  }
}

function valueOf(special: string): string {
  if (special.startsWith('\r')) return '\n';
  const body = special.slice(1);
  if (/^[\r\n]/.test(body)) return '';
  if (/^[0-7]/.test(body)) return String.fromCharCode(parseInt(body, 8));
  return /^[xuU]/.test(body) ? String.fromCodePoint(parseInt(body.slice(1), 16)) : (CONTROLS[body] ?? body);
}

/** One that both a string and `re` read. */
function escapeOf(codePoint: number): string {
  const letter = ['n', 'r', 't'].find((each) => CONTROLS[each]?.codePointAt(0) === codePoint);
  if (letter) return `\\${letter}`;
  if (codePoint <= 0xff) return `\\x${hex(codePoint, 2)}`;
  return codePoint <= 0xffff ? `\\u${hex(codePoint, 4)}` : `\\U${hex(codePoint, 8)}`;
}

export const PLAIN_STRING = new StringNotation('', '"');
