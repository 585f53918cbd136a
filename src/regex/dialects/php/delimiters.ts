// PHP takes a regex as one string: a delimiter, the pattern, the delimiter again, and the modifiers.
import { quote } from '../../../text/quoting';
import type { Span } from '../../../text/span';

/** The span is that of the pattern. The modifiers start at `end + 1`. */
export interface Delimited extends Span {
  readonly delimiter: string;
  readonly closer: string;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** PHP finds the end before PCRE2 reads anything, so a class, a comment or `\Q` does not hide a delimiter. */
export function splitDelimited(text: string): Delimited | { readonly problem: string } {
  const first = text.search(/[^ \t-\r]/);
  if (first < 0) return { problem: 'The regex is empty. PHP needs at least its two delimiters, as in //.' };
  const delimiter = String.fromCodePoint(text.codePointAt(first) ?? 0);
  if (/[a-zA-Z\d\\]|[^ -\x7f\p{Cc}]|[\0\x80-\x9f]/u.test(delimiter))
    return { problem: `PHP needs delimiters around a pattern, as in /…/, and ${quote(delimiter)} cannot be one.` };
  const closer = CLOSERS[delimiter] ?? delimiter;
  for (let at = first + 1, depth = 1; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === closer && --depth === 0) return { start: first + 1, end: at, delimiter, closer };
    else if (text[at] === delimiter) depth++;
  }
  return {
    problem: `PHP takes the first character, ${quote(delimiter)}, for the delimiter, and no ${quote(closer)} ends the pattern.`,
  };
}

/**
 * The pattern with a backslash before each bare delimiter. Brackets that pair up need none. That keeps its meaning
 * where the delimiter is plain text in it, as `/` always is.
 */
export function escapeDelimiter(body: string, delimiter: string): string {
  const closer = CLOSERS[delimiter] ?? delimiter;
  const whole = splitDelimited(delimiter + body + closer);
  if ('end' in whole && whole.end === body.length + 1) return body;
  const isMark = (text: string): boolean => text === delimiter || text === closer;
  // A backslash within `\Q…\E` would be text.
  const inQuoted = (text: string): string => (isMark(text) ? `\\E\\${text}\\Q` : text);
  return body.replace(/\\Q[^]*?(?:\\E|$)|\\?[^]/g, (piece) =>
    piece.startsWith('\\Q') ? piece.replace(/\\?[^]/g, inQuoted) : isMark(piece) ? `\\${piece}` : piece,
  );
}
