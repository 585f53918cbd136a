// Group names as words: taking code's names apart, and putting names together.

/** `HTTP_PORT` and `httpPort` both give http and port. */
export function wordsOf(text: string): string[] {
  return (text.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\p{Lo}]+\d*/gu) ?? []).map((word) => word.toLowerCase());
}

/** In camel case. */
export function joined(...texts: readonly string[]): string {
  return texts
    .flatMap(wordsOf)
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('');
}

export function singular(name: string): string {
  if (/(?:ss|us|is|alias|series|news)$/i.test(name) || name.length < 3) return name;
  return name.replace(/(?<=[^aeiou])ies$/, 'y').replace(/(?<=ss|x|ch|sh|lias|atus)es$|s$/, '');
}

/** `_year` gives year, and `content-type` gives contentType. Undefined where that is no name for a group. */
export function asGroupName(text: string | undefined): string | undefined {
  const trimmed = (text ?? '').replace(/^[_$#]+|_+$/g, '');
  const name = /^[A-Z][A-Z\d_]*$/.test(trimmed)
    ? joined(trimmed)
    : trimmed.replace(/[^\p{ID_Continue}]+(.?)/gu, (_, next: string) => next.toUpperCase());
  return /^\p{ID_Start}[^\u{10000}-\u{10ffff}]*$/u.test(name) ? name : undefined;
}

/** Reads a table whose values list, with spaces between them, the texts that have each key as their name. */
export function namesByText(table: Readonly<Record<string, string>>): ReadonlyMap<string, string> {
  return new Map(Object.entries(table).flatMap(([name, texts]) => texts.split(' ').map((text) => [text, name])));
}

/** The words of a name from an outline, split at the capitals that the pattern's `source` gives it. */
export function wordsAsWritten(name: string, source: string): string[] {
  const at = source.toLowerCase().indexOf(name);
  return wordsOf(at < 0 ? name : source.slice(at, at + name.length));
}
