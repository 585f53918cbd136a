// The lines of the user's text that patterns are made from, and held against.
import { utf8Bytes } from '../regex/chars/utf8';
import { readsUtf8 } from './bytes';
import { ownTextOf } from './drafts';
import type { TesterState } from './state';

const MAX_LINES = 200;
const MAX_READ_LENGTH = 100_000;

/** The first ones, each once, as the regex reads them. */
export function sampleLines(state: TesterState): string[] {
  const text = ownTextOf(state);
  const lines: string[] = text.slice(0, MAX_READ_LENGTH).match(/.+/g) ?? [];
  // The last may have been cut.
  if (text.length > MAX_READ_LENGTH) lines.pop();
  return [...new Set(lines.filter((line) => line.trim() !== ''))].slice(0, MAX_LINES).map(readerOf(state));
}

/** Turns a piece of the user's text into what the regex gets. */
export function readerOf(state: TesterState): (text: string) => string {
  return readsUtf8(state) ? utf8Bytes : (text) => text;
}

/** The rest of the line that an offset is in. */
export function lineFrom(text: string, offset: number): string {
  const line = /.*/y;
  line.lastIndex = offset;
  return line.exec(text)?.[0] ?? '';
}
