import { visiblePattern } from '../../../text/quoting';

const LINE_BREAKS: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\u2028': 'u2028', '\u2029': 'u2029' };

/** Splits `/source/flags`. Undefined where the text has another form. */
export function splitLiteral(text: string): { source: string; flags: string } | undefined {
  const end = text.lastIndexOf('/');
  const flags = text.slice(end + 1);
  if (!text.startsWith('/') || end < 1 || !/^\p{ID_Continue}*$/u.test(flags)) return undefined;
  return { source: text.slice(1, end), flags };
}

/** Pattern text as it has to stand between the slashes of a literal. */
export function escapeForLiteral(source: string): string {
  let inClass = false;
  return source.replace(/\\[^]|[/[\]\n\r\u2028\u2029]/g, (token) => {
    if (token === '[' || token === ']') inClass = token === '[';
    if (token === '/' && !inClass) return '\\/';
    const lineBreak = LINE_BREAKS[token.slice(-1)];
    return lineBreak ? `\\${lineBreak}` : token;
  });
}

export function regexLiteral(source: string, flags: string): string {
  // Two slashes would start a comment.
  return `/${escapeForLiteral(visiblePattern(source)) || '(?:)'}/${flags}`;
}

/** A pattern that matches just this text. */
export function patternForText(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
