import type { Span } from '../text/span';
import type { Decoded } from './notation';

/** Replaces each match of `escapes` by its value, and remembers where every character is written. */
export function decodeEscapes(written: string, escapes: RegExp, valueOf: (escape: string) => string): Decoded {
  const origins: Span[] = [];
  let text = '';
  let done = 0;
  const copyUpTo = (end: number): void => {
    text += written.slice(done, end);
    for (; done < end; done++) origins.push({ start: done, end: done + 1 });
  };
  for (const { 0: escape, index } of written.matchAll(escapes)) {
    const value = valueOf(escape);
    if (value === escape) continue;
    copyUpTo(index);
    done += escape.length;
    text += value;
    while (origins.length < text.length) origins.push({ start: index, end: done });
  }
  if (done === 0) return { text: written };
  copyUpTo(written.length);
  return { text, origins };
}
