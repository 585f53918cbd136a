// Users' text on its way into a message: on one line, with nothing hidden and nothing that a terminal would obey.

const INVISIBLE = /[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800\ufffc]/u;
const INVISIBLE_BUT_SPACE = new RegExp(`(?! )${INVISIBLE.source}`, 'gu');
const ESCAPE_PAIR_OR_INVISIBLE = new RegExp(String.raw`\\\\|\\?((?! )${INVISIBLE.source})`, 'gu');
const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function isInvisible(codePoint: number): boolean {
  return INVISIBLE.test(String.fromCodePoint(codePoint));
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

export function codePointLabel(codePoint: number): string {
  return `U+${hex(codePoint, 4)}`;
}

/** One character as an escape that means the same in a string and in a pattern, with or without the u flag. */
export function escapeSequence(character: string): string {
  return SHORT_ESCAPES[character] ?? character.replace(/[^]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
}

export function visibleText(text: string): string {
  return text.replace(INVISIBLE_BUT_SPACE, escapeSequence);
}

/** A pattern with the same meaning, its invisible characters written as escapes. */
export function visiblePattern(source: string): string {
  return source.replace(ESCAPE_PAIR_OR_INVISIBLE, (whole, character?: string) =>
    character === undefined ? whole : escapeSequence(character),
  );
}

/** Text as a double-quoted JavaScript string. */
export function quote(text: string, maxLength = 60): string {
  return `"${visibleText(shorten(text, maxLength).replace(/["\\]/g, '\\$&'))}"`;
}

/** The same, in single quotes where that spares the reader a row of escaped double ones. */
export function quotePlainly(text: string, maxLength = 60): string {
  if (!text.includes('"') || text.includes("'")) return quote(text, maxLength);
  return `'${visibleText(shorten(text, maxLength).replaceAll('\\', '\\\\'))}'`;
}

/** A piece of a pattern, short enough for a message. */
export function excerpt(source: string, maxLength = 40): string {
  return shorten(visiblePattern(source), maxLength);
}

/** Cuts the middle out of a long text, never through a surrogate pair. */
export function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const tailLength = Math.floor(maxLength / 3);
  const head = text.slice(0, maxLength - tailLength - 1).replace(/[\ud800-\udbff]$/, '');
  const tail = text.slice(text.length - tailLength).replace(/^[\udc00-\udfff]/, '');
  return `${head}…${tail}`;
}

/** "a", "a or b", "a, b or c". */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  if (items.length <= 1) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.slice(-1).join('')}`;
}

/** 1,000. `toLocaleString` would load the locale data first, in every thread. */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${withCommas(count)} ${count === 1 ? singular : plural}`;
}
